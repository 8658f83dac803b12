//! An `other` for which no text is left.

use lexgen_automata::{Dfa, State, StateId};

use crate::attr::RuleKind;
use crate::rules::Rules;
use crate::warning::{Warning, WarningKind};

/// A warning for each `other` in whose modes something matches at every place.
pub(super) fn find<'d>(rules: &Rules<'d>, dfa: &Dfa) -> Vec<Warning<'d>> {
    let accepts = |state| always(dfa, state, &|state| dfa.accept(state).is_some());
    let takes_any =
        |state| dfa.accept(state).is_some() || dfa.row(state).iter().all(|&it| accepts(it));
    let mut warnings = Vec::new();
    for other in rules.definition.rules.iter().filter(|it| it.written.kind == RuleKind::Other) {
        let starts =
            || other.starts.iter().filter_map(|mode| dfa.starts().get(mode.index()).copied());
        let cause = if starts().next().is_none() {
            continue;
        } else if starts().all(accepts) {
            "a rule there matches the empty text at every place; say where that applies, as \
             with `(?=;)`, or remove one of the two"
        } else if starts().all(|start| always(dfa, start, &takes_any)) {
            "every character there is a match by itself; remove it, or the rule that takes any character"
        } else {
            continue;
        };
        warnings.push(Warning {
            kind: WarningKind::RuleNeverWins,
            span: other.written.text.span,
            message: format!(
                "this `other` of {} can never win: it takes text only where nothing matches, and {cause}",
                other.name()
            ),
            variant: other.variant,
        });
    }
    warnings
}

/// Whether `holds` for each state that the tests from `state` on can lead to.
fn always(dfa: &Dfa, state: StateId, holds: &dyn Fn(StateId) -> bool) -> bool {
    let (mut states, mut done) = (vec![state], 0);
    while let Some(&state) = states.get(done) {
        done += 1;
        match dfa.state(state) {
            State::Test { yes, no, .. } => {
                for next in [*yes, *no] {
                    if !states.contains(&next) {
                        states.push(next);
                    }
                }
            }
            _ if holds(state) => {}
            _ => return false,
        }
    }
    true
}
