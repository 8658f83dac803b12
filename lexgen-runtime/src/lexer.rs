//! The lexer that users hold.

use core::fmt;
use core::ops::Range;

use crate::action::Fault;
use crate::diagnose::Burst;
use crate::lexicon::Lexicon;
use crate::location::Mark;
use crate::modes::Modes;
use crate::source::Source;
use crate::spanned::SpannedIter;
use crate::supply::Supply;
use crate::table::Guard;

/// Where a lexeme lies in its source, in bytes.
pub type Span = Range<usize>;

/// An iterator over the tokens of a source.
///
/// Text that no rule matches is one `Err`, and lexing goes on after it.
#[repr(C)] // A stream relies on the layout not depending on the token's lifetime.
pub struct Lexer<'s, T: Lexicon<'s>> {
    /// State of your own, which callbacks can read and change.
    pub extras: T::Extras,
    pub(crate) cursor: Cursor<'s, T::Source>,
    pub(crate) modes: T::__Modes,
    pub(crate) guard: T::__Guard,
    pub(crate) fault: Option<Fault>,
    pub(crate) burst: Burst,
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
    /// In a stream, the offset in the input at which `source` starts.
    pub(crate) base: usize,
    /// In a stream's callback, the way to more text.
    pub(crate) supply: Option<&'s dyn Supply<S>>,
    /// Whether this is a clone that a stream's callback has made, and not the stream's own lexer.
    pub(crate) is_copy: bool,
}

impl<'s, S: Source + ?Sized> Cursor<'s, S> {
    #[inline]
    pub(crate) fn new(source: &'s S, partial: bool) -> Self {
        Self {
            source,
            partial,
            start: 0,
            end: 0,
            mark: Mark::START,
            base: 0,
            supply: None,
            is_copy: false,
        }
    }

    #[inline]
    pub(crate) fn part(&self, range: Range<usize>) -> S::Slice<'s> {
        self.source.slice(range).expect("a lexeme begins and ends at boundaries")
    }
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
        Self::at(Cursor::new(source, false), extras)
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
        Self::at(Cursor::new(source, true), extras)
    }

    #[inline]
    fn at(cursor: Cursor<'s, T::Source>, extras: T::Extras) -> Self {
        Self {
            extras,
            cursor,
            modes: Modes::INITIAL,
            guard: Guard::IDLE,
            fault: None,
            burst: Burst::NONE,
        }
    }

    /// The whole source.
    #[inline]
    pub fn source(&self) -> &'s T::Source {
        let cursor = self.cursor.extended(usize::MAX);
        if cursor.base != 0 || cursor.partial {
            cursor.spoil();
        }
        cursor.source
    }

    /// Where the current lexeme lies in the source.
    #[inline]
    pub fn span(&self) -> Span {
        let Cursor { base, start, end, .. } = self.cursor;
        base.wrapping_add(start)..base.wrapping_add(end)
    }

    /// The current lexeme.
    #[inline]
    pub fn slice(&self) -> <T::Source as Source>::Slice<'s> {
        self.cursor.part(self.cursor.start..self.cursor.end)
    }

    /// The source after the current lexeme.
    #[inline]
    pub fn remainder(&self) -> <T::Source as Source>::Slice<'s> {
        let cursor = self.cursor.extended(usize::MAX);
        cursor.part(cursor.end..cursor.source.len())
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
        let end = self.cursor.end.saturating_add(n);
        self.cursor = self.cursor.extended(end);
        let Cursor { source, supply, .. } = self.cursor;
        self.cursor.end = match supply {
            _ if source.is_boundary(end) => end,
            Some(stream) if end > source.len() => {
                stream.spoil();
                source.len()
            }
            _ => bad_bump(n, self.span().end, end > source.len()),
        };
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
fn bad_bump(n: usize, from: usize, is_past_end: bool) -> ! {
    let problem =
        if is_past_end { "pass the end of the source" } else { "stop inside a character" };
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
        Self { extras: self.extras.clone(), cursor: self.cursor.copy(), ..*self }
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
