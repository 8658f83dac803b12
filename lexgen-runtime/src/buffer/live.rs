//! The buffer of a text that is being edited.

use core::marker::PhantomData;
use core::ops::Range;

use super::chunks::{Chunk, Chunks, Splice};
use super::edit::{Change, Edit};
use super::filler::Filler;
use super::iter::{Iter, Placed, Segments, reading};
use super::record::Item;
use super::relex::Relexer;
use crate::lexer::kind::{HasKind, Kind};
use crate::lexer::lexer::Lexer;
use crate::lexer::lexicon::Lexicon;
use crate::lexer::place::Span;
use crate::lexer::source::Source;

/// Like [`Tokens`](super::Tokens), and follows edits by lexing only what they can have changed.
///
/// It is right for every lexer whose callbacks depend only on the text and on the extras `X`.
///
/// ```
/// use lexgen_runtime::Lexer;
/// use lexgen_runtime::buffer::LiveTokens;
///
/// #[derive(Lexer, Debug, PartialEq)]
/// #[lexer(skip " +")]
/// enum Token {
///     #[regex("[a-z]+")]
///     Word,
/// }
///
/// let mut text = String::from("one twothree");
/// let mut live = LiveTokens::new(Token::lexer(&text));
///
/// text.insert(7, ' ');
/// let change = live.relex(Token::lexer(&text), 7..7, 1);
/// assert_eq!((change.first, change.removed, change.inserted), (1, 1, 2));
/// assert!(live.iter().eq(Token::lexer(&text).spanned()));
/// ```
pub struct LiveTokens<K, E = (), X = ()> {
    chunks: Chunks<E, X>,
    /// The length of the text, and whether more may follow it.
    text_len: usize,
    partial: bool,
    kind: PhantomData<fn() -> K>,
}

impl<K, E: Clone + Default + PartialEq, X: Clone + PartialEq> LiveTokens<K, E, X> {
    /// Lexes all that `lexer` has left.
    pub fn new<'s, T>(lexer: Lexer<'s, T>) -> Self
    where
        T: Lexicon<'s, Error = E, Extras = X> + HasKind<Kind = K>,
    {
        let (text_len, partial, base) =
            (lexer.source.len(), lexer.place.partial, lexer.place.span().end);
        let mut chunks = Chunks::new();
        chunks.splice(
            Relexer { lexer, old: &chunks, edit: None, filler: &mut Filler::default() }.run(),
            base,
        );
        Self { chunks, text_len, partial, kind: PhantomData }
    }

    /// Follows an edit, in which `len` bytes took the place of the old span `replaced`. `lexer` is a
    /// new one on the edited text, and the tokens become those that it would give.
    ///
    /// The result is the shortest run of tokens outside which the old and the new differ only by
    /// the shift. A token that overlaps the edit is inside it.
    ///
    /// # Panics
    ///
    /// If the edit does not fit the lengths of the two texts. The buffer is then as it was, as it is
    /// if a callback panics.
    #[track_caller]
    pub fn relex<'s, T>(&mut self, lexer: Lexer<'s, T>, replaced: Span, len: usize) -> Change
    where
        T: Lexicon<'s, Error = E, Extras = X> + HasKind<Kind = K>,
    {
        let (old_len, new_len, Span { start, end }) = (self.text_len, lexer.source.len(), replaced);
        assert!(
            start <= end
                && end <= old_len
                && new_len.checked_sub(len) == Some(old_len - (end - start)),
            "{len} bytes in place of {start}..{end} do not make a text of {old_len} bytes one of {new_len}"
        );
        let (edit, partial, base) =
            (Edit { start, end, len }, lexer.place.partial, lexer.place.span().end);
        let kept = (partial == self.partial).then_some(edit);
        let splices =
            Relexer { lexer, old: &self.chunks, edit: kept, filler: &mut Filler::default() }.run();
        let change = self.compare(&splices, edit, base);
        self.chunks.splice(splices, base);
        (self.text_len, self.partial) = (new_len, partial);
        change
    }

    /// What the splices will change, in a text whose first chunk will begin at `base`.
    fn compare(&self, splices: &[Splice<E, X>], edit: Edit, base: usize) -> Change {
        let total = self.count();
        // At most the tokens before the edit stay at the front, and those after it at the back.
        let before = self.chunks.last(|bytes, _| bytes <= edit.start);
        let mut front = before.map_or(0, |it| it.count_while(|span| span.end <= edit.start));
        let after = self.chunks.last(|bytes, _| bytes < edit.end);
        let mut back = total - after.map_or(0, |it| it.count_while(|span| span.start < edit.end));
        // The old and the new offset at which the last splice ended.
        let (mut ends, mut new_total) = ((self.bytes_before(0), base), total);
        for (range, chunks) in splices {
            let start = self.bytes_before(range.start) - ends.0 + ends.1;
            let len: usize = chunks.iter().map(|chunk| chunk.len).sum();
            ends = (self.bytes_before(range.end), start + len);

            let old = self.tokens_before(range.start)..self.tokens_before(range.end);
            let count: usize = chunks.iter().map(|chunk| chunk.segment.len()).sum();
            let pairs = self.items(range.clone()).zip(forwards(chunks, start));
            let same = pairs.take_while(|(old, new)| old == new).count();
            if same < old.len().max(count) {
                front = front.min(old.start + same);
            }
            let pairs = self.items(range.clone()).rev().zip(backwards(chunks, ends.1));
            let moved = pairs
                .take_while(|(old, new)| old.0 == new.0 && edit.shift_span(old.1.clone()) == new.1);
            let moved = moved.count();
            if moved < old.len().max(count) {
                back = back.min(total - old.end + moved);
            }
            new_total = new_total - old.len() + count;
        }
        let back = back.min(total.min(new_total) - front);
        Change { first: front, removed: total - front - back, inserted: new_total - front - back }
    }

    fn bytes_before(&self, chunk: usize) -> usize {
        self.chunks.get(chunk).map_or(self.chunks.total, |(before, _)| before).bytes
    }

    fn tokens_before(&self, chunk: usize) -> usize {
        self.chunks.get(chunk).map_or(self.chunks.total, |(before, _)| before).tokens
    }

    fn items(&self, chunks: Range<usize>) -> impl DoubleEndedIterator<Item = Item<E>> {
        let chunks = chunks.filter_map(|number| self.chunks.get(number));
        chunks.flat_map(|(before, chunk)| chunk.segment.items(before.bytes))
    }
}

/// The tokens of chunks that begin at `start`.
fn forwards<E: Clone + Default, X>(
    chunks: &[Chunk<E, X>],
    mut start: usize,
) -> impl Iterator<Item = Item<E>> {
    chunks.iter().flat_map(move |chunk| {
        start += chunk.len;
        chunk.segment.items(start - chunk.len)
    })
}

/// The tokens of chunks that end at `end`, the last first.
fn backwards<E: Clone + Default, X>(
    chunks: &[Chunk<E, X>],
    mut end: usize,
) -> impl Iterator<Item = Item<E>> {
    chunks.iter().rev().flat_map(move |chunk| {
        end -= chunk.len;
        chunk.segment.items(end).rev()
    })
}

impl<K, E, X> LiveTokens<K, E, X> {
    fn count(&self) -> usize {
        self.chunks.total.tokens
    }

    fn at_offset(&self, offset: usize) -> Option<Placed<'_, E>> {
        self.chunks.last(|bytes, _| bytes <= offset)
    }
}

impl<K, E, X> Segments for LiveTokens<K, E, X> {
    type Error = E;

    fn holding(&self, index: usize) -> Option<Placed<'_, E>> {
        self.chunks.last(|_, tokens| tokens <= index)
    }
}

reading!(LiveTokens<K, E, X>);

impl<K, E: Clone, X: Clone> Clone for LiveTokens<K, E, X> {
    fn clone(&self) -> Self {
        Self { chunks: self.chunks.clone(), ..*self }
    }
}
