//! Which tokens an edit has changed.

use alloc::vec::Vec;
use core::ops::Range;

use super::chunks::{Chunks, Splice};
use super::edit::Edit;
use super::iter::Placed;
use super::record::Item;
use super::segment::Segment;

/// What an edit has done to a [`LiveTokens`](super::LiveTokens): from the index `first` on, `inserted`
/// tokens took the place of `removed` old ones.
///
/// The tokens before them are as they were. Those after them have only moved with the text.
///
/// ```
/// use lexgen_runtime::Lexer;
/// use lexgen_runtime::buffer::{Change, LiveTokens};
///
/// #[derive(Lexer)]
/// #[lexer(skip " +")]
/// enum Token {
///     #[regex("[a-z]+")]
///     Word,
/// }
///
/// let mut live = LiveTokens::new(Token::lexer("a b c d"));
/// let change = live.relex(Token::lexer("a bc d"), 3..4, 0);
/// assert_eq!(change, Change { first: 1, removed: 2, inserted: 1 });
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Change {
    /// The index of the first token that differs, or that the edit overlaps or precedes.
    pub first: usize,
    /// How many old tokens are gone.
    pub removed: usize,
    /// How many new tokens stand in their place.
    pub inserted: usize,
}

/// Some of the new tokens, in a row.
enum Run<'c, E> {
    /// The old ones with these indices, moved by so many bytes, which may wrap.
    Kept(Range<usize>, usize),
    /// A new segment at this offset.
    New(&'c Segment<E>, usize),
}

impl<E: Clone + Default> Run<'_, E> {
    fn len(&self) -> usize {
        match self {
            Self::Kept(indices, _) => indices.len(),
            Self::New(segment, _) => segment.len(),
        }
    }

    fn item<X>(&self, old: &mut Old<E, X>, index: usize) -> Option<Item<E>> {
        match *self {
            Self::Kept(ref indices, distance) => old.moved(indices.start + index, distance),
            Self::New(segment, base) => Some(segment.item(base, index)),
        }
    }
}

impl Change {
    /// What `splices` will change in `chunks`, the first of which will then begin at `base`.
    pub(super) fn of<E: Clone + Default + PartialEq, X>(
        chunks: &Chunks<E, X>,
        splices: &[Splice<E, X>],
        edit: Edit,
        base: usize,
    ) -> Self {
        let (runs, old_len) = (runs(chunks, splices, base), chunks.total().tokens);
        let old = &mut Old { chunks, current: None };
        let new_len: usize = runs.iter().map(Run::len).sum();

        let mut front = 0;
        for run in &runs {
            let is_same = |&at: &usize| run.item(old, at) == old.moved(front + at, 0);
            let same = match run {
                Run::Kept(indices, 0) if indices.start == front => run.len(),
                _ => (0..run.len()).take_while(is_same).count(),
            };
            front += same;
            if same < run.len() {
                break;
            }
        }
        let before = chunks.last(|before| before.bytes <= edit.start);
        let first = front.min(before.map_or(0, |it| it.count_while(|span| span.end <= edit.start)));

        let (mut back, shift) = (0, edit.shift(0));
        for run in runs.iter().rev() {
            let is_same = |&count: &usize| {
                run.item(old, run.len() - count)
                    == old_len.checked_sub(back + count).and_then(|at| old.moved(at, shift))
            };
            let same = match *run {
                Run::Kept(ref indices, by) if by == shift && indices.end + back == old_len => {
                    run.len()
                }
                _ => (1..=run.len()).take_while(is_same).count(),
            };
            back += same;
            if same < run.len() {
                break;
            }
        }
        let after = chunks.last(|before| before.bytes < edit.end);
        let touched = after.map_or(0, |it| it.count_while(|span| span.start < edit.end));
        let back = back.min(old_len - touched).min(old_len.min(new_len) - first);

        Self { first, removed: old_len - first - back, inserted: new_len - first - back }
    }
}

/// All the tokens that there will be.
fn runs<'c, E, X>(old: &Chunks<E, X>, splices: &'c [Splice<E, X>], base: usize) -> Vec<Run<'c, E>> {
    let (mut runs, mut kept, mut offset) = (Vec::new(), old.before(0), base);
    for (range, chunks) in splices {
        let gone = old.before(range.start);
        runs.push(Run::Kept(kept.tokens..gone.tokens, offset.wrapping_sub(kept.bytes)));
        offset += gone.bytes - kept.bytes;
        for chunk in chunks {
            runs.push(Run::New(&chunk.segment, offset));
            offset += chunk.len;
        }
        kept = old.before(range.end);
    }
    runs.push(Run::Kept(kept.tokens..old.total().tokens, offset.wrapping_sub(kept.bytes)));
    runs
}

/// Reads old tokens that mostly lie side by side.
struct Old<'c, E, X> {
    chunks: &'c Chunks<E, X>,
    /// The chunk that was read last.
    current: Option<Placed<'c, E>>,
}

impl<E: Clone + Default, X> Old<'_, E, X> {
    /// The token at `index`, if there is one, moved by `distance`.
    fn moved(&mut self, index: usize, distance: usize) -> Option<Item<E>> {
        let (token, span) = self.current.and_then(|it| it.item(index)).or_else(|| {
            self.current = self.chunks.last(|before| before.tokens <= index);
            self.current?.item(index)
        })?;
        Some((token, span.start.wrapping_add(distance)..span.end.wrapping_add(distance)))
    }
}
