//! The reversal of a language: turn every edge round, and swap starting with accepting.

use super::{Error, require_plain};
use crate::{Dfa, Label, Nfa, NfaStateId, RuleId, StateId};

/// An NFA that accepts, for rule 0, the strings of `dfa` read backwards. Its state 0 is a new start,
/// and the others keep their numbers.
///
/// # Errors
///
/// If `dfa` has tests.
pub fn reverse(dfa: &Dfa) -> Result<Nfa, Error> {
    require_plain(dfa)?;
    let copy = |state: StateId| NfaStateId::new(state.index());
    let mut nfa = Nfa::new(dfa.alphabet().clone());
    let start = nfa.add_state();
    nfa.add_start(start);
    for _ in dfa.states() {
        nfa.add_state();
    }
    for state in dfa.states() {
        if dfa.accept(state).is_some() {
            nfa.add_edge(start, Label::Epsilon, copy(state));
        }
        if state == dfa.start() {
            nfa.set_accept(copy(state), RuleId::new(0));
        }
        for (target, classes) in dfa.edges(state) {
            nfa.add_edge(copy(target), Label::Classes(classes.into()), copy(state));
        }
    }
    Ok(nfa)
}
