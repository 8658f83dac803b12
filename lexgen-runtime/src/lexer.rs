//! The lexer that users hold.

use core::fmt;
use core::ops::Range;

use crate::action::Fault;
use crate::lexicon::Lexicon;
use crate::location::Mark;
use crate::modes::Modes;
use crate::source::Source;
use crate::spanned::SpannedIter;
use crate::table::Guard;

/// Where a lexeme lies in its source, in bytes.
pub type Span = Range<usize>;

/// An iterator over the tokens of a source.
///
/// Text that no rule matches is one `Err`, and lexing goes on after it.
pub struct Lexer<'s, T: Lexicon<'s>> {
    /// State of your own, which callbacks can read and change.
    pub extras: T::Extras,
    pub(crate) cursor: Cursor<'s, T::Source>,
    pub(crate) modes: T::__Modes,
    pub(crate) guard: T::__Guard,
    pub(crate) fault: Option<Fault>,
}

/// A place in a source: all that a lexer keeps when it morphs.
pub(crate) struct Cursor<'s, S: ?Sized> {
    pub(crate) source: &'s S,
    /// Whether more text may follow `source`.
    pub(crate) partial: bool,
    pub(crate) start: usize,
    pub(crate) end: usize,
    /// The place whose location was asked for last.
    pub(crate) mark: Mark,
}

impl<S: ?Sized> Copy for Cursor<'_, S> {}

impl<S: ?Sized> Clone for Cursor<'_, S> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<'s, T: Lexicon<'s>> Lexer<'s, T> {
    /// A lexer at the start of `source`.
    #[inline]
    pub fn new(source: &'s T::Source) -> Self
    where
        T::Extras: Default,
    {
        Self::with_extras(source, T::Extras::default())
    }

    /// A lexer at the start of `source`, whose callbacks start with `extras`.
    #[inline]
    pub fn with_extras(source: &'s T::Source, extras: T::Extras) -> Self {
        Self::at(Cursor { source, partial: false, start: 0, end: 0, mark: Mark::START }, extras)
    }

    /// A lexer for the first part of a text whose rest has not arrived.
    ///
    /// It gives only the tokens that no further text could change. Then it gives `None`, with an
    /// empty [`span`](Self::span) where the undecided text begins.
    #[inline]
    pub fn new_partial(source: &'s T::Source) -> Self
    where
        T::Extras: Default,
    {
        Self::partial_with_extras(source, T::Extras::default())
    }

    /// Like [`new_partial`](Self::new_partial), with the callbacks starting with `extras`.
    #[inline]
    pub fn partial_with_extras(source: &'s T::Source, extras: T::Extras) -> Self {
        Self::at(Cursor { source, partial: true, start: 0, end: 0, mark: Mark::START }, extras)
    }

    #[inline]
    fn at(cursor: Cursor<'s, T::Source>, extras: T::Extras) -> Self {
        Self { extras, cursor, modes: Modes::INITIAL, guard: Guard::IDLE, fault: None }
    }

    /// The whole source.
    #[inline]
    pub fn source(&self) -> &'s T::Source {
        self.cursor.source
    }

    /// Where the current lexeme lies in the source.
    #[inline]
    pub fn span(&self) -> Span {
        self.cursor.start..self.cursor.end
    }

    /// The current lexeme.
    #[inline]
    pub fn slice(&self) -> <T::Source as Source>::Slice<'s> {
        self.part(self.cursor.start..self.cursor.end)
    }

    /// The source after the current lexeme.
    #[inline]
    pub fn remainder(&self) -> <T::Source as Source>::Slice<'s> {
        self.part(self.cursor.end..self.cursor.source.len())
    }

    #[inline]
    fn part(&self, range: Range<usize>) -> <T::Source as Source>::Slice<'s> {
        self.cursor.source.slice(range).expect("a lexeme begins and ends at boundaries")
    }

    /// Adds the next `n` bytes to the current lexeme.
    ///
    /// # Panics
    ///
    /// If that would pass the end of the source or stop inside a character. The lexer is then as
    /// it was.
    #[inline]
    #[track_caller]
    pub fn bump(&mut self, n: usize) {
        let Cursor { source, end, .. } = self.cursor;
        match end.checked_add(n) {
            Some(end) if source.is_boundary(end) => self.cursor.end = end,
            _ => bad_bump(n, end, source.len()),
        }
    }

    /// An iterator that gives each token with its span.
    #[inline]
    pub fn spanned(self) -> SpannedIter<'s, T> {
        SpannedIter::new(self)
    }

    /// A lexer for another token type, at the same lexeme, with the extras converted.
    ///
    /// Like all the `morph` methods, it starts in the other type's first mode.
    #[inline]
    pub fn morph<U>(self) -> Lexer<'s, U>
    where
        U: Lexicon<'s, Source = T::Source>,
        T::Extras: Into<U::Extras>,
    {
        self.morph_map_extras(Into::into)
    }

    /// Like [`morph`](Self::morph), with `extras` in place of the present ones.
    #[inline]
    pub fn morph_with_extras<U>(self, extras: U::Extras) -> Lexer<'s, U>
    where
        U: Lexicon<'s, Source = T::Source>,
    {
        Lexer::at(self.cursor, extras)
    }

    /// Like [`morph`](Self::morph), with the extras converted by `convert`.
    #[inline]
    pub fn morph_map_extras<U, F>(self, convert: F) -> Lexer<'s, U>
    where
        U: Lexicon<'s, Source = T::Source>,
        F: FnOnce(T::Extras) -> U::Extras,
    {
        Lexer::at(self.cursor, convert(self.extras))
    }

    /// Like [`morph`](Self::morph), with default extras in place of the present ones.
    #[inline]
    pub fn morph_default_extras<U>(self) -> Lexer<'s, U>
    where
        U: Lexicon<'s, Source = T::Source>,
        U::Extras: Default,
    {
        self.morph_with_extras(U::Extras::default())
    }
}

#[cold]
#[track_caller]
fn bad_bump(n: usize, from: usize, len: usize) -> ! {
    let problem = if n > len.saturating_sub(from) {
        "pass the end of the source"
    } else {
        "stop inside a character"
    };
    panic!("bump({n}) from offset {from} would {problem}")
}

impl<'s, T: Lexicon<'s>> Iterator for Lexer<'s, T> {
    type Item = Result<T, T::Error>;

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        T::lex(self)
    }
}

impl<'s, T: Lexicon<'s, Extras: Clone>> Clone for Lexer<'s, T> {
    #[inline]
    fn clone(&self) -> Self {
        Self { extras: self.extras.clone(), ..*self }
    }
}

impl<'s, T: Lexicon<'s, Extras: fmt::Debug>> fmt::Debug for Lexer<'s, T> {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.debug_struct("Lexer")
            .field("span", &self.span())
            .field("slice", &self.slice())
            .field("extras", &self.extras)
            .finish_non_exhaustive()
    }
}
