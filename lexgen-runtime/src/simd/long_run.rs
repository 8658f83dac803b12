//! The run of `other`, which may be far longer than a token's.

use super::block::Block;
use super::run::{run, run_blocks};
use super::widest::widest;
use crate::dfa::polyfill::{as_chunks, cold_path};

/// How many bytes are tested together once a run has proved long, and how long that is.
const STRIDE: usize = 128;

/// Like `run`. Where that goes far, strides without a byte that `marks` are passed whole.
#[inline(always)]
pub fn long_run<const PROBES: usize>(
    text: &[u8],
    mut at: usize,
    passes: impl Fn(u8) -> bool,
    stops: impl Fn(Block, Block) -> Block,
    marks: impl Fn(u8) -> bool + Copy,
) -> usize {
    // Tokens are too close together for strides where few bytes begin none.
    while PROBES == 0 && text.len().saturating_sub(at) > 2 * STRIDE {
        if let Some(end) = run_blocks(text, at..at + STRIDE, &stops) {
            return end;
        }
        cold_path();
        at = stride(text, at + STRIDE, marks);
    }
    run::<PROBES>(text, at, passes, stops)
}

#[inline(never)]
fn stride(text: &[u8], at: usize, marks: impl Fn(u8) -> bool) -> usize {
    let strides: &[[u8; STRIDE]] = as_chunks(text.get(at..).unwrap_or_default());
    widest(
        #[inline(always)]
        move || {
            let mut at = at;
            for stride in strides {
                if stride.iter().fold(false, |any, &byte| any | marks(byte)) {
                    break;
                }
                at += STRIDE;
            }
            at
        },
    )
}
