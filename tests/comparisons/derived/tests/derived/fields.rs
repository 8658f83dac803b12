//! Named fields, through the derive, against the regex crate's engine.

use lexgen_oracle::random::loop_text;
use lexgen_oracle::{Rng, scaled};
use lexgen_runtime::{Lexer, Span};
use regex_automata::nfa::thompson::pikevm::PikeVM;

use crate::patterns::{names, patterns};

/// The fields of the first token of a text, and where that ends.
type FirstToken = fn(&str) -> Option<(Vec<Option<Span>>, usize)>;

include!(concat!(env!("OUT_DIR"), "/fields.rs"));

#[test]
fn fields_hold_what_the_regex_crate_captures() {
    let mut filled = 0;
    for (pattern, first_token) in patterns().iter().zip(FIRST_TOKENS) {
        let engine = PikeVM::new(&format!(r"\A{pattern}\z")).unwrap();
        let (mut cache, mut found) = (engine.create_cache(), engine.create_captures());
        let rng = &mut Rng::new(pattern.len() as u64);
        for text in (0..200).map(|_| format!("<{}>", loop_text(rng))) {
            engine.captures(&mut cache, &*text, &mut found);
            let group = |name| found.get_group_by_name(name).map(|span| span.range());
            let groups: Vec<_> = names(pattern).into_iter().map(group).collect();
            filled += groups.iter().flatten().count();
            let expected = found.is_match().then_some((groups, text.len()));
            assert_eq!(first_token(&text), expected, "`{pattern}` on {text:?}");
        }
    }
    assert!(filled > scaled(1000), "only {filled} groups took part");
}
