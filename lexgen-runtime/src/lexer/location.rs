//! The line and column of a lexeme.

use super::iterator::Lexer;
use super::lexicon::Lexicon;
use super::lines::{Location, SharedMark};
use crate::scan::steps;

impl<'s, T: Lexicon<'s>> Lexer<'s, T> {
    /// The line and column at which the current lexeme starts.
    ///
    /// A leading byte-order mark takes no column, and both halves of a CRLF have the same one.
    /// The lexer remembers the answer and counts on from there, so asking at every token takes
    /// linear time overall.
    #[inline]
    pub fn location(&mut self) -> Location {
        steps::count(self.place.start.abs_diff(self.mark.get().map_or(0, |mark| mark.offset)));
        self.locate()
    }

    #[inline]
    pub(crate) fn locate(&mut self) -> Location {
        self.watch.note_behind();
        let (mark, location) = self.text().locate(self.mark.get(), self.place.start);
        self.mark = SharedMark::new(Some(mark));
        location
    }
}
