//! The oracle is itself checked against the regex crate's engine.

use lexgen_oracle::random::Patterns;
use lexgen_oracle::{Grammar, Inputs, Oracle, Rng, Rule, seeds};
use regex_automata::nfa::thompson::{self, pikevm::PikeVM};
use regex_automata::util::syntax;
use regex_automata::{Anchored, Input, MatchKind};

fn engine(pattern: &str, kind: MatchKind) -> PikeVM {
    PikeVM::builder()
        .configure(PikeVM::config().match_kind(kind))
        .syntax(syntax::Config::new().utf8(false))
        .thompson(thompson::Config::new().utf8(false))
        .build(pattern)
        .unwrap()
}

/// The regex crate's word boundaries look back past a stray continuation byte, to the character
/// before it. Here it is no word character, like any other byte that is not UTF-8.
fn has_stray_continuation(text: &[u8]) -> bool {
    text.utf8_chunks().any(|chunk| matches!(chunk.invalid(), [0x80..=0xBF]))
}

#[test]
fn a_rule_matches_the_longest_or_if_lazy_the_first_that_the_regex_crate_finds() {
    let mut matches = 0;
    for seed in seeds(500) {
        let rng = &mut Rng::new(seed);
        let bytes = rng.one_in(3);
        let mut patterns = Patterns::new(rng, bytes);
        patterns.lookahead = false;
        let pattern = patterns.rule(rng);
        let lazy = ["*?", "+?", "??", "}?"].iter().any(|repeat| pattern.contains(repeat));
        let engine = engine(&pattern, if lazy { MatchKind::LeftmostFirst } else { MatchKind::All });
        let mut cache = engine.create_cache();
        let oracle = Oracle::new(&Grammar { bytes, ..Grammar::new([Rule::regex(&pattern)]) });
        let mut inputs = Inputs::new(&oracle, seed);
        for text in (0..6).map(|_| inputs.text(3)) {
            let has_boundary = pattern.contains(r"\b") || pattern.contains(r"\B");
            if has_boundary && has_stray_continuation(&text) {
                continue;
            }
            for at in (0..=text.len()).filter(|&at| bytes || str::from_utf8(&text[at..]).is_ok()) {
                let input = Input::new(&text).range(at..).anchored(Anchored::Yes);
                let expected = engine.find(&mut cache, input).map(|found| found.end());
                let shown = text.escape_ascii();
                assert_eq!(
                    oracle.ends(0, &text, at).pop(),
                    expected,
                    "`{pattern}` at {at} of \"{shown}\""
                );
                matches += usize::from(expected.is_some());
            }
        }
    }
    assert!(matches > seeds(500).count(), "the inputs hardly ever match");
}
