//! Changing a lexer's mode by hand.

use super::iterator::Lexer;
use super::lexicon::Lexicon;
use super::modes::{Mode, ModeStack, Modes, Then};

/// For token types with `#[lexer(modes(..))]`. `M` is the enum named after the token type, such
/// as `TokenMode`.
impl<'s, T, M: Mode, const DEPTH: usize> Lexer<'s, T>
where
    T: Lexicon<'s, __Modes = ModeStack<M, DEPTH>>,
{
    /// The mode in which the next token will be read.
    #[inline]
    pub fn mode(&self) -> M {
        self.modes.current()
    }

    /// Saves the current mode and enters `mode`.
    ///
    /// If the stack is full it changes nothing and returns `false`. In a callback, that also makes
    /// the lexeme an error.
    #[inline]
    pub fn push_mode(&mut self, mode: M) -> bool {
        self.modes.apply(Then::Push(mode), self.place.span())
    }

    /// Returns to the mode that was saved last.
    ///
    /// If none was, it changes nothing and returns `false`. In a callback, that also makes the
    /// lexeme an error.
    #[inline]
    pub fn pop_mode(&mut self) -> bool {
        self.modes.apply(Then::Pop, self.place.span())
    }

    /// Replaces the current mode, and leaves the saved ones alone.
    #[inline]
    pub fn set_mode(&mut self, mode: M) {
        self.modes.apply(Then::Switch(mode), self.place.span());
    }
}
