//! What is read after a rule has won: the groups of its match, and its closer.
//!
//! The lexer's own automaton knows nothing of either, so other tokens pay nothing for them.

use core::ops::Range;

use super::fields::group_search::GroupSearch;
use super::fields::groups::{self, Bound};
use super::until::{Cursor, Memo, Until};
use crate::dfa::input::{Input, NeedMore};
use crate::dfa::tables::Tables;

/// What remains to be read for one action.
pub struct AfterMatch {
    /// The start and the end of each group. Those that the closer refers to come first.
    pub bounds: &'static [[Bound; 2]],
    /// The number of slots that the search fills.
    pub slots: usize,
    /// The search for the bounds that are not fixed.
    pub search: GroupSearch,
    /// The search for the closer, if the rule has one.
    pub until: Option<Until>,
    /// Whether named fields are then filled, which may reject the lexeme.
    pub has_fields: bool,
}

/// How far that has come for one lexeme. After `NeedMore` it can go on in a longer text.
#[derive(Clone, Copy)]
pub struct Progress<const SLOTS: usize, const MEMOS: usize> {
    slots: [usize; SLOTS],
    memos: [Memo; MEMOS],
    /// The search for the closer, once the groups are known.
    pub(crate) cursor: Option<Cursor>,
}

/// Room for any rule that the derive accepts.
pub type AnyProgress = Progress<64, 8>;

/// The span of a lexeme's closer, if the input has one.
pub(crate) type Closed = Result<Option<Range<usize>>, NeedMore>;

impl<const SLOTS: usize, const MEMOS: usize> Progress<SLOTS, MEMOS> {
    /// Nothing is known yet.
    pub const NEW: Self = Self { slots: [0; SLOTS], memos: [Memo::NEW; MEMOS], cursor: None };
}

impl AfterMatch {
    /// Reads on after the rule's own pattern has matched `opener`. Without `until`, the closer is
    /// the empty text at its end.
    #[inline(always)]
    pub fn read<const SLOTS: usize, const MEMOS: usize>(
        &self,
        tables: &Tables,
        input: &Input,
        opener: Range<usize>,
        progress: &mut Progress<SLOTS, MEMOS>,
    ) -> Closed {
        let lexeme = if self.bounds.is_empty() { &[] } else { input.get(opener.clone())? };
        let slots = &mut progress.slots[..self.slots.min(SLOTS)];
        if progress.cursor.is_none() {
            self.search.fill(slots, tables, input, lexeme, opener.start)?;
        }
        let cursor = progress.cursor.get_or_insert(Cursor { at: opener.end, depth: 0 });
        let Some(until) = &self.until else { return Ok(Some(opener.end..opener.end)) };
        until.search(input, &|index| self.text(index, lexeme, slots), cursor, &mut progress.memos)
    }

    /// [`read`](Self::read), as one function for every rule.
    #[inline]
    pub fn read_any(
        &self,
        tables: &Tables,
        input: &Input,
        opener: Range<usize>,
        progress: &mut AnyProgress,
    ) -> Closed {
        self.read(tables, input, opener, progress)
    }

    /// The span of a group of `opener`, which has been read, unless it took no part.
    #[inline(always)]
    pub fn group<const SLOTS: usize, const MEMOS: usize>(
        &self,
        index: usize,
        opener: Range<usize>,
        progress: &Progress<SLOTS, MEMOS>,
    ) -> Option<Range<usize>> {
        let span = groups::span(*self.bounds.get(index)?, opener.len(), &progress.slots)?;
        Some(opener.start + span.start..opener.start + span.end)
    }

    /// The pieces of a short text that would close the lexeme that began with `opener`.
    #[inline]
    pub(crate) fn sample_closer<'t>(
        &'t self,
        opener: &'t [u8],
        progress: &'t AnyProgress,
    ) -> impl Iterator<Item = &'t [u8]> {
        let group = move |index| self.text(index, opener, &progress.slots);
        self.until.iter().flat_map(move |until| until.sample(group))
    }

    /// The text of a group, which is empty if it took no part.
    #[inline(always)]
    fn text<'t>(&self, index: usize, opener: &'t [u8], slots: &[usize]) -> &'t [u8] {
        let Some(&bounds) = self.bounds.get(index) else { return &[] };
        groups::span(bounds, opener.len(), slots).and_then(|it| opener.get(it)).unwrap_or_default()
    }
}

/// All of a lexer's. Streams and diagnostics reach the code through this value alone, so the
/// linker drops it where there is none.
pub struct AfterMatches {
    /// Each action that reads on, with what it reads.
    pub list: &'static [(u32, &'static AfterMatch)],
    /// [`AfterMatch::read_any`].
    pub read: fn(&AfterMatch, &Tables, &Input, Range<usize>, &mut AnyProgress) -> Closed,
}
