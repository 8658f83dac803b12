//! Thompson's construction, and the auxiliary automata that it embeds.

mod auxiliary;
mod shapes;

pub(crate) use self::auxiliary::Auxiliaries;
pub(crate) use self::shapes::{Supplier, build};
use crate::{Alphabet, Limits, Nfa, Regex, Rule, RuleId, TooLarge};

/// Builds one NFA for all of `rules`, over an alphabet that tells all their sets apart.
///
/// # Errors
///
/// If the rules are too large for `limits`.
pub fn thompson(rules: &[Rule], alphabet: &Alphabet, limits: Limits) -> Result<Nfa, TooLarge> {
    check_size(rules, limits)?;
    build(rules, alphabet, &mut Auxiliaries::new(alphabet, limits))
}

/// Refuses rules whose repeats are too large to write out.
pub(crate) fn check_size(rules: &[Rule], limits: Limits) -> Result<(), TooLarge> {
    let (mut total, mut largest) = (0_usize, (0, 0));
    for (index, rule) in rules.iter().enumerate() {
        let size = rule.sum(Regex::expanded_size);
        (total, largest) = (total.saturating_add(size), largest.max((size, index)));
    }
    // Where thousands of keywords only add up, none of them is at fault.
    let stands_out = largest.0 > total / 2 || largest.0 > 1_000;
    limits
        .check_size(total)
        .map_err(|error| error.blame(stands_out.then(|| RuleId::new(largest.1))))
}
