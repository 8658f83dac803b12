//! The buffer of a text that does not change.

use alloc::vec::Vec;
use core::marker::PhantomData;

use super::filler::Filler;
use super::iter::{Iter, Placed, Segments, reading};
use super::segment::Segment;
use crate::lexer::kind::{HasKind, Kind};
use crate::lexer::lexer::Lexer;
use crate::lexer::lexicon::Lexicon;
use crate::lexer::place::Span;

/// How many tokens a segment holds. A buffer grows by these, so it never copies and has little to spare.
pub(super) const SEGMENT: usize = 4096;

/// All the tokens of a text, as kinds `K` and errors `E` with their spans, in eight bytes each.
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
    kind: PhantomData<fn() -> K>,
}

#[derive(Clone)]
struct Part<E> {
    segment: Segment<E>,
    base: usize,
    first: usize,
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
        (self.used, self.len) = (0, 0);
        self.extend(&mut Filler::default(), &mut lexer, usize::MAX);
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
            let goes_on = part.segment.fill(filler, part.base, lexer, SEGMENT, until);
            self.push(part.segment, part.base);
            if !goes_on || lexer.place.span().end >= until {
                return goes_on;
            }
        }
    }

    /// The last part if it has room, or else an empty one at `base`.
    fn take_open_part(&mut self, base: usize) -> Part<E> {
        let is_open = self.parts[..self.used].last().is_some_and(|it| it.segment.len() < SEGMENT);
        self.used -= usize::from(is_open);
        let new = || Part { segment: Segment::new(), base, first: 0 };
        let mut part =
            self.parts.get_mut(self.used).map_or_else(new, |it| core::mem::replace(it, new()));
        if is_open {
            self.len = part.first;
        } else {
            part.segment.clear();
            part.base = base;
        }
        part
    }

    pub(super) fn push(&mut self, segment: Segment<E>, base: usize) {
        let part = Part { first: self.len, base, segment };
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
    fn last(&self, test: impl Fn(&Part<E>) -> bool) -> Option<Placed<'_, E>> {
        let parts = &self.parts[..self.used];
        Some(parts[..parts.partition_point(test)].last()?.placed())
    }

    fn at_offset(&self, offset: usize) -> Option<Placed<'_, E>> {
        self.last(|part| part.base <= offset)
    }
}

impl<E> Part<E> {
    #[inline]
    fn placed(&self) -> Placed<'_, E> {
        Placed { segment: &self.segment, base: self.base, first: self.first }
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
            _ => self.last(|part| part.first <= index),
        }
    }
}

reading!(Tokens<K, E>);

/// A buffer without tokens, to [`refill`](Tokens::refill).
impl<K, E> Default for Tokens<K, E> {
    fn default() -> Self {
        Self { parts: Vec::new(), used: 0, len: 0, kind: PhantomData }
    }
}

impl<K, E: Clone> Clone for Tokens<K, E> {
    fn clone(&self) -> Self {
        Self { parts: self.parts[..self.used].to_vec(), ..*self }
    }
}

impl<K: Kind + PartialEq, E: Clone + Default + PartialEq> PartialEq for Tokens<K, E> {
    fn eq(&self, other: &Self) -> bool {
        self.len == other.len && self.iter().eq(other)
    }
}

impl<K: Kind + Eq, E: Clone + Default + Eq> Eq for Tokens<K, E> {}
