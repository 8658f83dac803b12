//! From slots to spans.

use core::ops::Range;

/// The content of a slot that the match did not pass.
pub(super) const UNSET: usize = usize::MAX;

/// Where a group starts or ends.
#[derive(Clone, Copy, Debug)]
pub enum Bound {
    /// This many bytes after the start of the lexeme.
    FromStart(usize),
    /// This many bytes before its end.
    FromEnd(usize),
    /// Where the search says, in this slot.
    Slot(usize),
}

impl Bound {
    #[inline(always)]
    fn offset(self, len: usize, slots: &[usize]) -> Option<usize> {
        match self {
            Self::FromStart(distance) => Some(distance),
            Self::FromEnd(distance) => len.checked_sub(distance),
            Self::Slot(slot) => slots.get(slot).copied(),
        }
    }
}

/// The span of a group in a lexeme of `len` bytes, unless it took no part.
#[inline(always)]
pub(crate) fn span([start, end]: [Bound; 2], len: usize, slots: &[usize]) -> Option<Range<usize>> {
    let (start, end) = (start.offset(len, slots)?, end.offset(len, slots)?);
    (start <= end && end <= len).then_some(start..end)
}
