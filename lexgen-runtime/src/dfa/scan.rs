//! The one loop that walks the automaton: the longest match, falling back to the last accepting state.
//!
//! With the rules `.` and `...`, a scan of `..x` accepts after one dot, reads the second, and dies
//! on `x`. It falls back, and the lexeme is the first dot.

use super::input::{Input, NeedMore};
use super::polyfill::cold_path;
use super::steps;
use super::tables::{DEAD, StateKind, Tables};

/// A walk from one place. After [`NeedMore`] it can go on in a longer text.
#[derive(Clone, Copy)]
pub(crate) struct Scan {
    pub(crate) goal: Goal,
    pub(crate) state: usize,
    /// How far the text could still have been a match.
    pub(crate) at: usize,
    /// The action of the last accepting state that it passed, if it passed any.
    pub(crate) action: Option<u32>,
    /// That state and its offset, or else those that it began with.
    pub(crate) last_state: usize,
    pub(crate) last_end: usize,
}

/// What a scan is to find out.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Goal {
    /// Whether there is a match.
    AnyMatch,
    /// The longest match.
    LongestMatch,
    /// That, or else where the automaton gets stuck.
    Lexeme,
}

impl Scan {
    #[inline(always)]
    pub(crate) fn new(goal: Goal, state: usize, at: usize) -> Self {
        Self { goal, state, at, action: None, last_state: state, last_end: at }
    }

    /// Walks until no further text could change the result.
    #[inline(always)]
    pub(crate) fn run(&mut self, tables: &Tables, input: &Input) -> Result<(), NeedMore> {
        let from = self.at;
        let mut goes_on = Ok(true);
        while let Ok(true) = goes_on {
            goes_on = self.step::<true>(tables, input);
        }
        steps::count(self.at - from + 1);
        input.note_reach(self.at);
        goes_on.map(drop)
    }

    /// Answers one test or reads one symbol, and tells whether the walk goes on. With `LOOP`, it
    /// reads on while the state stays the same.
    #[inline(always)]
    pub(crate) fn step<const LOOP: bool>(
        &mut self,
        tables: &Tables,
        input: &Input,
    ) -> Result<bool, NeedMore> {
        let (action, is_final, row) = match tables.kind(self.state) {
            StateKind::Read { action, is_final, row } => (action, is_final, row),
            StateKind::Test { condition, yes, no } => {
                cold_path();
                self.state = if tables.test(condition, input, self.at)? { yes } else { no };
                return Ok(true);
            }
        };
        let is_done = is_final || action.is_some() && matches!(self.goal, Goal::AnyMatch);
        // Looping apart keeps the state out of the chain of loads that each symbol waits for.
        let (next, len, ending) = loop {
            if is_done {
                break (DEAD, 0, Ok(()));
            }
            let Some((class, len)) = tables.symbol(input, self.at) else {
                break (DEAD, 0, input.ends_at(self.at));
            };
            let next = tables.next(row, class);
            if !LOOP || next != self.state {
                break (next, len, Ok(()));
            }
            self.at += len;
        };
        if action.is_some() {
            (self.action, self.last_state, self.last_end) = (action, self.state, self.at);
        }
        if next == DEAD {
            return ending.map(|()| false);
        }
        (self.state, self.at) = (next, self.at + len);
        Ok(true)
    }
}
