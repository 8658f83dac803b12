//! The line and column of a lexeme, or of any offset.

use crate::dfa::steps;
use crate::lexer::layers::{Hooks, Need};
use crate::lexer::lexer::Lexer;
use crate::lexer::lexicon::Lexicon;
use crate::lexer::source::Source;
use crate::position::bookmark::SharedBookmark;
use crate::position::lines::Lines;
use crate::position::location::Location;

impl<'s, T: Lexicon<'s>> Lexer<'s, T> {
    /// The line and column at which the current lexeme starts.
    ///
    /// A leading byte-order mark takes no column, and both halves of a CRLF have the same one.
    /// The lexer remembers the answer and counts on from there, so asking at every token takes
    /// linear time overall.
    ///
    /// That is why it takes `&mut self`. In a callback, bind the answer before you use the extras:
    /// `let at = lex.location(); lex.extras.push(at)`.
    #[inline]
    pub fn location(&mut self) -> Location {
        steps::count(self.uncounted());
        self.locate()
    }

    /// The line and column at any `offset` of the source, such as a span's start or end. An offset
    /// inside a character has that character's.
    ///
    /// It counts from the place that was asked for last, forwards or backwards. Going back past a
    /// line's end, it reads that line again to find the column.
    ///
    /// ```
    /// # use lexgen_runtime::Lexer;
    /// #[derive(Lexer)]
    /// enum Token {
    ///     #[regex(r"\w+|\s")]
    ///     Any,
    /// }
    ///
    /// let mut lex = Token::lexer("one\ntwo");
    /// assert_eq!([7, 1].map(|offset| lex.location_at(offset).to_string()), ["2:4", "1:2"]);
    /// ```
    ///
    /// # Panics
    ///
    /// If `offset` is past the end of the input. In a callback, text that has not arrived or that a
    /// stream has dropped is [missing](Self::text_was_missing) instead.
    #[inline]
    #[track_caller]
    pub fn location_at(&mut self, offset: usize) -> Location {
        let Some(at) = offset.checked_sub(self.place.origin) else {
            self.miss();
            return self.location();
        };
        let (mut source, mut partial) = self.reveal(Need::UpTo(at));
        // Only the next byte tells whether a CR ends a line.
        if source.raw().get(at.wrapping_sub(1)) == Some(&b'\r') {
            (source, partial) = self.reveal(Need::UpTo(at + 1));
        }
        if at > source.len() && partial && self.notes.reads.in_callback() {
            self.miss();
            return self.location();
        }
        assert!(at <= source.len(), "offset {offset} is past the end of the source");
        (self.source, self.place.partial) = (source, partial);
        steps::count(at.abs_diff(self.counted()));
        self.locate_at((0..=at).rfind(|&at| source.is_boundary(at)).unwrap_or(0))
    }

    #[inline]
    pub(crate) fn locate(&mut self) -> Location {
        self.locate_at(self.place.start)
    }

    #[inline]
    fn locate_at(&mut self, at: usize) -> Location {
        self.notes.reads.note_position_used();
        let (bookmark, location) = self.lines().locate(self.notes.bookmark.get(), at);
        self.notes.bookmark = SharedBookmark::new(Some(bookmark));
        location
    }

    /// Moves the bookmark to the current lexeme, for the copies of this lexer.
    #[inline]
    pub(super) fn share_bookmark(&self) {
        let bookmark = &self.notes.bookmark;
        bookmark.share(self.lines().locate(bookmark.get(), self.place.start).0);
    }

    /// The offset of the bookmark.
    #[inline(always)]
    pub(super) fn counted(&self) -> usize {
        self.notes.bookmark.get().map_or(0, |it| it.offset)
    }

    /// How many bytes lie between the bookmark and the current lexeme.
    #[inline(always)]
    pub(super) fn uncounted(&self) -> usize {
        self.place.start.abs_diff(self.counted())
    }

    /// The source, for counting its lines.
    #[inline(always)]
    pub(crate) fn lines(&self) -> Lines<'s> {
        Lines::new(self.source, self.notes.host.map_or(Location::FIRST, |it| it.first_location()))
    }
}
