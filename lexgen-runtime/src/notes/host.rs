//! Where more text comes from, when a lexer's source is only a part of its input.

use core::panic::RefUnwindSafe;

use super::reads::Shortfall;
use crate::lexer::place::Span;
use crate::position::location::Location;

/// What holds the input. Offsets count in the lexer's source.
pub(crate) trait Host<S: ?Sized>: Sync + RefUnwindSafe {
    /// The source, with `len` bytes if the lexeme at `start` may have them. Also whether more may
    /// follow it, and what the callback that asked has had to do without. That is `if_cut`
    /// where the limit holds text back.
    fn extend(&self, start: usize, len: usize, if_cut: Shortfall) -> (&S, bool, Shortfall);

    /// Notes that the running callback has missed text. A clone cannot tell its lexer, but can this.
    fn miss(&self);

    /// Whether it has, or a clone of its lexer has.
    fn has_missed(&self) -> bool;

    /// Whether the result of the callback that has just run stands, given the lexeme it has left.
    fn review(&self, lexeme: Span, gave_up: bool) -> bool;

    /// The location of the source's start.
    fn first_location(&self) -> Location;

    /// The location of the open push at this offset of the input, whose text has been dropped.
    fn push_location(&self, offset: usize) -> Option<Location>;
}
