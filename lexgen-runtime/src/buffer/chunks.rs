//! The tokens of a text that changes: small chunks, in blocks.
//!
//! A chunk's place counts from its block, so an edit renumbers one block's chunks and the blocks.

use alloc::vec::Vec;
use core::ops::Range;

use super::boundary::Boundary;
use super::edit::{Edit, Reach};
use super::iter::Placed;
use super::segment::Segment;

/// How many chunks a new block holds. One that has grown to twice as many is split.
const BLOCK: usize = 128;

/// The tokens from one boundary to the next.
#[derive(Clone)]
pub(super) struct Chunk<E, X> {
    pub(super) start: Boundary<X>,
    pub(super) segment: Segment<E>,
    /// How many bytes of text it covers.
    pub(super) len: usize,
    pub(super) reach: Reach,
}

/// How many bytes, tokens and chunks precede a place.
#[derive(Clone, Copy, Default)]
pub(super) struct Counts {
    pub(super) bytes: usize,
    pub(super) tokens: usize,
    pub(super) chunks: usize,
}

impl Counts {
    fn plus(self, other: Self) -> Self {
        Self {
            bytes: self.bytes + other.bytes,
            tokens: self.tokens + other.tokens,
            chunks: self.chunks + other.chunks,
        }
    }
}

#[derive(Clone)]
struct Block<E, X> {
    before: Counts,
    /// Each with the bytes and the tokens that precede it in this block.
    chunks: Vec<((usize, usize), Chunk<E, X>)>,
    /// What its chunks hold and have seen, unless they have changed since that was counted.
    summary: Option<(Counts, Reach)>,
}

impl<E, X> Block<E, X> {
    fn new(chunks: Vec<((usize, usize), Chunk<E, X>)>) -> Self {
        Self { before: Counts::default(), chunks, summary: None }
    }

    fn summarise(&mut self) -> (Counts, Reach) {
        let (mut counts, mut reach) = (Counts::default(), Reach { ahead: 0, behind: false });
        for (before, chunk) in &mut self.chunks {
            *before = (counts.bytes, counts.tokens);
            reach.ahead = reach.ahead.max(counts.bytes.saturating_add(chunk.reach.ahead));
            reach.behind |= chunk.reach.behind;
            counts =
                counts.plus(Counts { bytes: chunk.len, tokens: chunk.segment.len(), chunks: 1 });
        }
        (counts, reach)
    }

    fn get(&self, index: usize) -> Option<(Counts, &Chunk<E, X>)> {
        let &((bytes, tokens), ref chunk) = self.chunks.get(index)?;
        Some((self.before.plus(Counts { bytes, tokens, chunks: index }), chunk))
    }
}

/// New chunks for a range of the old ones.
pub(super) type Splice<E, X> = (Range<usize>, Vec<Chunk<E, X>>);

#[derive(Clone)]
pub(super) struct Chunks<E, X> {
    blocks: Vec<Block<E, X>>,
    pub(super) total: Counts,
}

impl<E, X> Chunks<E, X> {
    pub(super) fn new() -> Self {
        Self { blocks: alloc::vec![Block::new(Vec::new())], total: Counts::default() }
    }

    /// The index of the last block whose start passes `test`, or of the first.
    fn last_block(&self, test: impl Fn(Counts) -> bool) -> usize {
        self.blocks.partition_point(|block| test(block.before)).saturating_sub(1)
    }

    /// The chunk of that number, and what precedes it.
    pub(super) fn get(&self, number: usize) -> Option<(Counts, &Chunk<E, X>)> {
        let block = &self.blocks[self.last_block(|before| before.chunks <= number)];
        block.get(number - block.before.chunks)
    }

    /// The last chunk that passes `test`, given the bytes and the tokens before it, or the first.
    pub(super) fn last(&self, test: impl Fn(usize, usize) -> bool) -> Option<Placed<'_, E>> {
        let block = &self.blocks[self.last_block(|before| test(before.bytes, before.tokens))];
        let Counts { bytes, tokens, .. } = block.before;
        let count = block.chunks.partition_point(|&((b, t), _)| test(bytes + b, tokens + t));
        let (before, chunk) = block.get(count.saturating_sub(1))?;
        Some(Placed { segment: &chunk.segment, base: before.bytes, first: before.tokens })
    }

    /// The number of the first chunk from `from` on that has seen something of `edit`.
    pub(super) fn first_touched(&self, from: usize, edit: Edit) -> Option<usize> {
        let blocks = &self.blocks[self.last_block(|before| before.chunks <= from)..];
        let is_touched = |base, reach| edit.spares(base, reach).is_none();
        let touched = blocks
            .iter()
            .filter(|it| it.summary.is_none_or(|(_, reach)| is_touched(it.before.bytes, reach)));
        let mut chunks = touched.flat_map(|block| {
            (from.saturating_sub(block.before.chunks)..).map_while(|index| block.get(index))
        });
        let (before, _) = chunks.find(|(before, chunk)| is_touched(before.bytes, chunk.reach))?;
        Some(before.chunks)
    }

    /// Makes the splices, which are in order and apart. The first chunk then begins at `base`.
    pub(super) fn splice(&mut self, splices: Vec<Splice<E, X>>, base: usize) {
        // From the back, the numbers of those still to come stay true.
        for (range, new) in splices.into_iter().rev() {
            let (first, mut new) = (self.last_block(|it| it.chunks <= range.start), Some(new));
            for block in &mut self.blocks[first..] {
                if new.is_none() && block.before.chunks >= range.end {
                    break;
                }
                let within =
                    |at: usize| at.saturating_sub(block.before.chunks).min(block.chunks.len());
                let (gone, new) =
                    (within(range.start)..within(range.end), new.take().unwrap_or_default());
                block.chunks.reserve_exact(new.len().saturating_sub(gone.len()));
                block.chunks.splice(gone, new.into_iter().map(|chunk| ((0, 0), chunk)));
                block.summary = None;
            }
        }
        self.renumber(base);
    }

    fn renumber(&mut self, base: usize) {
        let (mut index, mut before) = (0, Counts { bytes: base, ..Counts::default() });
        while let Some(block) = self.blocks.get_mut(index) {
            if block.summary.is_none() && !(1..2 * BLOCK).contains(&block.chunks.len()) {
                let mut rest = core::mem::take(&mut block.chunks).into_iter();
                let next =
                    || (rest.len() > 0).then(|| Block::new(rest.by_ref().take(BLOCK).collect()));
                let blocks: Vec<_> = core::iter::from_fn(next).collect();
                self.blocks.splice(index..=index, blocks);
                continue;
            }
            let summary = block.summary.unwrap_or_else(|| block.summarise());
            (block.before, block.summary) = (before, Some(summary));
            (index, before) = (index + 1, before.plus(summary.0));
        }
        self.total = before;
    }
}
