//! Handing the source over to a lexer of another token type.

use core::ptr;

use super::iterator::{Lexer, Parked};
use super::lexicon::Lexicon;
use super::lines::SharedMark;
use super::place::Place;
use crate::scan::guard::Guard;

impl<'s, T: Lexicon<'s>> Lexer<'s, T> {
    /// A lexer for another token type, at the same lexeme, with the extras converted.
    ///
    /// Like all the `morph` methods, it starts in the other type's first mode. To come back with
    /// the modes as they were, use [`delegate`](Self::delegate).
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
        self.morph_map_extras(|_| extras)
    }

    /// Like [`morph`](Self::morph), with default extras in place of the present ones.
    #[inline]
    pub fn morph_default_extras<U>(self) -> Lexer<'s, U>
    where
        U: Lexicon<'s, Source = T::Source>,
        U::Extras: Default,
    {
        self.morph_map_extras(|_| U::Extras::default())
    }

    /// Like [`morph`](Self::morph), with the extras converted by `convert`.
    #[inline]
    pub fn morph_map_extras<U, F>(self, convert: F) -> Lexer<'s, U>
    where
        U: Lexicon<'s, Source = T::Source>,
        F: FnOnce(T::Extras) -> U::Extras,
    {
        let Self { source, place, watch, host, mark, .. } = self;
        let (guard, parked) = exchange::<T, U>(self.guard, self.parked);
        let (place, extras) =
            (Place { ended: false, owes_end: false, ..place }, convert(self.extras));
        Lexer { watch, host, mark, parked, guard, ..Lexer::at(source, place, extras) }
    }

    /// Lets a lexer of another token type read on, and adds what it has read to the current lexeme.
    /// The modes and the extras of this lexer stay as they are.
    ///
    /// ```
    /// use lexgen_runtime::Lexer;
    ///
    /// #[derive(Lexer, Debug, PartialEq)]
    /// enum Token {
    ///     #[token("[", |lex| lex.delegate((), digits))]
    ///     List(usize),
    /// }
    ///
    /// #[derive(Lexer, PartialEq)]
    /// enum Item {
    ///     #[regex("[0-9]")]
    ///     Digit,
    ///     #[token("]")]
    ///     Close,
    /// }
    ///
    /// fn digits(items: &mut Lexer<Item>) -> usize {
    ///     items.take_while(|item| *item == Ok(Item::Digit)).count()
    /// }
    ///
    /// let mut lex = Token::lexer("[123][]");
    /// assert_eq!((lex.next(), lex.slice()), (Some(Ok(Token::List(3))), "[123]"));
    /// ```
    ///
    /// # Panics
    ///
    /// If `read` leaves the other lexer in another source, or before the current lexeme.
    #[inline]
    #[track_caller]
    pub fn delegate<U, R>(
        &mut self,
        extras: U::Extras,
        read: impl FnOnce(&mut Lexer<'s, U>) -> R,
    ) -> R
    where
        U: Lexicon<'s, Source = T::Source>,
    {
        let (guard, parked) = exchange::<T, U>(self.guard, self.parked);
        let (watch, mark) = (self.watch.clone(), SharedMark::new(self.mark.get()));
        let fresh =
            Lexer::at(self.source, Place { ended: false, owes_end: false, ..self.place }, extras);
        let mut other = Lexer { watch, host: self.host, mark, parked, guard, ..fresh };
        let result = read(&mut other);
        assert!(
            self.shares_source(other.source, other.host) && other.place.end >= self.place.start,
            "the lexer that `delegate` lent has left the source, or gone back in it"
        );
        (self.guard, self.parked) = exchange::<U, T>(other.guard, other.parked);
        (self.source, self.watch, self.mark) = (other.source, other.watch, other.mark);
        let Place { start, ended, owes_end, .. } = self.place;
        self.place = Place { start, ended, owes_end, ..other.place };
        result
    }
}

/// The guard for `U`, and what is parked beside it, so that morphing to and fro stays linear.
#[inline(always)]
fn exchange<'s, T: Lexicon<'s>, U: Lexicon<'s>>(
    guard: T::__Guard,
    parked: Option<Parked>,
) -> (U::__Guard, Option<Parked>) {
    let leaving = guard.pack().map(|memo| (T::__TABLES, memo));
    match (leaving, parked) {
        (Some((tables, memo)), other) | (other, Some((tables, memo)))
            if ptr::eq(tables, U::__TABLES) =>
        {
            (Guard::unpack(memo), other)
        }
        _ => (Guard::IDLE, leaving.or(parked)),
    }
}
