//! Some tokens in a row, in eight bytes each.
//!
//! A record holds a kind, a length, and a start that counts from the segment's base. So a segment
//! moves without being rewritten. What does not fit, such as a token of 64 KiB, is kept aside.

use alloc::vec::Vec;

use crate::lexer::iterator::Lexer;
use crate::lexer::kind::{HasKind, Kind};
use crate::lexer::lexicon::{FOR_BUFFERS, Lexicon};
use crate::lexer::place::Span;
use crate::lexer::source::Source;

/// A token or an error, with a kind as its index.
pub(super) type Item<E> = (Result<usize, E>, Span);

/// In place of a kind: an error, of a type that has only one.
const ERROR: u16 = u16::MAX - 1;
/// In place of a kind: the start is an index among the items that are kept aside.
const ASIDE: u16 = u16::MAX;

/// A start, a length and a kind, from the low bits up. One word is written in one store.
#[derive(Clone, Copy)]
struct Record(u64);

impl Record {
    #[inline(always)]
    fn new(start: u32, len: u16, kind: u16) -> Self {
        Self(u64::from(start) | u64::from(len) << 32 | u64::from(kind) << 48)
    }

    #[inline(always)]
    fn parts(self) -> (usize, usize, u16) {
        (self.0 as u32 as usize, usize::from((self.0 >> 32) as u16), (self.0 >> 48) as u16)
    }
}

#[derive(Clone)]
pub(super) struct Segment<E> {
    records: Vec<Record>,
    aside: Vec<Item<E>>,
}

impl<E> Segment<E> {
    pub(super) const fn new() -> Self {
        Self { records: Vec::new(), aside: Vec::new() }
    }

    #[inline]
    pub(super) fn len(&self) -> usize {
        self.records.len()
    }

    pub(super) fn clear(&mut self) {
        self.records.clear();
        self.aside.clear();
    }

    /// Frees the spare room, but for the one record that it takes to find the same text's end.
    pub(super) fn shrink(&mut self) {
        self.records.shrink_to(self.len() + 1);
        self.aside.shrink_to_fit();
    }

    /// Lexes until there are `room` tokens, or a new one ends at `until` or later. It tells whether
    /// the lexer has more to give.
    #[inline]
    pub(super) fn fill<'s, T>(
        &mut self,
        base: usize,
        lexer: &mut Lexer<'s, T>,
        room: usize,
        until: usize,
    ) -> bool
    where
        T: Lexicon<'s, Error = E> + HasKind,
    {
        while self.len() < room {
            let (len, spare) = (self.len(), self.records.capacity() - self.len());
            // A token takes a byte at least, but for those at the very end.
            let most = (lexer.source.len() - lexer.place.end).saturating_add(3).min(room - len);
            let count = if spare > 0 { most.min(spare) } else { most };
            self.records.reserve_exact(count);
            self.records.resize(len + count, Record(0));
            let (left, goes_on) =
                write(lexer, &mut self.records[len..], &mut self.aside, base, until);
            self.records.truncate(len + count - left);
            if !goes_on || lexer.place.span().end >= until {
                return goes_on;
            }
        }
        true
    }

    /// The span of a token, in a segment at `base`.
    #[inline]
    pub(super) fn span(&self, base: usize, index: usize) -> Span {
        let (start, end) = match self.records[index].parts() {
            (aside, _, ASIDE) => (self.aside[aside].1.start, self.aside[aside].1.end),
            (start, len, _) => (start, start.wrapping_add(len)),
        };
        base.wrapping_add(start)..base.wrapping_add(end)
    }

    /// How many of the first tokens have spans that pass `test`, if no later one does.
    pub(super) fn count_while(&self, base: usize, test: impl Fn(Span) -> bool) -> usize {
        let (mut low, mut high) = (0, self.len());
        while low < high {
            let middle = low.midpoint(high);
            (low, high) =
                if test(self.span(base, middle)) { (middle + 1, high) } else { (low, middle) };
        }
        low
    }
}

impl<E: Clone + Default> Segment<E> {
    #[inline]
    pub(super) fn item(&self, base: usize, index: usize) -> Item<E> {
        let token = match self.records[index].parts() {
            (aside, _, ASIDE) => self.aside[aside].0.clone(),
            (_, _, ERROR) => Err(E::default()),
            (_, _, kind) => Ok(kind.into()),
        };
        (token, self.span(base, index))
    }

    pub(super) fn items(&self, base: usize) -> impl DoubleEndedIterator<Item = Item<E>> {
        (0..self.len()).map(move |index| self.item(base, index))
    }

    /// Adds the tokens of a segment whose base is `distance` further on.
    pub(super) fn append(&mut self, other: &Self, distance: usize) {
        self.records.reserve_exact(other.len());
        for (token, span) in other.items(distance) {
            self.records.push(record(token, span, &mut self.aside));
        }
    }
}

/// Fills `records` as [`Segment::fill`] says, and also tells how many are left. Every buffer lexes
/// here, so that there is one copy of the lexer, and that is inlined.
#[inline(never)]
fn write<'s, T: Lexicon<'s> + HasKind>(
    lexer: &mut Lexer<'s, T>,
    records: &mut [Record],
    aside: &mut Vec<Item<T::Error>>,
    base: usize,
    until: usize,
) -> (usize, bool) {
    let mut slots = records.iter_mut();
    while let Some(slot) = slots.next() {
        let Some(token) = T::__lex::<FOR_BUFFERS>(lexer) else { return (slots.len() + 1, false) };
        let Span { start, end } = lexer.place.span();
        let span = start.wrapping_sub(base)..end.wrapping_sub(base);
        *slot = record(token.map(|token| token.kind().index()), span, aside);
        if end >= until {
            break;
        }
    }
    (slots.len(), true)
}

#[inline(always)]
fn record<E>(token: Result<usize, E>, span: Span, aside: &mut Vec<Item<E>>) -> Record {
    let kind = match token {
        Ok(kind) if kind < usize::from(ERROR) => kind as u16,
        Err(_) if size_of::<E>() == 0 => ERROR,
        _ => return set_aside((token, span), aside),
    };
    match (u32::try_from(span.start), u16::try_from(span.end.wrapping_sub(span.start))) {
        (Ok(start), Ok(len)) => Record::new(start, len, kind),
        _ => set_aside((token, span), aside),
    }
}

#[cold]
#[inline(never)]
fn set_aside<E>(item: Item<E>, aside: &mut Vec<Item<E>>) -> Record {
    aside.push(item);
    Record::new(aside.len() as u32 - 1, 0, ASIDE)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_item_of_any_size_comes_back_as_it_went_in() {
        let far = usize::MAX / 2;
        let spans = [0..0, 7..0x1_0006, 7..0x1_0007, 0xFFFF_FFF0..0xFFFF_FFFF, far..far + 1];
        let tokens = [Ok(0), Ok(0xFFFD), Ok(0xFFFE), Ok(0xFFFF), Ok(0x1_0000), Err(())];
        let items = spans.iter().flat_map(|span| tokens.map(|token| (token, span.clone())));
        let mut segment = Segment::new();
        for (token, span) in items.clone() {
            segment.records.push(record(token, span, &mut segment.aside));
        }
        assert!(segment.items(0).eq(items.clone()));
        assert!(
            segment.items(3).eq(items.map(|(token, span)| (token, span.start + 3..span.end + 3)))
        );
        assert_eq!(segment.aside.len(), 3 * 3 + 2 * 6 - usize::from(usize::BITS == 32) * 3);
    }
}
