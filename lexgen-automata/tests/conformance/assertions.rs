//! Each anchor and word boundary, between every pair of neighbours.

use lexgen_automata::{Parser, Regex, Unit};
use lexgen_oracle::{Grammar, Rule};
use regex_automata::nfa::thompson::{self, pikevm::PikeVM};
use regex_automata::{Anchored, Input};

use crate::automata;

const NEIGHBOURS: [&[u8]; 9] =
    [b"", b"\n", b"\r", b"a", b"_", b" ", "é".as_bytes(), "€".as_bytes(), b"\xFF"];

fn assertions() -> impl Iterator<Item = String> {
    let anchors = "^ $ (?m:^) (?m:$) (?mR:^) (?mR:$)".split(' ').map(String::from);
    let words = r"\b \B \b{start} \b{end} \b{start-half} \b{end-half}".split(' ');
    anchors.chain(words.flat_map(|word| [word.into(), format!("(?-u:{word})")]))
}

#[test]
fn an_assertion_holds_where_the_regex_crates_does_and_reads_back() {
    for pattern in assertions() {
        let regex = Parser::new(Unit::Byte).parse(pattern.as_str().into()).unwrap();
        let Regex::Look(look) = regex else { panic!("`{pattern}`") };
        let written = regex.display(Unit::Byte).to_string();
        let read = Parser::new(Unit::Byte).parse(written.as_str().into()).unwrap();
        assert!(read.any(&|part| *part == regex), "`{pattern}` as `{written}`");

        let mut builder = PikeVM::builder();
        let engine = builder.thompson(thompson::Config::new().utf8(false)).build(&pattern).unwrap();
        for (before, after) in NEIGHBOURS.iter().flat_map(|b| NEIGHBOURS.map(|a| (*b, a))) {
            let (text, at) = ([before, after].concat(), before.len());
            let input = Input::new(&text).range(at..at).anchored(Anchored::Yes);
            let expected = engine.is_match(&mut engine.create_cache(), input);
            assert_eq!(look.holds(&text, at), expected, "`{pattern}` at {at} of {text:?}");
        }
    }
}

#[test]
fn lookaheads_with_assertions_tie_only_if_some_text_satisfies_both() {
    for (one, other, tie) in [
        (r"x(?=a\b)", r"x(?=a[a-z])", false),
        (r"x(?=a\b)", r"x(?=a[a-z ])", true),
        (r"x(?=a\B)", r"x(?=a[a-z])", true),
        (r"x(?=a\b)", r"x(?=a\B)", false),
        (r"x(?=a(?m:$))", r"x(?!a\b)", false),
        (r"x\b(?=.)", r"x(?=[a-z])", false),
        (r"x\b(?=.)", r"x(?=[a-z ])", true),
    ] {
        let grammar = Grammar::new([one, other].map(Rule::regex));
        let found = automata(&grammar).unwrap().contest.overlaps().any(|overlap| overlap.tie);
        assert_eq!(found, tie, "`{one}` and `{other}`");
    }
}

#[test]
fn a_rule_that_has_lost_so_far_may_pass_its_assertion_and_win_later() {
    let strong = Rule { priority: Some(9), ..Rule::regex("a") };
    let dfa = automata(&Grammar::new([strong, Rule::regex(r"a\b-")])).unwrap().minimal;
    let found = dfa.longest_match(dfa.start(), b"a-", 0).unwrap();
    assert_eq!((found.rule.index(), found.end), (1, 2));
}
