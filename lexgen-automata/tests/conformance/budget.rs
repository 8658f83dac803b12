//! All the automata of a lexer share their work, and a refusal does not wait for those that fit.

use lexgen_automata::{Builder, Limits, RuleId, TooLarge, Unit, compile};
use lexgen_oracle::{Grammar, Rule};

use crate::rules;

const STATES: usize = 1_000;

/// Builds `written` as the derive does, and counts the steps.
fn build(written: impl IntoIterator<Item = Rule>) -> (Result<(), TooLarge>, usize) {
    let rules = rules(&Grammar::new(written));
    let mut builder = Builder::new(Unit::Char, Limits::new(STATES));
    let built = builder.prepare(&rules, false).and_then(|_| builder.compile(&rules));
    (built.map(drop), builder.steps())
}

/// A pattern of a little over half as many states as are allowed.
fn large(index: usize) -> String {
    format!("[ab]*a[ab]{{8}}c{index};")
}

fn lookaheads(count: usize) -> impl Iterator<Item = Rule> {
    (0..count).map(|index| Rule::regex(format!("{index}:(?={})", large(index))))
}

fn without(pattern: String, not: String) -> Rule {
    Rule { not: Some(not.as_str().into()), ..Rule::regex(pattern) }
}

#[test]
fn a_refusal_comes_within_the_budget_wherever_the_culprit_stands() {
    let budget = Limits::new(STATES).budget();
    let (built, steps) = build(lookaheads(60));
    assert!(built.is_ok() && steps > 3 * budget, "{steps}");

    let too_large = "[ab]*a[ab]{9}";
    for culprit in [
        Rule::regex(too_large),
        Rule::regex(format!(r"{too_large}\b")),
        Rule::regex(format!("{too_large}(?=x)")),
        Rule::regex(format!("x(?={too_large}c)")),
        Rule::regex("x(?=a{1100})"),
        without("[ab]+".into(), too_large.into()),
    ] {
        let (built, steps) = build(lookaheads(60).chain([culprit.clone()]));
        assert_eq!(built.unwrap_err().rule, Some(RuleId::new(60)), "{culprit:?}");
        assert!(steps < budget, "{culprit:?}: {steps}");
    }
}

#[test]
fn automata_that_only_add_up_are_refused_before_all_are_built() {
    let after_one_text = |index| Rule::regex(format!("x(?={})", large(index)));
    let kept_whole = |index| without(format!("{index}:{}", large(index)), "c".into());
    for rules in
        [Vec::from_iter((0..200).map(after_one_text)), Vec::from_iter((0..200).map(kept_whole))]
    {
        let (built, steps) = build(rules);
        assert!(built.is_err() && steps < Limits::new(STATES).budget(), "{steps}");
    }
}

#[test]
fn conditions_that_a_rule_yet_to_be_built_makes_needless_cause_no_refusal() {
    // The last rule always wins, so the others' lookaheads are never asked.
    let losing = (0..40).map(|index| Rule::regex(format!("x(?={})", large(index))));
    let winning = Rule { priority: Some(9), ..Rule::regex("x(?=y?)") };
    assert_eq!(build(losing.chain([winning])).0, Ok(()));
}

#[test]
fn a_pattern_is_built_once_however_many_rules_have_it() {
    let looking = |index| Rule::regex(format!("{index}:(?={})", large(0)));
    let excluding = |index| without(format!("{index}:[a-c]"), large(0));
    for rule in [&looking as &dyn Fn(usize) -> Rule, &excluding] {
        let [(_, one), (built, many)] = [1, 30].map(|count| build((0..count).map(rule)));
        assert!(built.is_ok() && many < 2 * one, "{one}, {many}");
    }
}

#[test]
fn the_classes_of_other_rules_cost_a_lookahead_little() {
    let letters = ('一'..).take(100).map(|letter| Rule::token(letter.to_string().as_str()));
    let ((_, alone), (built, beside)) = (build(lookaheads(1)), build(lookaheads(1).chain(letters)));
    assert!(built.is_ok() && beside < 2 * alone, "{alone}, {beside}");
}

#[test]
fn work_stops_at_the_budget_only_if_that_is_asked() {
    let (rules, limits) = (rules(&Grammar::new(lookaheads(30))), Limits::new(STATES));
    let mut builder = Builder::new(Unit::Char, limits);
    assert_eq!(builder.prepare(&rules, true), Ok(false));
    assert!(builder.steps() < limits.budget() * 5 / 4);
    assert_eq!(builder.prepare(&rules, false), Ok(true));
    let plain = compile(Unit::Char, &rules, limits).unwrap();
    assert_eq!(builder.compile(&rules).unwrap().minimal, plain.minimal);
}

#[test]
fn the_shortest_lexeme_of_a_rule_with_not_is_one_that_it_keeps() {
    let rules = rules(&Grammar::new([without("[ab]+".into(), "a+|b|b.".into())]));
    let mut builder = Builder::new(Unit::Char, Limits::new(STATES));
    builder.prepare(&rules, false).unwrap();
    assert_eq!(builder.shortest_lexeme(&rules[0]), Ok(Some(b"ab".to_vec())));
}
