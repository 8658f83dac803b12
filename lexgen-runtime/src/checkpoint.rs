//! Looking ahead and going back, for parsers.

use crate::lexer::{Lexer, Span};
use crate::lexicon::Lexicon;

/// A place to [`rewind`](Lexer::rewind) to, with the modes and extras that held there.
pub struct Checkpoint<'s, T: Lexicon<'s>>(Lexer<'s, T>);

impl<'s, T: Lexicon<'s, Extras: Clone>> Clone for Checkpoint<'s, T> {
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }
}

impl<'s, T: Lexicon<'s, Extras: Clone>> Lexer<'s, T> {
    /// The next token and its span. Nothing changes: its callback runs on a clone of the extras.
    pub fn peek(&self) -> Option<(Result<T, T::Error>, Span)> {
        self.clone().spanned().next()
    }

    /// Remembers the current lexeme, the modes and a clone of the extras.
    pub fn checkpoint(&self) -> Checkpoint<'s, T> {
        Checkpoint(self.clone())
    }

    /// Goes back, or forward, to `checkpoint`.
    pub fn rewind(&mut self, checkpoint: Checkpoint<'s, T>) {
        *self = checkpoint.0;
    }
}
