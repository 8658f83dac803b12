//! Gives callbacks the text that they ask for, and voids the result of one that did not get it.

use std::io::{self, Read};

use super::{Place, Window};
use crate::source::Source;
use crate::stream::StreamError;
use crate::supply::Review;

/// How the running callback has fared, from best to worst.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Sight {
    /// It has asked for nothing.
    #[default]
    Unasked,
    /// It got all that it asked for, or all that there is.
    Clear,
    /// It got as much as a lexeme may have, which is enough unless it gives up.
    Limited,
    /// It has missed text.
    Spoiled,
    /// It has made the lexeme too long.
    Overlong,
    /// The reader failed under it.
    Failed,
}

impl<S: Source + ?Sized, R: Read> Window<S, R> {
    #[inline(always)]
    pub(crate) fn forget_callbacks(&self) {
        self.sight.set(Sight::Unasked);
    }

    #[inline(always)]
    pub(crate) fn was_asked(&self) -> bool {
        self.sight.get() != Sight::Unasked
    }

    fn note(&self, sight: Sight) {
        self.sight.set(self.sight.get().max(sight));
    }

    pub(crate) fn extend(&self, start: usize, len: usize) -> (&S, bool) {
        loop {
            let (text, partial) = self.view(start);
            let sight = if text.len() >= len || !partial || self.closed {
                Sight::Clear
            } else if self.is_past_limit(start, text.len()) {
                Sight::Limited
            } else if let Err(error) = self.read() {
                self.failure.set(Some(error));
                Sight::Failed
            } else {
                continue;
            };
            self.note(sight);
            return (text, partial);
        }
    }

    pub(crate) fn spoil(&self) {
        self.note(Sight::Spoiled);
    }

    #[inline]
    pub(crate) fn review(&self, start: usize, end: usize, rejected: bool) -> Review<'_, S> {
        match self.sight.get() {
            Sight::Unasked => return Review::Unconcerned,
            _ if self.is_past_limit(start, end) => self.note(Sight::Overlong),
            Sight::Limited if rejected => self.spoil(),
            _ => {}
        }
        // The lexer is shown no more than it must be, or it would never pause to have text dropped.
        if end > self.shown.get().0 {
            self.shown.set((end, true));
        }
        if self.sight.get() >= Sight::Spoiled {
            return Review::Void;
        }
        self.forget_callbacks();
        let (source, partial) = self.shown();
        Review::Satisfied { source, partial }
    }

    /// The error that stands in for the result of a callback.
    #[cold]
    pub(crate) fn explain_void(&mut self, place: &mut Place) -> StreamError {
        if self.sight.get() == Sight::Spoiled {
            let (offset, location) = place.locate(self.buffer.text(), place.start);
            return StreamError::OutOfView { offset, location, limit: self.limit };
        }
        place.end = place.start;
        if self.sight.get() == Sight::Failed {
            let error = self.failure.take();
            return StreamError::Io(error.unwrap_or_else(|| io::ErrorKind::Other.into()));
        }
        self.shown.set((place.start, true));
        self.too_long(place)
    }
}
