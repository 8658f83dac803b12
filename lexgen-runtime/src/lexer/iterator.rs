//! The lexer that users hold.

use core::sync::atomic::Ordering::Relaxed;
use core::{fmt, ptr};

use super::fault::Fault;
use super::host::{Host, Sight};
use super::lexicon::{FOR_ITERATORS, Lexicon};
use super::lines::{Location, Mark, SharedMark, Text};
use super::modes::Modes;
use super::place::{Place, Span};
use super::source::Source;
use super::watch::Watch;
use crate::scan::guard::Guard;
use crate::scan::input::Input;
use crate::scan::tables::Tables;

/// What the guard of another token type knew, kept until the lexer morphs back.
pub(crate) type Parked = (&'static Tables, (usize, u64));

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
    pub(crate) watch: Watch,
    pub(crate) host: Option<&'s dyn Host<T::Source>>,
    pub(crate) fault: Fault,
    pub(crate) mark: SharedMark,
    pub(crate) parked: Option<Parked>,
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
    /// it after taking the [`remainder`](Self::remainder). That callback will run again.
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
        Self {
            source,
            place,
            watch: Watch::default(),
            host: None,
            fault: Fault::NONE,
            mark: SharedMark::new(None),
            parked: None,
            guard: Guard::IDLE,
            extras,
            modes: Modes::INITIAL,
        }
    }

    /// The whole source.
    #[inline]
    pub fn source(&self) -> &'s T::Source {
        self.watch.note_behind();
        let (source, partial) = self.look(usize::MAX, Sight::Cut);
        if self.host.is_some() && (partial || self.place.origin != 0) {
            self.miss();
        }
        source
    }

    /// Where the current lexeme lies in the source.
    #[inline]
    pub fn span(&self) -> Span {
        self.watch.note_behind();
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
        let (source, _) = self.look(usize::MAX, Sight::Cut);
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
        let (source, _) = self.look(len, Sight::Missed);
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
        let end = self.place.end.saturating_add(n);
        if self.place.partial || self.host.is_some() {
            // The host has a say in a lexeme's length, even where the text is at hand.
            self.watch.note(Sight::Clear);
            (self.source, self.place.partial) = self.look(end, Sight::Missed);
            if self.watch.in_callback && end > self.source.len() {
                self.miss();
                return self.place.end = self.source.len();
            }
        }
        if !self.source.is_boundary(end) {
            bad_bump(n, self.place.span().end, end > self.source.len());
        }
        self.place.end = end;
    }

    /// The source, with `len` bytes if a callback asks and they can be had, and whether it is
    /// partial. If there is nobody to ask for bytes that are missing, the callback's sight is `short`.
    #[inline(always)]
    pub(crate) fn look(&self, len: usize, short: Sight) -> (&'s T::Source, bool) {
        if self.watch.in_callback {
            self.watch.note_ahead(len.saturating_sub(self.place.end));
            if self.place.partial && len > self.source.len() {
                let (source, partial, sight) = match self.host {
                    Some(host) => host.extend(self.place.start, len),
                    None => (self.source, true, short),
                };
                self.watch.note(sight);
                return (source, partial);
            }
        }
        (self.source, self.place.partial)
    }

    /// Voids the result of the running callback, which has missed text.
    #[inline(always)]
    pub(crate) fn miss(&self) {
        self.watch.note(Sight::Missed);
        if let Some(host) = self.host {
            host.miss();
        }
    }

    /// Notes that the lexer is about to go to `offset`, and may leave text behind that it has read.
    #[inline(always)]
    pub(crate) fn retreat(&self, offset: usize) {
        self.watch.retreat(self.place.end.saturating_sub(offset));
    }

    /// Whether a lexer with this source and host reads the same input as this one.
    #[inline(always)]
    pub(crate) fn shares_source(
        &self,
        source: &T::Source,
        host: Option<&dyn Host<T::Source>>,
    ) -> bool {
        match (self.host, host) {
            (Some(own), Some(other)) => ptr::addr_eq(own, other),
            (own, other) => own.is_none() && other.is_none() && ptr::eq(self.source, source),
        }
    }

    #[inline(always)]
    pub(crate) fn input(&self) -> Input<'s> {
        self.place.input(self.source.raw())
    }

    /// The source, for counting its lines.
    #[inline(always)]
    pub(crate) fn text(&self) -> Text<'s> {
        let first = self.host.and_then(|host| host.recall(None));
        Text::new(self.source, first.unwrap_or(Location::FIRST))
    }

    /// A lexer at the same place, in the same state.
    #[inline(always)]
    pub(crate) fn copy(&self, extras: T::Extras, mark: Option<Mark>) -> Self {
        Self { extras, watch: self.watch.clone(), mark: SharedMark::new(mark), ..*self }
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
        T::__lex::<FOR_ITERATORS>(self)
    }
}

impl<'s, T: Lexicon<'s, Extras: Clone>> Clone for Lexer<'s, T> {
    #[inline]
    fn clone(&self) -> Self {
        // Each clone would count the lines from the mark. The more clones, the sooner it pays to
        // count them here, once.
        let (mut mark, clones) = (self.mark.get(), self.watch.clones.load(Relaxed));
        let lag = self.place.start.abs_diff(mark.map_or(0, |mark| mark.offset)) / 1024;
        if lag > 0 {
            let is_due = lag >> clones <= 1;
            self.watch.clones.store(if is_due { 0 } else { clones + 1 }, Relaxed);
            if is_due {
                mark = Some(self.mark.share(self.text().locate(mark, self.place.start).0));
            }
        }
        // A clone may read anything, and cannot report back.
        self.watch.note_behind();
        let (source, partial) = self.look(usize::MAX, Sight::Cut);
        let mut clone = self.copy(self.extras.clone(), mark);
        (clone.source, clone.place.partial, clone.watch.is_clone) = (source, partial, true);
        clone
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
