//! Passes over the bytes on which a state loops.
//!
//! Inside `"..."`, a block of 16 bytes is compared with `"` and with `\` at once, and the first
//! marked byte is where the run stops.

use super::block::Block;
use super::vector::Vector;
use super::window::{WIDTH, window};
use crate::dfa::polyfill::as_chunks;

/// The entry of `table` for `byte`.
#[inline(always)]
pub fn look_up(table: &[u8; 256], byte: u8) -> u32 {
    table[byte as usize] as u32
}

/// Without optimisation a block costs as much as dozens of bytes, and most tokens are shorter. This
/// project's own tests keep to the blocks.
const SINGLY: usize =
    if cfg!(all(debug_assertions, not(feature = "__count_steps"))) { 64 } else { 0 };

/// Like `run`, in a token.
#[inline(always)]
pub fn token_run<const PROBES: usize>(
    text: &[u8],
    at: usize,
    passes: impl Fn(u8) -> bool,
    stops: impl Fn(Block, Block) -> Block,
) -> usize {
    match SINGLY {
        0 => run::<PROBES>(text, at, passes, stops),
        _ => run_singly_first::<SINGLY>(text, at, passes, stops),
    }
}

#[inline(always)]
pub(super) fn run_singly_first<const COUNT: usize>(
    text: &[u8],
    mut at: usize,
    passes: impl Fn(u8) -> bool,
    stops: impl Fn(Block, Block) -> Block,
) -> usize {
    let far = at + COUNT;
    while at < text.len() && passes(text[at]) {
        at += 1;
        if at == far {
            return run::<0>(text, at, passes, stops);
        }
    }
    at
}

/// Passes over bytes from `at` on, and gives the offset at which it stopped.
///
/// `stops` marks where a block must be left, given also the block a byte further on. It may spare
/// a byte that `passes` refuses, if the byte after it makes that harmless.
///
/// A block takes some twenty cycles to give its answer, while a predicted branch takes none. So
/// the first `PROBES` bytes are tested one by one, as are the last few of the text.
#[inline(always)]
pub(crate) fn run<const PROBES: usize>(
    text: &[u8],
    mut at: usize,
    passes: impl Fn(u8) -> bool,
    stops: impl Fn(Block, Block) -> Block,
) -> usize {
    // As a loop, these compile to work that every token pays for.
    macro_rules! probe {
        ($($number:literal),+) => {$(
            if $number <= PROBES {
                if !(at < text.len() && passes(text[at])) {
                    return at;
                }
                at += 1;
            }
        )+};
    }
    probe!(1, 2, 3);
    while let Some((block, after)) = window(text, at) {
        if let Some(place) = stops(Block::new(block), Block::new(after)).first() {
            return at + place;
        }
        at += WIDTH;
    }
    while at < text.len() && passes(text[at]) {
        at += 1;
    }
    at
}

/// Passes over text from `at` on, four blocks at a time, while `marks` finds nothing in them.
#[inline(always)]
pub(crate) fn leap(text: &[u8], at: usize, marks: impl Fn(Block) -> Block) -> usize {
    let blocks = as_chunks::<_, WIDTH>(text.get(at..).unwrap_or_default());
    let is_clear = |blocks: &&[[u8; WIDTH]; 4]| {
        let marks = |index: usize| marks(Block::new(blocks[index]));
        marks(0).or(marks(1)).or(marks(2).or(marks(3))).first().is_none()
    };
    at + 4 * WIDTH * as_chunks(blocks).iter().take_while(is_clear).count()
}

/// The first offset in `span`, whole blocks with text to spare after them, that `stops` marks.
#[inline(always)]
pub(crate) fn run_blocks(
    text: &[u8],
    span: core::ops::Range<usize>,
    stops: impl Fn(Block, Block) -> Block,
) -> Option<usize> {
    let mut at = span.start;
    while at < span.end {
        let Some((block, after)) = window(text, at) else { return Some(at) };
        if let Some(place) = stops(Block::new(block), Block::new(after)).first() {
            return Some(at + place);
        }
        at += WIDTH;
    }
    None
}
