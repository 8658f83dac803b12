//! Handing the source over to a lexer of another token type.

use core::ptr;

use crate::dfa::guard::{Failures, is_awake};
use crate::lexer::lexer::Lexer;
use crate::lexer::lexicon::Lexicon;
use crate::lexer::place::{Place, Stage};
use crate::notes::Notes;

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
        let Self { source, place, mut notes, guard, extras, .. } = self;
        let guard = exchange::<T, U>(guard, &mut notes);
        let place = Place { stage: Stage::Reading, ..place };
        Lexer { notes, guard, ..Lexer::at(source, place, convert(extras)) }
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
        let (mut notes, place) =
            (self.notes.clone(), Place { stage: Stage::Reading, ..self.place });
        let guard = exchange::<T, U>(self.guard, &mut notes);
        let mut other = Lexer { notes, guard, ..Lexer::at(self.source, place, extras) };
        let result = read(&mut other);
        assert!(
            self.shares_source(other.source, other.notes.host)
                && other.place.end >= self.place.start,
            "the lexer that `delegate` lent has left the source, or gone back in it"
        );
        self.guard = exchange::<U, T>(other.guard, &mut other.notes);
        (self.source, self.notes) = (other.source, other.notes);
        self.place = Place { start: self.place.start, stage: self.place.stage, ..other.place };
        result
    }
}

/// The guard for `U`. The first words of `T`'s are parked, so that morphing to and fro stays linear.
#[inline(always)]
fn exchange<'s, T: Lexicon<'s>, U: Lexicon<'s>>(
    guard: T::__Guard,
    notes: &mut Notes<T::Source>,
) -> U::__Guard {
    let words = guard.as_ref().first_chunk().filter(|&words| is_awake(words));
    let (leaving, mut guard) =
        (words.map(|&words| (T::__grammar().tables, words)), U::__Guard::NONE);
    notes.parked = match (leaving, notes.parked) {
        (Some((tables, words)), other) | (other, Some((tables, words)))
            if ptr::eq(tables, U::__grammar().tables) =>
        {
            guard.as_mut().iter_mut().zip(words).for_each(|(slot, word)| *slot = word);
            other
        }
        (leaving, parked) => leaving.or(parked),
    };
    guard
}
