//! The buffer of a text that does not change.

use alloc::vec::Vec;
use core::marker::PhantomData;

use super::filler::Filler;
use super::iter::{Iter, Placed, Segments, reading};
use super::part::{Part, remembers};
use super::pushes::{Pushes, Slots};
use super::record::PASSES_SKIPS;
use super::seek::{Text, pass};
use crate::dfa::guard::Failures;
use crate::lexer::kind::{HasKind, Kind};
use crate::lexer::last_error::{LastError, STREAK_DISTANCE};
use crate::lexer::layers::Hooks;
use crate::lexer::lexer::Lexer;
use crate::lexer::lexicon::Lexicon;
use crate::lexer::place::{Place, Span};

/// How many tokens a segment holds. A buffer grows by these, so it never copies and has little to spare.
pub(super) const SEGMENT: usize = 4096;

/// All the tokens of a text, as kinds `K` and errors `E` with their spans, in eight bytes each.
///
/// A token of 64 KiB or more takes about 32 more bytes, and so does an error whose type holds anything.
///
/// With the feature `std`, a text of 32 KiB or more may be lexed eight stretches at a time, where that
/// proves faster. This changes no token. The first use builds a table of up to 256 KiB for the enum,
/// which stays. Rules with a callback, `max_len`, `then`, `until` or fields do not gain by it, and
/// neither do modes other than the first.
///
/// ```
/// use lexgen_runtime::Lexer;
/// use lexgen_runtime::buffer::Tokens;
///
/// #[derive(Lexer, Debug, PartialEq)]
/// enum Token {
///     #[regex("[0-9]+")]
///     Number,
///     #[token("+")]
///     Plus,
/// }
///
/// let mut tokens: Tokens<Token> = Tokens::new(Token::lexer("1+23"));
/// assert_eq!(tokens.get(2), Some((Ok(Token::Number), 2..4)));
///
/// tokens.refill(Token::lexer("+"));
/// assert!(tokens.iter().eq([(Ok(Token::Plus), 0..1)]));
/// ```
pub struct Tokens<K, E = ()> {
    /// The first `used` hold the tokens. The others are kept for their memory.
    parts: Vec<Part<E>>,
    used: usize,
    len: usize,
    text: Text,
    /// Where the lexer began.
    start: Place,
    /// Those that it ended with. Only its last error asks for them, so they serve at any token.
    pub(super) pushes: Pushes,
    kind: PhantomData<fn() -> K>,
}

impl<K, E> Tokens<K, E> {
    /// Lexes all that `lexer` has left.
    #[inline]
    pub fn new<'s, T>(lexer: Lexer<'s, T>) -> Self
    where
        T: Lexicon<'s, Error = E> + HasKind<Kind = K>,
    {
        let mut tokens = Self::default();
        tokens.refill(lexer);
        tokens.shrink();
        tokens
    }

    /// Like [`new`](Self::new), in the memory of this buffer and in place of its tokens.
    #[inline]
    pub fn refill<'s, T>(&mut self, mut lexer: Lexer<'s, T>)
    where
        T: Lexicon<'s, Error = E> + HasKind<Kind = K>,
    {
        self.begin(&lexer);
        self.extend(&mut Filler::default(), &mut lexer, usize::MAX);
        self.pushes.read(&mut lexer.modes);
    }

    /// Drops all tokens, to take those of `lexer`.
    #[inline]
    pub(super) fn begin<'s, T: Lexicon<'s>>(&mut self, lexer: &Lexer<'s, T>) {
        (self.used, self.len, self.text, self.start) = (0, 0, Text::of(lexer), lexer.place);
    }

    /// Adds tokens until one ends at `until` or later, and tells whether the lexer has more.
    pub(super) fn extend<'s, T>(
        &mut self,
        filler: &mut Filler,
        lexer: &mut Lexer<'s, T>,
        until: usize,
    ) -> bool
    where
        T: Lexicon<'s, Error = E> + HasKind,
    {
        loop {
            // It is taken out while callbacks run, so that a panic leaves a whole buffer.
            let mut part = self.take_open_part(lexer.place.span().end);
            let goes_on = part.fill(filler, lexer, SEGMENT, until);
            self.push(part);
            if !goes_on || lexer.place.span().end >= until {
                return goes_on;
            }
        }
    }

    /// The last part if it has room, or else an empty one at `base`.
    fn take_open_part(&mut self, base: usize) -> Part<E> {
        let is_open = self.parts[..self.used].last().is_some_and(|it| it.segment.len() < SEGMENT);
        self.used -= usize::from(is_open);
        let slot = self.parts.get_mut(self.used);
        let mut part = slot.map_or(Part::new(base), |it| core::mem::replace(it, Part::new(base)));
        if is_open {
            self.len = part.first;
        } else {
            part.reset(base);
        }
        part
    }

    pub(super) fn push(&mut self, mut part: Part<E>) {
        part.first = self.len;
        self.len += part.segment.len();
        match self.parts.get_mut(self.used) {
            Some(slot) => *slot = part,
            None => self.parts.push(part),
        }
        self.used += 1;
    }

    /// Frees the spare room of the last segment.
    pub(super) fn shrink(&mut self) {
        self.parts[..self.used].last_mut().into_iter().for_each(|last| last.segment.shrink());
    }

    fn count(&self) -> usize {
        self.len
    }

    /// The last part that passes `test`.
    fn last(&self, test: impl Fn(&Part<E>) -> bool) -> Option<&Part<E>> {
        let parts = &self.parts[..self.used];
        parts[..parts.partition_point(test)].last()
    }

    fn at_offset(&self, offset: usize) -> Option<Placed<'_, E>> {
        self.last(|part| part.base <= offset).map(Part::placed)
    }
}

impl<K: Kind, E: Clone + Default> Tokens<K, E> {
    /// Puts `lexer`, which may be any on the same text, before the token at `index`. Its `next` then
    /// gives that token with its payload, `diagnose` explains it if it is an error, and so it goes on.
    ///
    /// With modes, the callbacks of up to 256 earlier tokens run again. The extras are not restored,
    /// so the token may differ if a callback decides by them.
    ///
    /// ```
    /// use lexgen_runtime::Lexer;
    /// use lexgen_runtime::buffer::Tokens;
    ///
    /// #[derive(Lexer, Debug, PartialEq)]
    /// #[lexer(kind = TokenKind, skip " ")]
    /// enum Token {
    ///     #[regex("[0-9]+", |lex| lex.slice().parse().ok())]
    ///     Number(u8),
    /// }
    ///
    /// let mut lex = Token::lexer("1 22 3");
    /// let tokens = Tokens::new(lex.clone());
    /// tokens.seek(&mut lex, 1);
    /// assert_eq!(lex.next(), Some(Ok(Token::Number(22))));
    /// ```
    ///
    /// # Panics
    ///
    /// If `index` is past [`len`](Self::len), or the lexer's text has another length.
    #[track_caller]
    pub fn seek<'s, T>(&self, lexer: &mut Lexer<'s, T>, index: usize)
    where
        T: Lexicon<'s, Error = E> + HasKind<Kind = K>,
    {
        self.text.admit(lexer, index, self.len);
        let between = match self.last(|part| part.first <= index) {
            Some(part) if remembers::<T>() => part.enter(lexer, index),
            _ => self.enter_after_text(lexer, index),
        };
        self.pushes.write(&mut lexer.modes, 0, Slots::MAX);
        pass::<PASSES_SKIPS, T>(lexer, between);
    }

    /// Puts a lexer that remembers nothing after the last token before `index` that is not empty, and
    /// gives the number of tokens between the two.
    fn enter_after_text<'s, T: Lexicon<'s>>(
        &self,
        lexer: &mut Lexer<'s, T>,
        index: usize,
    ) -> usize {
        let before = self.iter().take(index).rev();
        let between = before.clone().take_while(|(_, span)| span.is_empty()).count();
        let mut before = before.skip(between).peekable();
        let offset = before.peek().map_or(self.start.span().end, |(_, span)| span.end);
        let at = offset.wrapping_sub(self.start.origin);
        lexer.note_jump();
        lexer.place = Place { start: at, end: at, partial: lexer.place.partial, ..self.start };
        (lexer.guard, lexer.last_error) = (Failures::NONE, LastError::NONE);

        // The streak that an error would join.
        let (mut near, last) = (offset, &mut lexer.last_error);
        for (token, span) in before {
            if near.wrapping_sub(span.start) > STREAK_DISTANCE || last.streak == u8::MAX {
                break;
            }
            if token.is_err() {
                (near, last.streak) = (span.start, last.streak + 1);
                last.start = last.start.max(near);
            }
        }
        between
    }
}

impl<K, E> Segments for Tokens<K, E> {
    type Error = E;

    #[inline]
    fn holding(&self, index: usize) -> Option<Placed<'_, E>> {
        // Where one thread has lexed, every segment but the last is full.
        match self.parts[..self.used].get(index / SEGMENT) {
            Some(part) if index.wrapping_sub(part.first) < part.segment.len() => {
                Some(part.placed())
            }
            _ => self.last(|part| part.first <= index).map(Part::placed),
        }
    }
}

reading!(Tokens<K, E>);

/// A buffer without tokens, to [`refill`](Tokens::refill).
impl<K, E> Default for Tokens<K, E> {
    fn default() -> Self {
        let (text, start, pushes) = (Text::default(), Place::new(false), Pushes::default());
        Self { parts: Vec::new(), used: 0, len: 0, text, start, pushes, kind: PhantomData }
    }
}

impl<K, E: Clone> Clone for Tokens<K, E> {
    fn clone(&self) -> Self {
        Self { parts: self.parts[..self.used].to_vec(), pushes: self.pushes.clone(), ..*self }
    }
}

impl<K: Kind + PartialEq, E: Clone + Default + PartialEq> PartialEq for Tokens<K, E> {
    fn eq(&self, other: &Self) -> bool {
        self.len == other.len && self.iter().eq(other)
    }
}

impl<K: Kind + Eq, E: Clone + Default + Eq> Eq for Tokens<K, E> {}
