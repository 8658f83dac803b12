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

fn successors(dfa: &Dfa) -> Vec<Vec<StateId>> {
    std::iter::once(Vec::new()).chain(dfa.states().map(|state| dfa.successors(state))).collect()
}

/// Strikes out the accepting states, and then each state that has no successor left.
fn can_go_on_without_accept(dfa: &Dfa, successors: &[Vec<StateId>]) -> Vec<bool> {
    let mut predecessors = vec![Vec::new(); successors.len()];
    for state in dfa.states().filter(|&state| dfa.accept(state).is_none()) {
        successors[state.index()]
            .iter()
            .for_each(|next| predecessors[next.index()].push(state.index()));
    }
    let ways_on =
        |state| if dfa.accept(StateId::new(state)).is_some() { 0 } else { successors[state].len() };
    let mut left: Vec<usize> = (0..successors.len()).map(ways_on).collect();
    let mut struck: Vec<usize> = (0..left.len()).filter(|&state| left[state] == 0).collect();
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
