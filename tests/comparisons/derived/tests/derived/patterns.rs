//! Random patterns with named groups, which the build script makes into variants with fields.

use lexgen_oracle::random::loops;
use lexgen_oracle::{Rng, seeds};

/// The patterns. Each takes one whole text that begins with `<` and ends with `>`.
pub(crate) fn patterns() -> Vec<String> {
    let pattern = |seed| {
        let rng = &mut Rng::new(seed);
        let depth = rng.between(1, 4);
        format!("<(?:{})>", loops(rng, depth))
    };
    seeds(90).map(pattern).filter(|pattern| pattern.contains("(?<")).collect()
}

/// The names of the groups of `pattern`.
pub(crate) fn names(pattern: &str) -> Vec<&str> {
    pattern.split("(?<").skip(1).filter_map(|rest| rest.split('>').next()).collect()
}
