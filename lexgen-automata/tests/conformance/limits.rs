//! A blow-up ends in a refusal that names the limit and the rule.

use lexgen_automata::{Exceeded, Limits, Parser, PatternErrorKind, RuleId, Unit, compile};
use lexgen_oracle::{Grammar, Rule};

use crate::rules;

/// Which limit `culprit` passes, as the second of three rules.
fn refusal(culprit: Rule) -> Exceeded {
    let rules = rules(&Grammar::new([Rule::regex("[a-z]+"), culprit, Rule::token("if")]));
    let error = compile(Unit::Char, &rules, Limits::new(1_000)).map(drop).unwrap_err();
    assert_eq!(error.rule, Some(RuleId::new(1)));
    assert!(error.to_string().contains(&error.limit.to_string()));
    error.exceeded
}

#[test]
fn an_exponential_dfa_is_refused_wherever_its_pattern_stands() {
    let exponential = "[ab]*a[ab]{20}";
    for rule in [
        Rule::regex(exponential),
        Rule::regex(format!("x(?={exponential}c)")),
        Rule { and: Some(exponential.into()), ..Rule::regex("[ab]+") },
        Rule { not: Some(exponential.into()), ..Rule::regex("[ab]+") },
        Rule { and: Some("(a{37})+".into()), ..Rule::regex("(a{41})+") },
    ] {
        assert_eq!(refusal(rule), Exceeded::States);
    }
}

#[test]
fn huge_counted_repeats_are_refused_before_they_are_written_out() {
    for pattern in ["a{4294967295}", "((a{9999}){9999}){9999}", "(){0,4000000000}", "a(?=b{99999})"]
    {
        assert_eq!(refusal(Rule::regex(pattern)), Exceeded::PatternSize, "`{pattern}`");
    }
}

#[test]
fn few_states_with_huge_subsets_are_refused_for_their_work() {
    assert_eq!(refusal(Rule::regex("(a?){900}")), Exceeded::Work);
}

#[test]
fn a_dfa_may_have_exactly_as_many_states_as_the_limit() {
    let rules = rules(&Grammar::new([Rule::regex("a{99}")]));
    assert_eq!(compile(Unit::Char, &rules, Limits::new(100)).unwrap().minimal.state_count(), 100);
    assert!(compile(Unit::Char, &rules, Limits::new(99)).is_err());
}

#[test]
fn nesting_is_built_up_to_its_limit_and_refused_past_it() {
    let parse = |depth| {
        let pattern = format!("{}a{}", "(".repeat(depth), ")".repeat(depth));
        Parser::new(Unit::Char).parse(pattern.as_str().into()).map_err(|error| error.kind)
    };
    let rules = [lexgen_automata::Rule::new(parse(240).unwrap())];
    assert!(compile(Unit::Char, &rules, Limits::default()).unwrap().minimal.accepts(b"a"));
    assert_eq!(parse(100_000), Err(PatternErrorKind::TooDeep));

    // Through a subpattern, regex-syntax's own limit on nesting has no say.
    let mut parser = Parser::new(Unit::Char);
    parser.define("inner", "(a)".into());
    let deepest = (0..300).take_while(|&depth| {
        let pattern = format!("{}(?&inner){}", "(".repeat(depth), ")".repeat(depth));
        parser.parse(pattern.as_str().into()).is_ok()
    });
    assert_eq!(deepest.last(), Some(248));
}

#[test]
fn subpatterns_that_chain_or_double_without_end_are_refused() {
    for (copies, length, kind) in
        [(1, 1_000, PatternErrorKind::TooDeep), (2, 60, PatternErrorKind::TooLarge)]
    {
        let mut parser = Parser::new(Unit::Char);
        parser.define("p0", "a".into());
        for link in 0..length {
            let text = format!("(?&p{link})").repeat(copies);
            parser.define(&format!("p{}", link + 1), text.as_str().into());
        }
        assert_eq!(parser.parse(format!("(?&p{length})").as_str().into()).unwrap_err().kind, kind);
    }
}
