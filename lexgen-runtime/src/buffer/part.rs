//! A segment at its place in a text that does not change, with the boundaries that `seek` starts from.

use alloc::vec::Vec;

use super::boundary::Boundary;
use super::filler::Filler;
use super::iter::Placed;
use super::record::PASSES_SKIPS;
use super::segment::Segment;
use crate::lexer::kind::HasKind;
use crate::lexer::lexer::Lexer;
use crate::lexer::lexicon::Lexicon;

/// How many tokens lie between two boundaries that are kept.
const STRIDE: usize = 256;

#[derive(Clone)]
pub(super) struct Part<E> {
    pub(super) segment: Segment<E>,
    /// The offset and the index that it begins at.
    pub(super) base: usize,
    pub(super) first: usize,
    /// One before every [`STRIDE`] tokens, with its offset, if the lexer [`remembers`] anything.
    boundaries: Vec<(usize, Boundary)>,
}

/// Whether it takes more than the text to go on after a token, as it does with modes.
pub(super) const fn remembers<'s, T: Lexicon<'s>>() -> bool {
    size_of::<T::__Modes>() > 0
}

impl<E> Part<E> {
    pub(super) const fn new(base: usize) -> Self {
        Self { segment: Segment::new(), base, first: 0, boundaries: Vec::new() }
    }

    /// Like [`new`](Self::new), in the memory of this one.
    pub(super) fn reset(&mut self, base: usize) {
        self.segment.clear();
        self.boundaries.clear();
        self.base = base;
    }

    /// As [`Segment::fill`].
    #[inline]
    pub(super) fn fill<'s, T: Lexicon<'s, Error = E> + HasKind>(
        &mut self,
        filler: &mut Filler,
        lexer: &mut Lexer<'s, T>,
        room: usize,
        until: usize,
    ) -> bool {
        let Self { segment, base, boundaries, .. } = self;
        if !remembers::<T>() {
            return segment.fill::<PASSES_SKIPS, T>(filler, *base, lexer, room, until);
        }
        while segment.len() < room {
            if segment.len() == STRIDE * boundaries.len() {
                boundaries.push((lexer.place.span().end, Boundary::of(lexer)));
            }
            segment.make_room(lexer, room);
            let room = room.min(STRIDE * boundaries.len());
            let goes_on = segment.fill::<PASSES_SKIPS, T>(filler, *base, lexer, room, until);
            if !goes_on || lexer.place.span().end >= until {
                return goes_on;
            }
        }
        true
    }

    /// Puts `lexer` at the last boundary before the token at `index` of the buffer, and gives the
    /// number of tokens between the two.
    pub(super) fn enter<'s, T: Lexicon<'s>>(
        &self,
        lexer: &mut Lexer<'s, T>,
        index: usize,
    ) -> usize {
        let number = ((index - self.first) / STRIDE).min(self.boundaries.len() - 1);
        let (offset, boundary) = &self.boundaries[number];
        boundary.enter(lexer, *offset);
        index - self.first - STRIDE * number
    }

    #[inline]
    pub(super) fn placed(&self) -> Placed<'_, E> {
        Placed { segment: &self.segment, base: self.base, first: self.first }
    }
}
