//! The tokens of a text that changes: small chunks, at the leaves of a B-tree.
//!
//! A node's place counts from its parent, so an edit renumbers only the nodes beside one path. A node
//! that has grown is split. One that has shrunk stays until it is empty, which adds no height.

use alloc::vec::Vec;
use core::mem;
use core::ops::{Add, Range};

use super::boundary::Boundary;
use super::edit::{Edit, Reach};
use super::iter::Placed;
use super::pushes::{Pushes, Slots};
use super::segment::Segment;
use crate::dfa::steps;
use crate::lexer::modes::Modes;

/// How many children a new branch has. One that has grown to twice as many is split.
const FAN_OUT: usize = 16;

/// The tokens from one boundary to the next.
#[derive(Clone)]
pub(super) struct Chunk<E, X> {
    pub(super) start: Boundary,
    /// The extras there.
    pub(super) extras: X,
    pub(super) segment: Segment<E>,
    /// How many bytes of text it covers.
    pub(super) len: usize,
    pub(super) reach: Reach,
    /// The places of pushes that it has left in the lexer, counted from its start.
    pub(super) pushes: Pushes,
}

/// New chunks for a range of the old ones.
pub(super) type Splice<E, X> = (Range<usize>, Vec<Chunk<E, X>>);

/// How many bytes, tokens and chunks precede a place, or lie in a stretch.
#[derive(Clone, Copy, Default)]
pub(super) struct Counts {
    pub(super) bytes: usize,
    pub(super) tokens: usize,
    pub(super) chunks: usize,
}

impl Add for Counts {
    type Output = Self;

    #[inline]
    fn add(self, other: Self) -> Self {
        Self {
            bytes: self.bytes + other.bytes,
            tokens: self.tokens + other.tokens,
            chunks: self.chunks + other.chunks,
        }
    }
}

/// What some chunks in a row hold, and have seen.
#[derive(Clone, Copy)]
struct Summary {
    counts: Counts,
    reach: Reach,
    written: Slots,
}

impl Summary {
    const EMPTY: Self = Self {
        counts: Counts { bytes: 0, tokens: 0, chunks: 0 },
        reach: Reach::NOTHING,
        written: 0,
    };

    #[inline]
    fn join(self, later: Self) -> Self {
        let reach = self.reach.join(later.reach, self.counts.bytes);
        Self { counts: self.counts + later.counts, reach, written: self.written | later.written }
    }
}

#[derive(Clone)]
struct Node<E, X> {
    /// What precedes it in its parent.
    before: Counts,
    body: Body<E, X>,
}

#[derive(Clone)]
enum Body<E, X> {
    Leaf(Chunk<E, X>),
    Branch(Branch<E, X>),
}

/// Its children are all of one height. Only the root can be without any.
#[derive(Clone)]
struct Branch<E, X> {
    children: Vec<Node<E, X>>,
    summary: Summary,
}

impl<E, X> Node<E, X> {
    fn new(body: Body<E, X>) -> Self {
        Self { before: Counts::default(), body }
    }

    fn summary(&self) -> Summary {
        steps::count(1);
        match self.body {
            Body::Leaf(Chunk { ref segment, len, reach, ref pushes, .. }) => {
                let counts = Counts { bytes: len, tokens: segment.len(), chunks: 1 };
                Summary { counts, reach, written: pushes.slots() }
            }
            Body::Branch(Branch { summary, .. }) => summary,
        }
    }
}

impl<E, X> Branch<E, X> {
    fn new(children: Vec<Node<E, X>>) -> Self {
        let mut branch = Self { children, summary: Summary::EMPTY };
        branch.renumber();
        branch
    }

    fn renumber(&mut self) {
        self.summary = Summary::EMPTY;
        for child in &mut self.children {
            child.before = self.summary.counts;
            self.summary = self.summary.join(child.summary());
        }
    }

    /// The index of the last child whose start passes `test`, or of the first.
    fn last(&self, test: impl Fn(Counts) -> bool) -> usize {
        self.children.partition_point(|child| test(child.before)).saturating_sub(1)
    }

    /// Takes all the children, in new branches of the usual size.
    fn split(&mut self) -> Vec<Node<E, X>> {
        let count = self.children.len().div_ceil(FAN_OUT);
        let mut rest = mem::take(&mut self.children).into_iter();
        let next = |_| Node::new(Body::Branch(Self::new(rest.by_ref().take(FAN_OUT).collect())));
        (0..count).map(next).collect()
    }

    /// Puts `new` in place of a range of the chunks below. It may be left with any number of children.
    fn splice(&mut self, range: Range<usize>, mut new: Vec<Chunk<E, X>>) {
        if let [Node { body: Body::Branch(_), .. }, ..] = self.children[..] {
            let first = self.last(|before| before.chunks <= range.start);
            let last = self.last(|before| before.chunks < range.end).max(first);
            // From the back, the indices of those still to come stay true.
            for index in (first..=last).rev() {
                let Node { before, body: Body::Branch(child) } = &mut self.children[index] else {
                    unreachable!("a branch's children are of one height")
                };
                let [start, end] = [range.start, range.end]
                    .map(|at| at.saturating_sub(before.chunks).min(child.summary.counts.chunks));
                child.splice(start..end, mem::take(&mut new));
                if !(1..2 * FAN_OUT).contains(&child.children.len()) {
                    let parts = child.split();
                    self.children.splice(index..=index, parts);
                }
            }
        } else {
            self.children.reserve_exact(new.len().saturating_sub(range.len()));
            self.children.splice(range, new.into_iter().map(Body::Leaf).map(Node::new));
        }
        self.renumber();
    }

    /// The number of the first chunk from `from` on that has seen something of `edit`.
    fn first_touched(&self, start: Counts, from: usize, edit: Edit) -> Option<usize> {
        let first = self.last(|before| start.chunks + before.chunks <= from);
        self.children[first..].iter().find_map(|child| {
            let before = start + child.before;
            match &child.body {
                _ if edit.spares(before.bytes, child.summary().reach).is_some() => None,
                Body::Leaf(_) => (before.chunks >= from).then_some(before.chunks),
                Body::Branch(branch) => branch.first_touched(before, from, edit),
            }
        })
    }

    /// Calls `found` with each chunk in `range` that is the last there to write one of the `wanted`
    /// slots, with its offset and those slots. They are then wanted no more.
    fn last_writers(
        &self,
        start: Counts,
        range: &Range<usize>,
        wanted: &mut Slots,
        found: &mut impl FnMut(&Chunk<E, X>, usize, Slots),
    ) {
        for child in self.children.iter().rev() {
            let (before, Summary { counts, written, .. }) = (start + child.before, child.summary());
            let overlaps = before.chunks < range.end && range.start < before.chunks + counts.chunks;
            match &child.body {
                _ if !overlaps || written & *wanted == 0 => {}
                Body::Leaf(chunk) => {
                    found(chunk, before.bytes, written & *wanted);
                    *wanted &= !written;
                }
                Body::Branch(branch) => branch.last_writers(before, range, wanted, found),
            }
        }
    }
}

#[derive(Clone)]
pub(super) struct Chunks<E, X> {
    root: Branch<E, X>,
    /// What precedes the first chunk: the text before the lexer's start.
    start: Counts,
}

impl<E, X> Chunks<E, X> {
    pub(super) fn new() -> Self {
        Self { root: Branch::new(Vec::new()), start: Counts::default() }
    }

    /// What precedes the end of the last chunk.
    pub(super) fn total(&self) -> Counts {
        self.start + self.root.summary.counts
    }

    /// The last chunk whose start passes `test`, or the first, and what precedes it.
    pub(super) fn find(&self, test: impl Fn(Counts) -> bool) -> Option<(Counts, &Chunk<E, X>)> {
        let (mut start, mut branch) = (self.start, &self.root);
        loop {
            let child = branch.children.get(branch.last(|before| test(start + before)))?;
            start = start + child.before;
            match &child.body {
                Body::Leaf(chunk) => return Some((start, chunk)),
                Body::Branch(inner) => branch = inner,
            }
        }
    }

    /// The tokens of that chunk.
    pub(super) fn last(&self, test: impl Fn(Counts) -> bool) -> Option<Placed<'_, E>> {
        let (before, chunk) = self.find(test)?;
        Some(Placed { segment: &chunk.segment, base: before.bytes, first: before.tokens })
    }

    /// The chunk of that number, and what precedes it.
    pub(super) fn get(&self, number: usize) -> Option<(Counts, &Chunk<E, X>)> {
        self.find(|before| before.chunks <= number).filter(|(before, _)| before.chunks == number)
    }

    /// What precedes the chunk of that number, or else the end.
    pub(super) fn before(&self, number: usize) -> Counts {
        self.get(number).map_or(self.total(), |(before, _)| before)
    }

    /// The number of the first chunk from `from` on that has seen something of `edit`.
    pub(super) fn first_touched(&self, from: usize, edit: Edit) -> Option<usize> {
        self.root.first_touched(self.start, from, edit)
    }

    /// Notes in `modes` the places of pushes, as lexing a range of chunks would. Those have moved by
    /// `distance`, which may wrap.
    pub(super) fn note_pushes(&self, range: Range<usize>, distance: usize, modes: &mut impl Modes) {
        let mut write = |chunk: &Chunk<E, X>, offset: usize, slots| {
            chunk.pushes.write(modes, offset.wrapping_add(distance), slots);
        };
        if self.root.summary.written != 0 {
            self.root.last_writers(self.start, &range, &mut { Slots::MAX }, &mut write);
        }
    }

    /// Makes the splices, which are in order and apart. The first chunk then begins at `base`.
    pub(super) fn splice(&mut self, splices: Vec<Splice<E, X>>, base: usize) {
        self.start.bytes = base;
        for (range, new) in splices.into_iter().rev() {
            self.root.splice(range, new);
            while self.root.children.len() >= 2 * FAN_OUT {
                self.root = Branch::new(self.root.split());
            }
            while let [Node { body: Body::Branch(only), .. }] = &mut self.root.children[..] {
                self.root = mem::replace(only, Branch::new(Vec::new()));
            }
        }
    }
}
