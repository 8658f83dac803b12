//! The tuned subset construction against the plain one.

use std::collections::BTreeSet;

use super::plain::{self, Set};
use super::subset;
use crate::random::{Patterns, Rng, seeds};
use crate::{Alphabet, Condition, Dfa, Limits, ModeId, Nfa, Parser, Rule, State, Unit, thompson};

/// Small enough for the plain forms, which are slow.
pub(crate) fn limits() -> Limits {
    Limits::new(150)
}

/// The NFA of a few rules in up to three modes, unless it is too large.
pub(crate) fn random_nfa(rng: &mut Rng) -> Option<Nfa> {
    let stock = Patterns::new(rng, false);
    let mut patterns = Vec::from_iter((0..rng.between(1, 3)).map(|_| stock.rule(rng)));
    if rng.one_in(3) {
        // Keywords make the rows long, and the tuned forms treat those in a way of their own.
        patterns.extend(["[a-z]+", "abstract|while|for|quick|jump|dozen"].map(String::from));
    }
    let (mut parser, modes) = (Parser::new(Unit::Char), rng.between(1, 3));
    let rule = |pattern: &String| {
        let mut rule = Rule::new(parser.parse(pattern.as_str().into()).unwrap());
        rule.priority = rng.below(3);
        rule.modes = vec![ModeId::new(rng.below(modes))];
        rule
    };
    let rules = Vec::from_iter(patterns.iter().map(rule));
    thompson(&rules, &Alphabet::of_rules(Unit::Char, &rules), limits()).ok()
}

/// Checks that every text leads both automata to the same rule, once `holds` answers the tests.
fn assert_same_rules(tuned: &Dfa, plain: &Dfa, holds: &dyn Fn(&Condition) -> bool, seed: u64) {
    let mut stack = Vec::from_iter(tuned.starts().iter().zip(plain.starts()));
    let mut seen = BTreeSet::new();
    while let Some(pair @ (&ours, theirs)) = stack.pop() {
        match tuned.state(ours) {
            _ if !seen.insert(pair) => {}
            State::Test { condition, yes, no } => {
                stack.push((if holds(condition) { yes } else { no }, theirs));
            }
            State::Read(rule) => {
                assert_eq!(*rule, plain.accept(*theirs), "seed {seed}");
                stack.extend(tuned.row(ours).iter().zip(plain.row(*theirs)));
            }
        }
    }
}

#[test]
fn the_tuned_construction_builds_what_the_plain_one_does() {
    let (mut with_tests, mut without_tests) = (0, 0);
    for seed in seeds(600) {
        let rng = &mut Rng::new(seed);
        let Some(mut nfa) = random_nfa(rng) else { continue };
        nfa.rules.iter_mut().for_each(|rule| rule.lazy = false);
        let Ok(tuned) = subset(&nfa, limits()) else { continue };

        // Answers that are taken from one place in a text cannot contradict each other.
        let text: String = (0..3).map(|_| rng.pick(&["a", "b", " ", "\n"])).collect();
        let at = rng.below(4);
        let holds = |condition: &Condition| condition.holds(text.as_bytes(), at);
        let (dfa, sets) = plain::subset(&nfa, &holds);
        if nfa.conditions().is_empty() {
            let tuned_sets = dfa.states().map(|state| Set::from_iter(tuned.nfa_states(state)));
            assert!(*tuned.dfa() == dfa, "seed {seed}");
            assert_eq!(Vec::from_iter(tuned_sets), sets[1..], "seed {seed}");
            without_tests += 1;
        } else {
            assert_same_rules(tuned.dfa(), &dfa, &holds, seed);
            with_tests += 1;
        }
    }
    assert!(with_tests > 0 && without_tests > 0);
}
