//! Lays out what `other` and `recover` add to the tables.

use lexgen_automata::{Dfa, StateId};

use super::arrays::{Gaps, Records};
use super::guard::cycles_without_accept;
use super::homes::{homes, reach};
use crate::rules::Rules;

/// The states on which a search for the end of a gap can go far and fail.
pub(super) struct GapStates {
    pub(super) tracked: Vec<StateId>,
    /// Whether some are on the way of a scan from a start, where the fast path must mind them.
    pub(super) guards_fast_path: bool,
    homes: Vec<StateId>,
}

impl GapStates {
    /// `None` for a lexer with neither `other` nor `recover`.
    pub(super) fn new(dfa: &Dfa, rules: &Rules) -> Option<Self> {
        let recovers = rules.definition.recovers();
        if !recovers && rules.others.iter().all(Option::is_none) {
            return None;
        }
        let endless = cycles_without_accept(dfa);
        let is_endless = |state: &StateId| endless[state.index()];
        let mut starts = Vec::new();
        for (mode, start) in dfa.starts().iter().enumerate() {
            if matches!(rules.others.get(mode), Some(Some(_))) && is_endless(start) {
                starts.push(*start);
            }
        }
        let mut tracked = reach(dfa, &starts, &|state| {
            let mut next = dfa.successors(state);
            next.retain(is_endless);
            next
        });
        let guards_fast_path = !tracked.is_empty();
        let homes = if recovers { homes(dfa) } else { Vec::new() };
        let has_home =
            |state: &StateId| homes.get(state.index()).is_some_and(|&it| it != StateId::DEAD);
        let inside: Vec<_> = dfa.states().filter(has_home).collect();
        tracked.extend(reach(dfa, &inside, &|state| dfa.successors(state)));
        Some(Self { tracked, guards_fast_path, homes })
    }

    /// The runtime's data, where the states of `first` are numbered before all others.
    pub(super) fn lay_out(&self, first: &[StateId], rules: &Rules) -> Gaps {
        let mut numbers = vec![0; self.homes.len()];
        for (index, state) in first.iter().enumerate() {
            if let Some(number) = numbers.get_mut(state.index()) {
                *number = index + 1;
            }
        }
        let mut homes = vec![0];
        for state in first {
            homes.push(self.homes.get(state.index()).map_or(0, |home| numbers[home.index()]));
        }
        while homes.last() == Some(&0) {
            homes.pop();
        }
        Gaps {
            others: rules.others.iter().map(|other| other.map(|action| action.0)).collect(),
            recovers: rules.definition.recovers(),
            homes: Records::new(&homes),
            tracked: if self.tracked.is_empty() { 0 } else { first.len() },
        }
    }
}
