//! Reading a buffer, which both kinds do alike.

use core::fmt;
use core::iter::FusedIterator;
use core::marker::PhantomData;
use core::ops::Range;

use super::record::Item;
use super::segment::Segment;
use crate::lexer::kind::Kind;
use crate::lexer::place::Span;

/// A segment, with the offset and the index that it begins at.
pub struct Placed<'b, E> {
    pub(super) segment: &'b Segment<E>,
    pub(super) base: usize,
    pub(super) first: usize,
}

impl<E> Copy for Placed<'_, E> {}

impl<E> Clone for Placed<'_, E> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<E> Placed<'_, E> {
    /// The index in the buffer of the first token here, or after here, whose span fails `test`.
    pub(super) fn count_while(self, test: impl Fn(Span) -> bool) -> usize {
        self.first + self.segment.count_while(self.base, test)
    }

    pub(super) fn index_at(self, offset: usize) -> Option<usize> {
        let index = self.segment.count_while(self.base, |span| span.end <= offset);
        let holds =
            index < self.segment.len() && self.segment.span(self.base, index).start <= offset;
        holds.then_some(self.first + index)
    }
}

impl<E: Clone + Default> Placed<'_, E> {
    /// The token at this index of the buffer, if it is here.
    #[inline]
    pub(super) fn item(self, index: usize) -> Option<Item<E>> {
        let index = index.wrapping_sub(self.first);
        (index < self.segment.len()).then(|| self.segment.item(self.base, index))
    }

    /// The same, with its kind.
    #[inline]
    pub(super) fn get<K: Kind>(self, index: usize) -> Option<(Result<K, E>, Span)> {
        let (token, span) = self.item(index)?;
        Some((token.map(|kind| K::from_index(kind).expect("a kind has its index")), span))
    }
}

/// A buffer, as its iterator sees it.
pub trait Segments {
    /// The lexer's error.
    type Error;

    /// The segment that holds the token at `index`, if any does.
    fn holding(&self, index: usize) -> Option<Placed<'_, Self::Error>>;
}

/// The tokens of a buffer `B`, each with its span. It skips any number of them at no cost.
///
/// ```
/// # use lexgen_runtime::Lexer;
/// use lexgen_runtime::buffer::Tokens;
///
/// #[derive(Lexer, Debug, PartialEq)]
/// #[lexer(skip " ")]
/// enum Token {
///     #[regex("[a-z]+")]
///     Word,
/// }
///
/// let tokens = Tokens::new(Token::lexer("a bc d"));
/// assert_eq!(tokens.iter().rev().nth(1), Some((Ok(Token::Word), 2..4)));
/// ```
pub struct Iter<'b, K, B: Segments> {
    buffer: &'b B,
    indices: Range<usize>,
    /// The segment that was read last.
    current: Option<Placed<'b, B::Error>>,
    kind: PhantomData<fn() -> K>,
}

impl<'b, K: Kind, B: Segments<Error: Clone + Default>> Iter<'b, K, B> {
    pub(super) fn new(buffer: &'b B, len: usize) -> Self {
        Self { buffer, indices: 0..len, current: None, kind: PhantomData }
    }

    #[inline]
    fn read(&mut self, index: Option<usize>) -> Option<(Result<K, B::Error>, Span)> {
        let index = index?;
        let holds = |it: Placed<_>| index.wrapping_sub(it.first) < it.segment.len();
        if !self.current.is_some_and(holds) {
            self.current = self.buffer.holding(index);
        }
        self.current?.get(index)
    }
}

impl<K: Kind, B: Segments<Error: Clone + Default>> Iterator for Iter<'_, K, B> {
    type Item = (Result<K, B::Error>, Span);

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        self.nth(0)
    }

    #[inline]
    fn nth(&mut self, n: usize) -> Option<Self::Item> {
        let index = self.indices.nth(n);
        self.read(index)
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        self.indices.size_hint()
    }
}

impl<K: Kind, B: Segments<Error: Clone + Default>> DoubleEndedIterator for Iter<'_, K, B> {
    #[inline]
    fn next_back(&mut self) -> Option<Self::Item> {
        self.nth_back(0)
    }

    #[inline]
    fn nth_back(&mut self, n: usize) -> Option<Self::Item> {
        let index = self.indices.nth_back(n);
        self.read(index)
    }
}

impl<K: Kind, B: Segments<Error: Clone + Default>> ExactSizeIterator for Iter<'_, K, B> {}

impl<K: Kind, B: Segments<Error: Clone + Default>> FusedIterator for Iter<'_, K, B> {}

impl<K, B: Segments> Clone for Iter<'_, K, B> {
    fn clone(&self) -> Self {
        Self { indices: self.indices.clone(), ..*self }
    }
}

impl<K, B: Segments> fmt::Debug for Iter<'_, K, B> {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.debug_tuple("Iter").field(&self.indices).finish()
    }
}

/// Gives a buffer its reading methods, given its own `count` and `at_offset`.
macro_rules! reading {
    ($buffer:ident<$($parameter:ident),+>) => {
        impl<$($parameter),+> $buffer<$($parameter),+> where K: Kind, E: Clone + Default {
            /// The number of tokens and errors.
            #[inline]
            pub fn len(&self) -> usize {
                self.count()
            }

            /// Whether there are none.
            #[inline]
            pub fn is_empty(&self) -> bool {
                self.len() == 0
            }

            /// The token or error at `index`, with its span.
            #[inline]
            pub fn get(&self, index: usize) -> Option<(Result<K, E>, Span)> {
                self.holding(index)?.get(index)
            }

            /// All of them, in order.
            #[inline]
            pub fn iter(&self) -> Iter<'_, K, Self> {
                Iter::new(self, self.len())
            }

            /// The index of the token or error whose span holds the byte at `offset`, if any does.
            pub fn index_at(&self, offset: usize) -> Option<usize> {
                self.at_offset(offset)?.index_at(offset)
            }
        }

        impl<'b, $($parameter),+> IntoIterator for &'b $buffer<$($parameter),+>
        where
            K: Kind,
            E: Clone + Default,
        {
            type Item = (Result<K, E>, Span);
            type IntoIter = Iter<'b, K, $buffer<$($parameter),+>>;

            fn into_iter(self) -> Self::IntoIter {
                self.iter()
            }
        }

        impl<$($parameter),+> core::fmt::Debug for $buffer<$($parameter),+>
        where
            K: Kind + core::fmt::Debug,
            E: Clone + Default + core::fmt::Debug,
        {
            fn fmt(&self, out: &mut core::fmt::Formatter) -> core::fmt::Result {
                out.debug_list().entries(self).finish()
            }
        }
    };
}

pub(super) use reading;
