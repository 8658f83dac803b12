//! One walk from a place in a gap, beside the states that are known to fail.
//!
//! Walks that mend follow other edges than those that do not, so the memo has two bits for a state.

use crate::scan::failed::{Failed, SHORT_FALL_BACK, past_tests};
use crate::scan::input::Input;
use crate::scan::search::{Memo, Walk};
use crate::scan::steps;
use crate::scan::tables::{DEAD, Gaps, Row, StateKind, Tables};

impl Walk {
    #[inline(always)]
    pub(super) fn new(state: usize, at: usize) -> Self {
        Self { mends: false, state, at, base: (state, at), has_matched: false }
    }

    /// Walks on, and tells whether there is a match, unless that depends on text yet to come.
    #[inline(always)]
    pub(super) fn run(
        &mut self,
        tables: &Tables,
        gaps: &Gaps,
        input: &Input,
        memo: &mut Memo,
    ) -> Option<bool> {
        let (route, from) = (Route { tables, gaps, input }, self.at);
        // A walk that has waited for text is past all that the memo knows.
        let is_decided = if *memo.at != 0 && self.at == self.base.1 {
            self.run_beside(&route, memo)
        } else {
            self.go(&route, |_| false)
        };
        steps::count(self.at - from + 1);
        input.note_reach(self.at);
        is_decided?;
        if self.at - self.base.1 > SHORT_FALL_BACK && !memo.sets.is_empty() {
            route.remember(self, memo);
        }
        Some(self.has_matched)
    }

    #[cold]
    #[inline]
    fn run_beside(&mut self, route: &Route, memo: &mut Memo) -> Option<()> {
        let mut beside = route.catch_up(memo, self.at).fork();
        self.go(route, |walk| {
            let joins = route.advance(&mut beside, walk.at)
                && route.gaps.bit(walk.state, walk.mends).is_some_and(|bit| beside.contains(bit));
            // The result then rests on all that the earlier walk read.
            route.input.note_reach(if joins { route.input.text.len() } else { 0 });
            joins
        })
    }

    /// Walks until it has its match, or sticks, or is known to fail.
    #[inline(always)]
    fn go(&mut self, route: &Route, mut has_failed: impl FnMut(&Self) -> bool) -> Option<()> {
        let Route { tables, input, .. } = *route;
        loop {
            let (action, is_final, row) = match tables.kind(self.state) {
                StateKind::Read { action, is_final, row } => (action, is_final, row),
                StateKind::Test { condition, yes, no } => {
                    self.state = if tables.test(condition, input, self.at)? { yes } else { no };
                    continue;
                }
            };
            if action.is_some() {
                (self.base, self.has_matched) = ((self.state, self.at), true);
            }
            if is_final || self.has_matched && !self.mends || has_failed(self) {
                return Some(());
            }
            let Some((class, len)) = tables.symbol(input.text, self.at) else {
                return (!input.partial).then_some(());
            };
            match route.next(self.mends, self.state, row, class, self.at + len) {
                DEAD => return Some(()),
                next => (self.state, self.at) = (next, self.at + len),
            }
        }
    }
}

/// What a walk reads.
pub(super) struct Route<'r> {
    pub(super) tables: &'r Tables,
    pub(super) gaps: &'r Gaps,
    pub(super) input: &'r Input<'r>,
}

impl Route<'_> {
    /// The state after `state`, whose row is `row`, on the symbol of `class` that ends at `end`.
    #[inline(always)]
    fn next(&self, mends: bool, state: usize, row: Row, class: usize, end: usize) -> usize {
        let next = self.tables.next(row, class);
        if mends { self.mend(state, next, class, end) } else { next }
    }

    /// A symbol that cannot follow `state` is read again in its home, so that the `"` of `"\u12"`
    /// closes. If it is bad there too it is dropped. A line end can only be a closing delimiter.
    #[inline]
    fn mend(&self, state: usize, next: usize, class: usize, end: usize) -> usize {
        let home = self.gaps.home(state);
        let next = match self.tables.kind(home) {
            StateKind::Read { row, .. } if next == DEAD => self.tables.next(row, class),
            _ => next,
        };
        let next = if next == DEAD { home } else { next };
        let ends_line = matches!(self.input.text.get(end - 1), Some(b'\n' | b'\r'));
        if ends_line && self.gaps.home(next) != DEAD { DEAD } else { next }
    }

    #[inline]
    fn advance(&self, failed: &mut Failed, to: usize) -> bool {
        failed.advance(self.tables, self.input, to, |bit, class, end| {
            let (state, mends) = (bit / 2, bit % 2 == 1);
            let StateKind::Read { row, .. } = self.tables.kind(state) else { return None };
            let next = self.next(mends, state, row, class, end);
            self.gaps.bit(past_tests(self.tables, self.input, next, end), mends)
        })
    }

    /// Moves `memo` to the offset `to`, and gives its states.
    #[inline]
    pub(super) fn catch_up<'m>(&self, memo: &'m mut Memo, to: usize) -> Failed<'m> {
        let mut failed = Failed::new(*memo.at, memo.sets);
        *memo.at = if self.advance(&mut failed, to) { to } else { 0 };
        failed
    }

    /// Notes that nothing is accepted after the base of `walk`.
    #[cold]
    #[inline]
    fn remember(&self, walk: &Walk, memo: &mut Memo) {
        let (state, at) = walk.base;
        let bit = self.gaps.bit(past_tests(self.tables, self.input, state, at), walk.mends);
        // To the memo, offset 0 means that it is empty.
        if let Some(bit) = bit.filter(|_| at != 0) {
            self.catch_up(memo, at).insert(bit);
            *memo.at = at;
        }
    }
}

impl Gaps {
    /// How many words each set of a [`Memo`] has.
    #[inline]
    pub const fn words(&self) -> usize {
        if self.tracked == 0 { 0 } else { self.tracked / 32 + 1 }
    }

    /// The dead state, if `state` is inside no string or comment.
    #[inline(always)]
    pub(super) fn home(&self, state: usize) -> usize {
        self.homes.get(state)[0]
    }

    #[inline]
    fn bit(&self, state: usize, mends: bool) -> Option<usize> {
        (1..=self.tracked).contains(&state).then_some(2 * state + usize::from(mends))
    }
}
