//! The one hook through which a lexer reaches the layer around it.

use core::panic::RefUnwindSafe;

use super::lines::Location;
use super::place::Span;

/// What holds the input of which a lexer's source is only a part. Offsets count in that source.
pub(crate) trait Host<S: ?Sized>: Sync + RefUnwindSafe {
    /// The source, with `len` bytes if the lexeme at `start` may have them. Also whether more may
    /// follow it, and what that makes of the callback that asked.
    fn extend(&self, start: usize, len: usize) -> (&S, bool, Sight);

    /// Notes that the running callback has missed text.
    fn miss(&self);

    /// Whether the result of the callback that has just run stands, given the lexeme it has left.
    fn review(&self, lexeme: Span, gave_up: bool) -> bool;

    /// The location of the source's start, or of the open push at this offset of the input.
    fn recall(&self, push: Option<usize>) -> Option<Location>;
}

/// How well a callback has seen the text that it asked for, from best to worst.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Sight {
    /// It has asked for nothing that was not at hand.
    Unasked,
    /// It got all that it asked for, or all that there is.
    Clear,
    /// It got a part, which was enough unless it gives up.
    Cut,
    /// It has missed text, so its result is void.
    Missed,
}

impl Sight {
    #[inline]
    pub(crate) fn suffices(self, gave_up: bool) -> bool {
        self < if gave_up { Self::Cut } else { Self::Missed }
    }
}
