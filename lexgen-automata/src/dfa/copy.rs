//! Automata made from the states of others.

use crate::{Alphabet, Dfa, State, StateId};

impl Dfa {
    /// The same automaton, with the states of `first` numbered before the others.
    #[doc(hidden)]
    pub fn with_first(&self, first: &[StateId]) -> Self {
        let mut renamed = vec![StateId::DEAD; self.states.len()];
        let mut order = Vec::with_capacity(self.state_count());
        for state in first.iter().copied().chain(self.states()) {
            if renamed[state.index()] == StateId::DEAD {
                order.push(state);
                renamed[state.index()] = StateId::new(order.len());
            }
        }
        self.rebuilt(&order, &renamed)
    }

    /// Adds the states of `other`, which has the same alphabet, and returns its start among them.
    #[doc(hidden)]
    pub fn append(&mut self, other: &Self) -> StateId {
        let mut renamed = vec![StateId::DEAD];
        for state in other.states() {
            renamed.push(StateId::new(self.state_count() + state.index()));
        }
        for state in other.states() {
            self.add_copy(other, state, &renamed);
        }
        renamed[other.start().index()]
    }

    /// Adds `state`, which goes to `row` on the classes. Its targets may be yet to come.
    #[doc(hidden)]
    pub fn push(&mut self, state: State, row: &[StateId]) {
        let added = self.add_state(state);
        self.row_mut(added).copy_from_slice(row);
    }

    /// An automaton of copies of `states`, in that order, with every target renamed.
    pub(crate) fn rebuilt(&self, mut states: &[StateId], renamed: &[StateId]) -> Self {
        let mut rebuilt = Self::new(self.alphabet.clone());
        rebuilt.starts = self.starts.iter().map(|start| renamed[start.index()]).collect();
        while let [state, rest @ ..] = states {
            rebuilt.add_copy(self, *state, renamed);
            states = rest;
        }
        rebuilt
    }

    /// The same automaton over `finer`, each of whose classes lies within one of its own.
    pub(crate) fn over(&self, finer: &Alphabet) -> Self {
        let own = |class| self.alphabet.class_of(finer.members(class).ranges()[0].0).index();
        let columns: Vec<usize> = finer.classes().map(own).collect();
        let mut wide = Self::new(finer.clone());
        wide.starts.clone_from(&self.starts);
        wide.states.clone_from(&self.states);
        wide.next = wide.next.repeat(self.states.len());
        let (from, to, columns) = (self.next.as_slice(), wide.next.as_mut_slice(), &columns[..]);
        let (mut row, mut cell) = (0, 0);
        while row < from.len() {
            let mut left = columns;
            while let [column, rest @ ..] = left {
                (to[cell], cell, left) = (from[row + *column], cell + 1, rest);
            }
            row += self.width;
        }
        wide
    }

    /// Appends a copy of `state` of `other`, with its targets renamed.
    pub(crate) fn add_copy(&mut self, other: &Self, state: StateId, renamed: &[StateId]) {
        let copy = self.add_state(match other.state(state) {
            State::Test { condition, yes, no } => State::Test {
                condition: condition.clone(),
                yes: renamed[yes.index()],
                no: renamed[no.index()],
            },
            read => read.clone(),
        });
        let (from, to) = (other.row(state), self.row_mut(copy));
        let mut class = 0;
        while class < from.len() {
            to[class] = renamed[from[class].0 as usize];
            class += 1;
        }
    }
}
