//! The lexer that users hold.

use core::fmt;

use super::last_error::LastError;
use super::layers::{Hooks, Layers, Need, Outside};
use super::lexicon::Lexicon;
use super::modes::Modes;
use super::place::{Place, Span};
use super::source::Source;
use crate::dfa::guard::Failures;
use crate::dfa::input::Input;

/// An iterator over the tokens of a source.
///
/// Text that no rule matches is one `Err`, and lexing goes on after it.
///
/// ```
/// # use lexgen_runtime::Lexer;
/// #[derive(Lexer, Debug, PartialEq)]
/// #[lexer(skip " ")]
/// enum Token {
///     #[regex("[a-z]+")]
///     Word,
/// }
///
/// let mut lex = Token::lexer("one ? two");
/// assert_eq!(lex.next(), Some(Ok(Token::Word)));
/// assert_eq!((lex.slice(), lex.span(), lex.remainder()), ("one", 0..3, " ? two"));
/// assert!(lex.eq([Err(()), Ok(Token::Word)]));
/// ```
#[repr(C)] // The layout must not depend on the token's lifetime.
pub struct Lexer<'s, T: Lexicon<'s>> {
    pub(crate) source: &'s T::Source,
    pub(crate) place: Place,
    pub(crate) last_error: LastError,
    /// What the layers around the core keep here.
    pub(crate) notes: <Outside as Layers>::Notes<'s, T::Source>,
    pub(crate) guard: T::__Guard,
    /// State of your own, which callbacks can read and change.
    pub extras: T::Extras,
    pub(crate) modes: T::__Modes,
}

impl<'s, T: Lexicon<'s>> Lexer<'s, T> {
    /// A lexer at the start of `source`.
    #[inline]
    pub fn new(source: &'s T::Source) -> Self
    where
        T::Extras: Default,
    {
        Self::at(source, Place::new(false), T::Extras::default())
    }

    /// A lexer at the start of `source`, whose callbacks start with `extras`.
    #[inline]
    pub fn with_extras(source: &'s T::Source, extras: T::Extras) -> Self {
        Self::at(source, Place::new(false), extras)
    }

    /// A lexer for the first part of a text whose rest has not arrived.
    ///
    /// It gives only the tokens that no further text could change. Then it gives `None`, with an
    /// empty [`span`](Self::span) where the undecided text begins. Go on from there with
    /// [`save_state`](Self::save_state) and [`resume`](Self::resume).
    ///
    /// A lexeme also stays undecided if its callback asks for text that has not arrived, or rejects
    /// it after taking the [`remainder`](Self::remainder). That callback will run again. One that
    /// accepts after taking the `remainder` keeps its result.
    #[inline]
    pub fn new_partial(source: &'s T::Source) -> Self
    where
        T::Extras: Default,
    {
        Self::at(source, Place::new(true), T::Extras::default())
    }

    /// Like [`new_partial`](Self::new_partial), with the callbacks starting with `extras`.
    #[inline]
    pub fn partial_with_extras(source: &'s T::Source, extras: T::Extras) -> Self {
        Self::at(source, Place::new(true), extras)
    }

    #[inline]
    pub(crate) fn at(source: &'s T::Source, place: Place, extras: T::Extras) -> Self {
        let (last_error, notes, guard) = (LastError::NONE, Default::default(), Failures::NONE);
        Self { source, place, last_error, notes, guard, extras, modes: Modes::INITIAL }
    }

    /// The whole source.
    #[inline]
    pub fn source(&self) -> &'s T::Source {
        self.reveal(Need::WholeInput).0
    }

    /// Where the current lexeme lies in the source.
    #[inline]
    pub fn span(&self) -> Span {
        self.note_position_used();
        self.place.span()
    }

    /// The current lexeme.
    #[inline(always)]
    pub fn slice(&self) -> <T::Source as Source>::Slice<'s> {
        part(self.source, self.place.start..self.place.end)
    }

    /// The source after the current lexeme.
    #[inline]
    pub fn remainder(&self) -> <T::Source as Source>::Slice<'s> {
        let (source, _) = self.reveal(Need::Rest);
        part(source, self.place.end..source.len())
    }

    /// The first `n` bytes of the [`remainder`](Self::remainder), and the rest of a character that
    /// they end in. It is shorter only where the remainder is.
    ///
    /// In a callback of a stream this waits for those bytes alone, where `remainder` waits for as
    /// many as a lexeme may have.
    #[inline]
    pub fn ahead(&self, n: usize) -> <T::Source as Source>::Slice<'s> {
        let len = self.place.end.saturating_add(n);
        let (source, _) = self.reveal(Need::UpTo(len));
        part(source, self.place.end..source.cut(len).len())
    }

    /// Adds the next `n` bytes to the current lexeme.
    ///
    /// # Panics
    ///
    /// If that would pass the end of the source or stop inside a character. The lexer is then as
    /// it was. A partial lexer's callback may pass the end, which leaves its lexeme undecided.
    #[inline]
    #[track_caller]
    pub fn bump(&mut self, n: usize) {
        let end = self.make_room(self.place.end.saturating_add(n));
        if !self.source.is_boundary(end) {
            bad_bump(n, self.place.span().end, end > self.source.len());
        }
        self.place.end = end;
    }

    #[inline(always)]
    pub(crate) fn input(&self) -> Input<'s> {
        self.place.input(self.source.raw())
    }
}

#[inline(always)]
pub(crate) fn part<S: Source + ?Sized>(source: &S, span: Span) -> S::Slice<'_> {
    source.slice(span).expect("a lexeme begins and ends at boundaries")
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
        T::__lex::<0>(self)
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
