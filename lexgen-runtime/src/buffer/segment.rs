//! Some tokens in a row. Their ends count from the segment's base, so it moves without being rewritten.

use alloc::vec::Vec;

use super::filler::Filler;
use super::record::{ASIDE, ERROR, Item, Record, record};
use crate::lexer::kind::HasKind;
use crate::lexer::lexer::Lexer;
use crate::lexer::lexicon::Lexicon;
use crate::lexer::place::Span;
use crate::lexer::source::Source;

#[derive(Clone)]
pub(super) struct Segment<E> {
    /// The first `len` count. The others stay, so that a refill need not initialise them.
    records: Vec<Record>,
    len: usize,
    aside: Vec<Item<E>>,
}

impl<E> Segment<E> {
    pub(super) const fn new() -> Self {
        Self { records: Vec::new(), len: 0, aside: Vec::new() }
    }

    #[inline]
    pub(super) fn len(&self) -> usize {
        self.len
    }

    pub(super) fn clear(&mut self) {
        self.len = 0;
        self.aside.clear();
    }

    /// Frees the spare room, but for the one record that it takes to find the same text's end.
    pub(super) fn shrink(&mut self) {
        self.records.truncate(self.len + 1);
        self.records.shrink_to_fit();
        self.aside.shrink_to_fit();
    }

    fn grow(&mut self, count: usize) {
        self.records.truncate(self.len);
        self.records.reserve_exact(count);
        self.records.resize(self.len + count, Record::default());
    }

    /// If it is full, grows to hold `room` tokens, or as many as `lexer` is likely to have left.
    #[inline]
    pub(super) fn make_room<'s, T: Lexicon<'s>>(&mut self, lexer: &Lexer<'s, T>, room: usize) {
        if self.len == self.records.len() {
            // Few tokens take less than a byte.
            let most = (lexer.source.len() - lexer.place.end).saturating_add(3);
            self.grow(most.min(room - self.len));
        }
    }

    /// Lexes until there are `room` tokens, or a new lexeme ends at `until` or later. It tells whether
    /// the lexer has more to give.
    #[inline]
    pub(super) fn fill<'s, const COPY: u8, T>(
        &mut self,
        filler: &mut Filler,
        base: usize,
        lexer: &mut Lexer<'s, T>,
        room: usize,
        until: usize,
    ) -> bool
    where
        T: Lexicon<'s, Error = E> + HasKind,
    {
        while self.len < room {
            self.make_room(lexer, room);
            let end = room.min(self.records.len());
            let records = &mut self.records[self.len..end];
            let (count, goes_on) =
                filler.fill::<COPY, T>(lexer, records, &mut self.aside, base, until);
            self.len += count;
            if !goes_on || lexer.place.span().end >= until {
                return goes_on;
            }
        }
        true
    }

    /// The span of a token, in a segment at `base`.
    #[inline]
    pub(super) fn span(&self, base: usize, index: usize) -> Span {
        let Record { end, len, kind } = self.records[index];
        let Span { start, end } = match end as usize {
            aside if kind == ASIDE => self.aside[aside].1.clone(),
            end => end.wrapping_sub(len.into())..end,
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
        let token = match self.records[index] {
            Record { kind: ASIDE, end, .. } => self.aside[end as usize].0.clone(),
            Record { kind: ERROR, .. } => Err(E::default()),
            Record { kind, .. } => Ok(kind.into()),
        };
        (token, self.span(base, index))
    }

    pub(super) fn items(&self, base: usize) -> impl DoubleEndedIterator<Item = Item<E>> {
        (0..self.len()).map(move |index| self.item(base, index))
    }

    /// Adds the tokens of a segment whose base is `distance` further on.
    pub(super) fn append(&mut self, other: &Self, distance: usize) {
        self.grow(other.len);
        for (token, span) in other.items(distance) {
            self.records[self.len] = record(token, span, &mut self.aside);
            self.len += 1;
        }
    }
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
            segment.len += 1;
        }
        assert!(segment.items(0).eq(items.clone()));
        assert!(
            segment.items(3).eq(items.map(|(token, span)| (token, span.start + 3..span.end + 3)))
        );
        assert_eq!(segment.aside.len(), 3 * 3 + 2 * 6 - usize::from(usize::BITS == 32) * 3);
    }
}
