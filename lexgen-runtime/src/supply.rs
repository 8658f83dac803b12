//! The little that a lexer knows of the stream behind it, if there is one.
//!
//! A stream shows its lexer a window of the input. A callback may need more than that, and cannot
//! be run twice, so whatever lets it see past the lexeme asks the stream first.

use core::panic::RefUnwindSafe;

use crate::lexer::{Cursor, Lexer};
use crate::lexicon::Lexicon;
use crate::source::Source;

/// Implemented by the derive for the token type that borrows for `'static`.
pub trait Rebind<'s> {
    /// The same type, borrowing for `'s`.
    type Token;

    /// Whether lexing runs any of the user's code.
    const HAS_CALLBACKS: bool;

    /// The action that drops a lexeme and does nothing else.
    const SKIP: Option<u32>;
}

/// A stream, as a callback reaches it. Offsets count from the start of the window.
pub(crate) trait Supply<S: ?Sized>: Sync + RefUnwindSafe {
    /// The window, read on to `len` bytes if the input and the limit of the lexeme at `start`
    /// allow, and whether more may follow it.
    fn extend(&self, start: usize, len: usize) -> (&S, bool);

    /// Notes that a callback has missed text in a way that reading on cannot mend.
    fn spoil(&self);

    /// Judges the callback that has just run on the lexeme `start..end`.
    fn review(&self, start: usize, end: usize, rejected: bool) -> Review<'_, S>;
}

/// What a stream makes of a callback.
#[cfg_attr(not(feature = "std"), expect(dead_code))]
pub(crate) enum Review<'s, S: ?Sized> {
    /// It asked for nothing.
    Unconcerned,
    /// It saw enough. The lexer goes on with this source.
    Satisfied { source: &'s S, partial: bool },
    /// It did not, so its result must not be used.
    Void,
}

impl<'s, S: Source + ?Sized> Cursor<'s, S> {
    /// This cursor, with a source of `len` bytes if a stream can supply them.
    #[inline(always)]
    pub(crate) fn extended(mut self, len: usize) -> Self {
        if let Some(supply) = self.supply {
            (self.source, self.partial) = supply.extend(self.start, len.max(self.end));
        }
        self
    }

    /// The cursor of a clone, which may lex on by itself.
    #[inline(always)]
    pub(crate) fn copy(self) -> Self {
        Self { is_copy: self.supply.is_some(), ..self.extended(usize::MAX) }
    }

    /// Tells the stream, if there is one, that a callback has missed text.
    #[inline(always)]
    pub(crate) fn spoil(&self) {
        if let Some(supply) = self.supply {
            supply.spoil();
        }
    }

    /// After a callback, whether its result stands. `was_copy` is from before the callback, which
    /// may have put a clone in the lexer's place.
    #[inline(always)]
    pub(crate) fn settle(&mut self, was_copy: bool, rejected: bool) -> bool {
        let Some(supply) = self.supply.filter(|_| !was_copy) else { return true };
        self.is_copy = false;
        match supply.review(self.start, self.end, rejected) {
            Review::Unconcerned => {}
            Review::Satisfied { source, partial } => {
                (self.source, self.partial) = (source, partial)
            }
            Review::Void => return false,
        }
        true
    }
}

impl<'s, T: Lexicon<'s>> Lexer<'s, T> {
    /// The first `n` bytes of the [`remainder`](Self::remainder), and the rest of a character that
    /// they end in. It is shorter only where the remainder is.
    ///
    /// In a callback of a stream this waits for those bytes alone, where `remainder` waits for as
    /// many as a lexeme may have.
    #[inline]
    pub fn ahead(&self, n: usize) -> <T::Source as Source>::Slice<'s> {
        let len = self.cursor.end.saturating_add(n);
        let cursor = self.cursor.extended(len);
        cursor.part(cursor.end..cursor.source.cut(len).len())
    }
}
