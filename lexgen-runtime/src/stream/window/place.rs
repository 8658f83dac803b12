//! The lexer's place in the window, while the window moves.

use crate::lexer::{Cursor, Lexer};
use crate::lexicon::Lexicon;
use crate::location::{Location, Mark};
use crate::modes::Modes;
use crate::source::Source;
use crate::table::Guard;

/// Plain numbers, so that code out of line never learns the lexer's address.
pub(crate) struct Place {
    /// The offset in the input at which the window starts.
    pub(super) base: usize,
    pub(super) start: usize,
    pub(super) end: usize,
    pub(super) mark: Mark,
    /// Whether the text that the lexer is shown ends only because what follows is not UTF-8.
    pub(super) is_cut_short: bool,
}

impl Place {
    /// Leaves the lexer with no reference into the window.
    #[inline(always)]
    pub(crate) fn take<'s, T: Lexicon<'s>>(lexer: &mut Lexer<'s, T>) -> Self {
        let Cursor { base, start, end, mark, .. } = lexer.cursor;
        (lexer.cursor.source, lexer.cursor.supply) = (T::Source::empty(), None);
        Self { base, start, end, mark, is_cut_short: false }
    }

    #[inline(always)]
    pub(crate) fn restore<'s, T: Lexicon<'s>>(
        self,
        lexer: &mut Lexer<'s, T>,
        source: &'s T::Source,
        partial: bool,
    ) {
        let Self { base, start, end, mark, is_cut_short } = self;
        if base != lexer.cursor.base {
            // Learning again what the guard knew costs no more than the text that was dropped.
            (lexer.guard, lexer.fault) = (Guard::IDLE, None);
        }
        if is_cut_short {
            // The rest of the input may well have closed the modes that are open.
            lexer.modes.report_unclosed();
        }
        lexer.cursor = Cursor { start, end, mark, base, ..Cursor::new(source, partial) };
    }

    /// The offset in the input, and the location, of `offset` in the window's `text`.
    pub(super) fn locate<S: Source + ?Sized>(&self, text: &S, offset: usize) -> (usize, Location) {
        (self.base.wrapping_add(offset), self.mark.moved(text, offset).1)
    }
}
