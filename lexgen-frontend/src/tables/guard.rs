//! Finds out whether longest match could go quadratic, and through which states.
//!
//! It takes a cycle that need not accept, behind a state that does: only there can a scan run far
//! and then fall back.

use lexgen_automata::{Dfa, State, StateId};

/// The states that the runtime's guard must track: from an accepting state on, those that can
/// reach such a cycle without accepting again.
pub(super) fn tracked_states(dfa: &Dfa) -> Vec<StateId> {
    let successors = successors(dfa);
    let endless = can_go_on_without_accept(dfa, &successors);
    let leads_on =
        |state: &StateId| successors[state.index()].iter().any(|next| endless[next.index()]);
    let mut found: Vec<StateId> =
        dfa.states().filter(|&state| dfa.accept(state).is_some()).filter(leads_on).collect();
    let mut seen = vec![false; successors.len()];
    let mut index = 0;
    while let Some(state) = found.get(index) {
        let fresh = |next: &&StateId| {
            endless[next.index()] && !std::mem::replace(&mut seen[next.index()], true)
        };
        found.extend(successors[state.index()].iter().filter(fresh));
        index += 1;
    }
    found.retain(|&state| matches!(dfa.state(state), State::Read(_)));
    found
}

/// For each state, whether it does not accept and can reach a cycle of states that do not either.
pub fn cycles_without_accept(dfa: &Dfa) -> Vec<bool> {
    can_go_on_without_accept(dfa, &successors(dfa))
}

/// The live states that each state leads to.
pub(crate) fn successors(dfa: &Dfa) -> Vec<Vec<StateId>> {
    let mut successors = vec![Vec::new()];
    for state in dfa.states() {
        successors.push(dfa.successors(state));
    }
    successors
}

/// Strikes out the accepting states, and then each state that has no successor left.
fn can_go_on_without_accept(dfa: &Dfa, successors: &[Vec<StateId>]) -> Vec<bool> {
    let mut predecessors = vec![Vec::new(); successors.len()];
    let (mut left, mut struck) = (vec![0_usize; successors.len()], Vec::new());
    for state in dfa.states() {
        if dfa.accept(state).is_none() {
            for next in &successors[state.index()] {
                predecessors[next.index()].push(state.index());
                left[state.index()] += 1;
            }
        }
        if left[state.index()] == 0 {
            struck.push(state.index());
        }
    }
    while let Some(state) = struck.pop() {
        for &predecessor in &predecessors[state] {
            left[predecessor] -= 1;
            if left[predecessor] == 0 {
                struck.push(predecessor);
            }
        }
    }
    left.into_iter().map(|ways| ways > 0).collect()
}

/// The states that `next` leads to from `first`, in breadth-first order.
pub(crate) fn reach(
    dfa: &Dfa,
    first: &[StateId],
    next: &dyn Fn(StateId) -> Vec<StateId>,
) -> Vec<StateId> {
    let mut seen = vec![false; dfa.state_count() + 1];
    let (mut found, mut met, mut index) = (Vec::new(), first.to_vec(), 0);
    loop {
        for state in met {
            if state != StateId::DEAD && !std::mem::replace(&mut seen[state.index()], true) {
                found.push(state);
            }
        }
        let Some(&state) = found.get(index) else { break };
        (met, index) = (next(state), index + 1);
    }
    found
}
