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
        let starts = dfa
            .starts()
            .iter()
            .zip(&rules.others)
            .filter_map(|(start, other)| other.map(|_| *start));
        let mut tracked = reach(dfa, &Vec::from_iter(starts.filter(is_endless)), |state| {
            dfa.successors(state).into_iter().filter(is_endless).collect()
        });
        let guards_fast_path = !tracked.is_empty();
        let homes = if recovers { homes(dfa) } else { Vec::new() };
        let has_home =
            |state: &StateId| homes.get(state.index()).is_some_and(|&it| it != StateId::DEAD);
        let inside: Vec<_> = dfa.states().filter(has_home).collect();
        tracked.extend(reach(dfa, &inside, |state| dfa.successors(state)));
        Some(Self { tracked, guards_fast_path, homes })
    }

    /// The runtime's data, where the states of `first` are numbered before all others.
    pub(super) fn lay_out(&self, first: &[StateId], rules: &Rules) -> Gaps {
        let mut numbers = vec![0; first.iter().map(|state| state.index() + 1).max().unwrap_or(1)];
        first.iter().zip(1..).for_each(|(state, number)| numbers[state.index()] = number);
        let home =
            |state: &StateId| self.homes.get(state.index()).map_or(0, |home| numbers[home.index()]);
        let mut homes: Vec<usize> = [StateId::DEAD].iter().chain(first).map(home).collect();
        homes.truncate(homes.iter().rposition(|&home| home != 0).map_or(0, |last| last + 1));
        Gaps {
            others: rules.others.iter().map(|other| other.map(|action| action.0)).collect(),
            recovers: rules.definition.recovers(),
            homes: Records::new(&homes),
            tracked: if self.tracked.is_empty() { 0 } else { first.len() },
        }
    }
}
