//! A set of states from which nothing more is accepted, as it moves along the text.

use super::input::Input;
use super::steps;
use super::tables::{DEAD, StateKind, Tables};

/// A fall-back of at most this many bytes is cheaper to repeat than to remember.
pub(super) const SHORT_FALL_BACK: usize = 32;

/// A set of states that have failed at an offset.
pub(super) struct Failed<'m> {
    at: usize,
    states: &'m mut [u64],
    scratch: &'m mut [u64],
}

impl<'m> Failed<'m> {
    /// `sets` holds the states that have failed at `at`, then room for two more sets.
    pub(super) fn new(at: usize, sets: &'m mut [u64]) -> Self {
        let (states, scratch) = sets.split_at_mut(sets.len() / 3);
        Self { at, states, scratch }
    }

    /// A copy, which can go ahead beside a scan.
    pub(super) fn fork(self) -> Self {
        let (states, scratch) = self.scratch.split_at_mut(self.states.len());
        states.copy_from_slice(self.states);
        Self { at: self.at, states, scratch }
    }

    /// Moves every state along the text to `to`, and tells whether any is left. `follow` takes a
    /// state over the symbol of a class that ends at an offset, or drops it.
    pub(super) fn advance(
        &mut self,
        tables: &Tables,
        input: &Input,
        to: usize,
        follow: impl Fn(usize, usize, usize) -> Option<usize>,
    ) -> bool {
        if self.at > to {
            self.states.fill(0);
        }
        while self.states.iter().any(|&word| word != 0) {
            if self.at >= to {
                return true;
            }
            let (class, len) = tables.symbol(input.text, self.at).unwrap_or((0, to - self.at));
            self.at += len;
            let moved = &mut self.scratch[..self.states.len()];
            moved.fill(0);
            for (index, mut word) in self.states.iter().copied().enumerate() {
                while word != 0 {
                    steps::count(1);
                    let state = index * 64 + word.trailing_zeros() as usize;
                    if let Some(next) = follow(state, class, self.at) {
                        insert(moved, next);
                    }
                    word &= word - 1;
                }
            }
            self.states.copy_from_slice(moved);
        }
        false
    }

    pub(super) fn len(&self) -> u32 {
        self.states.iter().map(|word| word.count_ones()).sum()
    }

    pub(super) fn contains(&self, state: usize) -> bool {
        self.states.get(state / 64).is_some_and(|word| word >> (state % 64) & 1 != 0)
    }

    pub(super) fn insert(&mut self, state: usize) {
        insert(self.states, state);
    }
}

/// The state that reads next, once `state` has been entered at offset `at`.
#[inline(always)]
pub(super) fn past_tests(tables: &Tables, input: &Input, mut state: usize, at: usize) -> usize {
    while let StateKind::Test { condition, yes, no } = tables.kind(state) {
        state =
            tables.test(condition, input, at).map_or(DEAD, |holds| if holds { yes } else { no });
    }
    state
}

#[inline]
fn insert(set: &mut [u64], state: usize) {
    if let Some(word) = set.get_mut(state / 64) {
        *word |= 1 << (state % 64);
    }
}
