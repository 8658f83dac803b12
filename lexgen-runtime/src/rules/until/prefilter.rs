//! Passes over the text in which no closer can begin.

use crate::simd::{Block, Vector, WIDTH, leap, run};

/// The bytes at which a closer, an escape or a nested opener can begin.
pub enum Prefilter {
    /// One of these pairs, of which the first is never [`Expected::Any`].
    Pairs(&'static [[Expected; 2]]),
    /// This byte, at the start of a line.
    Line(Expected),
    /// A byte for which this table has a one.
    Table(&'static [u8; 256]),
}

/// One byte of a [`Prefilter`].
#[derive(Clone, Copy)]
pub enum Expected {
    /// This one.
    Byte(u8),
    /// The first of the group of this number; any, if the group is empty.
    Group(usize),
    /// Any.
    Any,
}

/// How many bytes are searched for whole pairs before each leap.
const NEAR: usize = 6 * WIDTH;
/// The most pairs in a prefilter.
const MOST_PAIRS: usize = 4;

impl Prefilter {
    /// The first offset from `at` on where a closer may begin, or else the end of the text. The
    /// opener stands before `at`.
    #[inline(always)]
    pub(super) fn find<'t>(
        &self,
        text: &[u8],
        mut at: usize,
        group: &impl Fn(usize) -> &'t [u8],
    ) -> usize {
        let byte = |expected| match expected {
            Expected::Byte(byte) => Some(byte),
            Expected::Group(index) => group(index).first().copied(),
            Expected::Any => None,
        };
        match *self {
            Self::Pairs(wanted) => {
                let mut pairs = [(0, None); MOST_PAIRS];
                for (pair, &[first, second]) in pairs.iter_mut().zip(wanted) {
                    *pair = (byte(first).unwrap_or(0), byte(second));
                }
                find_pair(text, at, &pairs[..wanted.len().min(MOST_PAIRS)])
            }
            Self::Line(expected) => {
                (find_pair(text, at.saturating_sub(1), &[(b'\n', byte(expected))]) + 1)
                    .min(text.len())
            }
            Self::Table(table) => {
                while text.get(at).is_some_and(|&byte| table[usize::from(byte)] == 0) {
                    at += 1;
                }
                at
            }
        }
    }
}

/// Stops at each of `pairs`, and near the end of the text at each first byte of one.
#[inline(always)]
fn find_pair(text: &[u8], mut at: usize, pairs: &[(u8, Option<u8>)]) -> usize {
    loop {
        let near = text.get(..at + NEAR).unwrap_or(text);
        at = run::<0>(
            near,
            at,
            |byte| near.len() == text.len() && pairs.iter().all(|pair| pair.0 != byte),
            #[inline(always)]
            |block, after| {
                any(pairs, block, |(first, second)| {
                    second.map_or(block.is(first), |second| block.is(first).and(after.is(second)))
                })
            },
        );
        if near.len() == text.len() || at + WIDTH < near.len() {
            return at;
        }
        // Looking for one byte of each pair is far faster, if that is rare. It may be the second.
        let end = leap(text, at, |block| any(pairs, block, |pair| block.is(rarer(pair))));
        at = at.max(end - 1);
    }
}

/// The second byte of `pair` if the first is one that lays out text, or else the first.
#[inline(always)]
fn rarer((first, second): (u8, Option<u8>)) -> u8 {
    second.filter(|_| matches!(first, b'\n' | b' ' | b'*' | b'-')).unwrap_or(first)
}

/// The bytes of `block` that `marks` marks for any of `pairs`.
#[inline(always)]
fn any<P: Copy>(pairs: &[P], block: Block, marks: impl Fn(P) -> Block) -> Block {
    let Some((&first, others)) = pairs.split_first() else { return block.is(0).and(block.is(1)) };
    others.iter().fold(marks(first), |all, &pair| all.or(marks(pair)))
}
