//! The place that was asked for last, from which lines are counted on.

use core::sync::atomic::Ordering::{Acquire, Relaxed, Release};

use super::location::Location;
use crate::atomic::Atomic;

/// An offset whose location is known. The text before it settles that, as it never ends in a CR that
/// may yet become half of a CRLF.
#[derive(Clone, Copy)]
pub(crate) struct Bookmark {
    pub(crate) offset: usize,
    pub(crate) location: Location,
}

/// A bookmark that `clone` and `peek` can move through a shared reference: its offset, line and column.
///
/// While a lexer is shared it stands still, so all who share it write the same values. A reader that
/// sees the same offset before and after has therefore read a whole bookmark.
pub(crate) struct SharedBookmark([Atomic<usize>; 3]);

impl SharedBookmark {
    const NONE: usize = usize::MAX;

    #[inline(always)]
    pub(crate) fn new(bookmark: Option<Bookmark>) -> Self {
        let Bookmark { offset, location } =
            bookmark.unwrap_or(Bookmark { offset: Self::NONE, location: Location::FIRST });
        let new = Atomic::<usize>::new;
        Self([new(offset), new(location.line), new(location.column)])
    }

    #[inline(always)]
    pub(crate) fn get(&self) -> Option<Bookmark> {
        let [at, line, column] = &self.0;
        let offset = at.load(Acquire);
        let location = Location { line: line.load(Acquire), column: column.load(Acquire) };
        (offset != Self::NONE && offset == at.load(Relaxed))
            .then_some(Bookmark { offset, location })
    }

    #[inline(always)]
    pub(crate) fn share(&self, bookmark: Bookmark) {
        let [at, line, column] = &self.0;
        at.store(Self::NONE, Relaxed);
        line.store(bookmark.location.line, Release);
        column.store(bookmark.location.column, Release);
        at.store(bookmark.offset, Release);
    }
}

impl Default for SharedBookmark {
    #[inline(always)]
    fn default() -> Self {
        Self::new(None)
    }
}
