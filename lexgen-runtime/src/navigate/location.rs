//! The line and column of a lexeme.

use crate::dfa::steps;
use crate::lexer::lexer::Lexer;
use crate::lexer::lexicon::Lexicon;
use crate::position::bookmark::SharedBookmark;
use crate::position::lines::Lines;
use crate::position::location::Location;

impl<'s, T: Lexicon<'s>> Lexer<'s, T> {
    /// The line and column at which the current lexeme starts.
    ///
    /// A leading byte-order mark takes no column, and both halves of a CRLF have the same one.
    /// The lexer remembers the answer and counts on from there, so asking at every token takes
    /// linear time overall.
    #[inline]
    pub fn location(&mut self) -> Location {
        steps::count(self.uncounted());
        self.locate()
    }

    #[inline]
    pub(crate) fn locate(&mut self) -> Location {
        self.notes.reads.note_position_used();
        let (bookmark, location) = self.lines().locate(self.notes.bookmark.get(), self.place.start);
        self.notes.bookmark = SharedBookmark::new(Some(bookmark));
        location
    }

    /// How many bytes lie between the bookmark and the current lexeme.
    #[inline(always)]
    pub(super) fn uncounted(&self) -> usize {
        self.place.start.abs_diff(self.notes.bookmark.get().map_or(0, |it| it.offset))
    }

    /// The source, for counting its lines.
    #[inline(always)]
    pub(crate) fn lines(&self) -> Lines<'s> {
        Lines::new(self.source, self.notes.host.map_or(Location::FIRST, |it| it.first_location()))
    }
}
