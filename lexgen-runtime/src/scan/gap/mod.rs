//! Gaps: text in which no rule matches. `other` makes a token of one, and `recover` one error.
//!
//! With the rule `\{[a-z]+\}`, take `a {b {c}`. For `other`, a walk from each symbol asks whether any
//! match begins there. Those from `a`, from `{b` and from what lies between fail, so the gap is `a {b `.
//! For `recover`, each step is a whole error, and one that sticks inside a string or comment is
//! *mended*: it walks on over the bad symbols, to a closing delimiter on the same line.
//!
//! A walk that fails takes no text, so as in the guard, a memo of failed states keeps this linear.

pub(crate) mod guard;
mod walk;

use super::driver::{NO_MATCH, PASS_OVER, STOP};
use super::input::{BYTE_ORDER_MARK, Input};
use super::search::{Memo, Search, Walk};
use super::steps;
use super::tables::{DEAD, Gaps, Other, Tables};

impl Tables {
    /// The action and the end of the lexeme at `start`, be it a gap or what `longest` finds.
    #[inline(always)]
    pub fn scan_with_gaps(
        &self,
        input: &Input,
        (mode, start): (usize, usize),
        memo: &mut Memo,
        longest: impl FnOnce() -> (u32, usize),
    ) -> (u32, usize) {
        self.gap_or(mode, || self.search(&mut Search::new(mode, start), input, memo), longest)
    }

    /// Asks `search` and `longest` in the order in which neither reads far in vain.
    #[inline(always)]
    pub(crate) fn gap_or(
        &self,
        mode: usize,
        mut search: impl FnMut() -> Option<(u32, usize)>,
        longest: impl FnOnce() -> (u32, usize),
    ) -> (u32, usize) {
        if let Some(gap) = self.other(mode).and_then(|_| search()) {
            return gap;
        }
        match longest() {
            error @ (NO_MATCH, _) => search().unwrap_or(error),
            found => found,
        }
    }

    /// The action and the end of a gap, unless there is none. After [`STOP`], `search` can go on in
    /// a longer text.
    #[inline]
    pub fn search(
        &self,
        search: &mut Search,
        input: &Input,
        memo: &mut Memo,
    ) -> Option<(u32, usize)> {
        let gaps = self.gaps.filter(|_| search.start < input.text.len())?;
        let (action, is_decided) = match self.other(search.mode) {
            _ if self.utf8 && input.has_mark_at(search.start) && search.end == search.start => {
                return self.pass_mark(gaps, search, input, memo);
            }
            Some(other) => (other.action, self.pass_other(gaps, other, search, input, memo)),
            None if gaps.recovers => (NO_MATCH, self.pass_errors(gaps, search, input, memo)),
            None => return None,
        };
        match is_decided {
            Some(()) => (search.end > search.start).then_some((action, search.end)),
            None => Some((STOP, search.start)),
        }
    }

    /// A leading byte-order mark is no part of a gap.
    #[cold]
    #[inline]
    fn pass_mark(
        &self,
        gaps: &Gaps,
        search: &mut Search,
        input: &Input,
        memo: &mut Memo,
    ) -> Option<(u32, usize)> {
        let start = search.start;
        let walk = search.walk.get_or_insert(Walk::new(self.start(search.mode), start));
        match walk.run(self, gaps, input, memo) {
            Some(has_matched) => {
                (!has_matched).then_some((PASS_OVER, start + BYTE_ORDER_MARK.len()))
            }
            None => Some((STOP, start)),
        }
    }

    /// Moves the gap's end to the next match or the end of the input. `None` if text is missing.
    #[inline]
    fn pass_other(
        &self,
        gaps: &Gaps,
        other: Other,
        search: &mut Search,
        input: &Input,
        memo: &mut Memo,
    ) -> Option<()> {
        loop {
            if let (None, Some(skip)) = (search.walk, other.skip) {
                let from = search.end;
                search.end = skip(input.text, from);
                steps::count(search.end.saturating_sub(from));
            }
            let Some((_, len)) = self.symbol(input.text, search.end) else {
                return (!input.partial).then_some(());
            };
            let walk = search.walk.get_or_insert(Walk::new(self.start(search.mode), search.end));
            if walk.run(self, gaps, input, memo)? {
                return Some(());
            }
            (search.end, search.walk) = (search.end + len, None);
        }
    }

    /// Likewise, an error at a time.
    #[inline]
    fn pass_errors(
        &self,
        gaps: &Gaps,
        search: &mut Search,
        input: &Input,
        memo: &mut Memo,
    ) -> Option<()> {
        loop {
            let Some((_, len)) = self.symbol(input.text, search.end) else {
                return (!input.partial).then_some(());
            };
            let walk = search.walk.get_or_insert(Walk::new(self.start(search.mode), search.end));
            // An error takes all that it has read, and where it sticks matters, so it has no memo.
            if !walk.mends
                && walk.run(self, gaps, input, &mut Memo { at: &mut 0, sets: &mut [] })?
            {
                return Some(());
            }
            if !walk.mends && walk.at > search.end && gaps.home(walk.state) != DEAD {
                *walk = Walk { mends: true, ..Walk::new(walk.state, walk.at) };
            }
            let end = if walk.mends {
                walk.run(self, gaps, input, memo).map(|_| walk.base.1)?
            } else {
                walk.at
            };
            (search.end, search.walk) = (end.max(search.end + len), None);
        }
    }
}
