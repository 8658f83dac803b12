//! Looking ahead and going back, for parsers.

use core::{fmt, ptr};

use crate::action::Fault;
use crate::lexer::{Cursor, Lexer, Span};
use crate::lexicon::Lexicon;

/// A place to [`rewind`](Lexer::rewind) to, with the modes and extras that held there.
///
/// It is `Copy` if the extras are.
pub struct Checkpoint<'s, T: Lexicon<'s>> {
    extras: T::Extras,
    cursor: Cursor<'s, T::Source>,
    modes: T::__Modes,
    guard: T::__Guard,
    fault: Option<Fault>,
}

impl<'s, T: Lexicon<'s, Extras: Copy>> Copy for Checkpoint<'s, T> {}

impl<'s, T: Lexicon<'s, Extras: Clone>> Clone for Checkpoint<'s, T> {
    fn clone(&self) -> Self {
        Self { extras: self.extras.clone(), ..*self }
    }
}

impl<'s, T: Lexicon<'s>> fmt::Debug for Checkpoint<'s, T> {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let span = self.cursor.start..self.cursor.end;
        out.debug_struct("Checkpoint").field("span", &span).finish_non_exhaustive()
    }
}

impl<'s, T: Lexicon<'s, Extras: Clone>> Lexer<'s, T> {
    /// The next token and its span. Nothing changes: its callback runs on a clone of the extras,
    /// and again when [`next`](Iterator::next) reads the token.
    #[inline]
    pub fn peek(&self) -> Option<(Result<T, T::Error>, Span)> {
        self.clone().spanned().next()
    }

    /// Remembers the current lexeme, the modes and a clone of the extras.
    #[inline]
    pub fn checkpoint(&self) -> Checkpoint<'s, T> {
        let Self { cursor, modes, guard, fault, .. } = *self;
        Checkpoint { extras: self.extras.clone(), cursor, modes, guard, fault }
    }

    /// Goes back, or forward, to `checkpoint`.
    #[inline]
    pub fn rewind(&mut self, checkpoint: Checkpoint<'s, T>) {
        let Checkpoint { extras, mut cursor, modes, guard, fault } = checkpoint;
        // Lines that were counted since the checkpoint need not be counted again.
        let distance = |offset: usize| offset.abs_diff(cursor.start);
        if ptr::eq(self.cursor.source, cursor.source)
            && distance(self.cursor.mark.offset) < distance(cursor.mark.offset)
        {
            cursor.mark = self.cursor.mark;
        }
        *self = Self { extras, cursor, modes, guard, fault, burst: self.burst };
    }
}
