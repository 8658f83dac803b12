//! A blow-up ends in a refusal that names the limit and the rule.

use std::collections::BTreeSet;
use std::ops::RangeInclusive;

use lexgen_automata::{Exceeded, Limits, Parser, PatternErrorKind, RuleId, Unit, compile};
use lexgen_oracle::{Grammar, Rng, Rule};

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
fn lazy_loops_in_loops_fit_the_limits_that_they_did_when_first_released() {
    for (pattern, states) in [
        ("(?:(?:(?:[^a]*?){1,2}?){0,2})+?a{1,2}", 4),
        ("a(?:[ab]*?|a)*b", 5),
        ("a(?:.*?|ba)*$", 11),
    ] {
        let rules = rules(&Grammar::new([Rule::regex(pattern)]));
        let built = compile(Unit::Char, &rules, Limits::new(states)).unwrap();
        assert!(built.subsets.dfa().state_count() > states, "`{pattern}`");
    }
    assert_eq!(refusal(Rule::regex("(?:x*?)+[ab]*a[ab]{20}")), Exceeded::States);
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

/// `count` different words of `letters`, each `lengths` long.
fn words(count: usize, letters: RangeInclusive<char>, lengths: [usize; 2]) -> Vec<String> {
    let (rng, letters) = (&mut Rng::new(1), Vec::from_iter(letters));
    let mut words = BTreeSet::new();
    while words.len() < count {
        words
            .insert((0..rng.between(lengths[0], lengths[1])).map(|_| rng.pick(&letters)).collect());
    }
    words.into_iter().collect()
}

fn beside_names(words: &[String]) -> Vec<lexgen_automata::Rule> {
    let name = Rule::regex(r"\p{XID_Start}\p{XID_Continue}*");
    rules(&Grammar::new(words.iter().map(|word| Rule::token(word.as_str())).chain([name])))
}

#[test]
fn thousands_of_keywords_build_beside_unicode_names() {
    for words in [words(1_500, '一'..='妷', [2, 4]), words(10_000, 'a'..='z', [6, 12])] {
        let dfa = compile(Unit::Char, &beside_names(&words), Limits::default()).unwrap().minimal;
        let rule = |text: &str| dfa.longest_match(dfa.start(), text.as_bytes(), 0).unwrap().rule;
        for (index, word) in words.iter().enumerate() {
            assert_eq!(rule(word).index(), index);
            assert_eq!(rule(&format!("{word}é")).index(), words.len());
        }
    }
}

#[test]
fn no_keyword_is_blamed_for_what_they_all_add_up_to() {
    let rules = beside_names(&words(300, 'a'..='z', [6, 12]));
    for (states, exceeded) in [(1_000, Exceeded::States), (100, Exceeded::PatternSize)] {
        let error = compile(Unit::Char, &rules, Limits::new(states)).map(drop).unwrap_err();
        assert_eq!((error.exceeded, error.rule), (exceeded, None));
    }
}

#[test]
fn a_blow_up_is_found_among_keywords() {
    let mut all = beside_names(&words(300, 'a'..='z', [6, 12]));
    all.extend(rules(&Grammar::new([Rule::regex("[01]*0[01]{20}")])));
    let error = compile(Unit::Char, &all, Limits::new(5_000)).map(drop).unwrap_err();
    assert_eq!(error.rule, Some(RuleId::new(301)));
}

#[test]
fn none_of_many_like_rules_is_blamed_for_their_sum() {
    let like = (0..40).map(|index| Rule::regex(format!("{index}:[ab]*a[ab]{{6}}")));
    let error = compile(Unit::Char, &rules(&Grammar::new(like)), Limits::new(3_000));
    assert_eq!(error.map(drop).unwrap_err().rule, None);
}

#[test]
fn a_rule_that_is_much_larger_than_the_others_is_blamed() {
    let blamed = |culprit: String, keywords, states| {
        let mut all = beside_names(&words(keywords, 'a'..='z', [6, 6]));
        all.insert(1, rules(&Grammar::new([Rule::regex(culprit)])).remove(0));
        let error = compile(Unit::Char, &all, Limits::new(states)).map(drop).unwrap_err();
        (error.exceeded, error.rule.map(RuleId::index))
    };
    assert_eq!(blamed("0".repeat(150), 10, 100), (Exceeded::States, Some(1)));
    assert_eq!(blamed("0".repeat(50), 15, 100), (Exceeded::States, None));
    assert_eq!(blamed("0{900}".into(), 20, 20), (Exceeded::PatternSize, Some(1)));
    assert_eq!(blamed("0{1500}".into(), 400, 100), (Exceeded::PatternSize, Some(1)));
}
