//! Adds the rules that have no pattern, and the shorthands for modes.

use crate::{Action, Grammar, Rng, Rule, Then};

/// Patterns that match the empty string: always, in some places, or beside longer text.
const EMPTY: &[&str] = &["", "(?=[ a])", "(?m)$", r"(?-u:\b)", "[a-z]*", "(?:a[^b]*b)?"];

pub(super) fn add_gaps(grammar: &mut Grammar, rng: &mut Rng) {
    if grammar.mode_count() == 1 && rng.one_in(2) {
        for rule in grammar.rules.iter_mut().step_by(2) {
            rule.modes = vec![0, 1];
        }
    }
    let modes = grammar.mode_count();
    let changes = |rng: &mut Rng| -> Vec<Then> {
        let count = if modes > 1 { rng.below(4) } else { 0 };
        let change = |_| {
            let target = rng.below(modes);
            rng.pick(&[Then::Push(target), Then::Switch(target), Then::Pop])
        };
        (0..count).map(change).collect()
    };
    // Whether a callback has run when the mode stack then refuses the lexeme is left open.
    let is_traceless = |rule: &&mut Rule| {
        !matches!(rule.action, Action::Count | Action::CountAndSkip | Action::Bump)
    };
    for rule in grammar.rules.iter_mut().filter(is_traceless).take(3) {
        rule.then.extend(changes(rng));
    }
    for mode in 0..modes {
        let action = rng.pick(&[
            Action::Emit,
            Action::Slice,
            Action::Measure,
            Action::RejectOdd,
            Action::SkipOdd,
        ]);
        let (then, max_len) = (changes(rng), rng.one_in(5).then_some(3));
        let other = Rule { modes: vec![mode], action, then, max_len, ..Rule::other() };
        grammar.rules.extend((!rng.one_in(3)).then_some(other));
    }
    if modes > 1 && !rng.one_in(3) {
        let (modes, then) = (vec![rng.below(modes)], vec![Then::Pop]);
        grammar.rules.push(Rule {
            modes,
            then,
            priority: Some(1000),
            ..Rule::skip(rng.pick(EMPTY))
        });
    }
    grammar.rules.extend(rng.one_in(2).then(Rule::end));
    grammar.recover = !rng.one_in(3);
}
