//! The removal of ε-moves.

use super::Error;
use crate::subset::Closer;
use crate::{Label, Limits, Nfa};

/// An NFA with the states of `nfa` and no ε-moves. Each state takes over the edges of its
/// ε-closure, and accepts for the rule that wins there. Some states may become unreachable.
///
/// # Errors
///
/// If `nfa` has conditions or lazy rules, or the result is too large for `limits`.
pub fn remove_epsilon(nfa: &Nfa, limits: Limits) -> Result<Nfa, Error> {
    if nfa.rules.iter().any(|rule| rule.lazy) {
        return Err(Error::Lazy);
    }
    let mut result = nfa.clone();
    let mut closer = Closer::new(nfa);
    let mut work = 0;
    for state in nfa.states() {
        let closure = closer.close(&[state.0], |_| None);
        if let Some((condition, _)) = closure.blocked.first() {
            return Err(Error::Condition(condition.to_string()));
        }
        let edges = closure.states.iter().flat_map(|&id| &nfa.states[id as usize].edges);
        let new = &mut result.states[state.index()];
        new.edges = edges.filter(|edge| edge.label != Label::Epsilon).cloned().collect();
        new.accept = nfa.accepted(&closure.states).first().copied();
        work += 6 * (closure.states.len() + new.edges.len());
        limits.check_work(work)?;
    }
    Ok(result)
}
