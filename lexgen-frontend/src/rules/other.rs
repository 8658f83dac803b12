//! `#[lexer(other)]` and `#[lexer(end)]`, the rules that have no pattern.

use lexgen_automata::{Dfa, ModeId, StateId};

use super::Rules;
use crate::attr::RuleKind;
use crate::definition::{Definition, RuleDefinition};
use crate::errors::Errors;
use crate::tables::guard::{cycles_without_accept, reach};

impl Definition<'_> {
    /// Each mode has one `other` at most, and the lexer one `end`.
    pub(crate) fn check_other_and_end(&self, errors: &mut Errors) {
        let rules =
            self.rules.iter().filter(|it| !it.written.kind.has_pattern() && !it.written.broken);
        let mut earlier: Vec<&RuleDefinition> = Vec::new();
        for rule in rules {
            let clash = |first: &&RuleDefinition| {
                let name = first.name();
                match (first.written.kind, rule.written.kind) {
                    (RuleKind::End, RuleKind::End) => Some(format!(
                        "{name} is the `end` already, and the input ends once; remove one"
                    )),
                    _ => {
                        let mode = rule.modes.iter().find(|mode| first.modes.contains(mode))?;
                        Some(match self.modes().get(mode.index()) {
                            Some(mode) => format!(
                                "{name} takes the other text of mode `{mode}` already; remove one `other`, or give it another `mode`"
                            ),
                            None => format!(
                                "{name} takes the other text already; remove one `other`, or give each a mode of its own"
                            ),
                        })
                    }
                }
            };
            match earlier.iter().find_map(clash) {
                Some(message) => errors.at(rule.written.text.span, message),
                None => earlier.push(rule),
            }
        }
    }
}

/// The states on which a scan can go far, fail, and take no text: in the search for the end of `other`
/// text, or where a rule with `\k` wins.
pub(crate) fn tracked_states(dfa: &Dfa, rules: &Rules) -> Vec<StateId> {
    let refers =
        |start| rules.text_rules.iter().any(|it| it.rule.modes.contains(&ModeId::new(start)));
    let may_fail = |&(start, _): &(usize, _)| rules.others[start].is_some() || refers(start);
    let starts = dfa.starts().iter().copied().take(rules.others.len()).enumerate().filter(may_fail);
    let starts: Vec<StateId> = starts.map(|it| it.1).collect();
    if starts.is_empty() {
        return starts;
    }
    let endless = cycles_without_accept(dfa);
    let is_endless = |state: &StateId| endless[state.index()];
    let starts: Vec<StateId> = starts.into_iter().filter(is_endless).collect();
    reach(dfa, &starts, &|state| dfa.successors(state).into_iter().filter(is_endless).collect())
}
