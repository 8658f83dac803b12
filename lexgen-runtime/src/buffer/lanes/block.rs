//! Eight lanes of text, and the way from their outputs to records.

use core::hint::black_box;

use super::machine::{HELP, Machine, NOTHING, SKIP};
use crate::buffer::record::Record;
use crate::dfa::polyfill::as_chunks;
use crate::simd::{self, Vector};

/// The length of a lane. Text, outputs and machine share the first cache, in which lanes a power of
/// two apart would crowd each other.
const LANE: usize = 17 * 64;
/// The length of a block.
pub(in crate::buffer) const BLOCK: usize = 8 * LANE;

/// For each byte, the places of its set bits, and their number.
static BITS: ([[u16; 8]; 256], [u8; 256]) = {
    let (mut places, mut counts, mut index) = ([[0; 8]; 256], [0; 256], 0);
    while index < 256 * 8 {
        let (byte, bit) = (index / 8, index % 8);
        if byte >> bit & 1 != 0 {
            places[byte][counts[byte] as usize] = bit as u16;
            counts[byte] += 1;
        }
        index += 1;
    }
    (places, counts)
};

pub(in crate::buffer) struct Block {
    /// Where its text begins in the source.
    start: usize,
    outputs: [[u8; LANE]; 8],
    /// The lane whose boundaries are listed, or 8 if none is.
    lane: usize,
    /// The first `count` are the offsets in that lane at which a lexeme begins. Those before `next`
    /// have been passed. There is room for eight to be written at any masked index.
    boundaries: [u16; 2048 + 8],
    count: usize,
    next: usize,
}

impl Block {
    #[inline]
    pub(in crate::buffer) fn new() -> Self {
        let start = 0_usize.wrapping_sub(BLOCK);
        Self {
            start,
            outputs: [[0; LANE]; 8],
            lane: 8,
            boundaries: [0; 2048 + 8],
            count: 0,
            next: 0,
        }
    }

    #[inline]
    pub(in crate::buffer) fn holds(&self, offset: usize) -> bool {
        offset.wrapping_sub(self.start) < BLOCK
    }

    /// Runs the lanes on the text from `start` on, and tells whether there was enough of it.
    #[inline]
    pub(in crate::buffer) fn load(&mut self, machine: &Machine, text: &[u8], start: usize) -> bool {
        let lanes = text.get(start..).and_then(|rest| as_chunks(rest).first_chunk());
        let Some(lanes) = lanes else { return false };
        // A read in order fetches the text sooner than eight lanes would.
        black_box(lanes.as_flattened().iter().step_by(64).fold(0, |sum, byte| sum ^ byte));
        machine.run(lanes, &mut self.outputs);
        self.outputs[0][0] = HELP;
        (self.start, self.lane) = (start, 8);
        true
    }

    /// The first boundary from `offset` on, which the block holds, or else the end of that lane.
    #[inline]
    pub(in crate::buffer) fn seek(&mut self, offset: usize) -> usize {
        let (lane, within) = ((offset - self.start) / LANE, (offset - self.start) % LANE);
        let has_passed = self.next > 0 && usize::from(self.boundaries[self.next - 1]) >= within;
        if lane != self.lane || has_passed {
            self.list(lane);
        }
        let rest = &self.boundaries[self.next..self.count];
        self.next += rest.iter().take_while(|&&at| usize::from(at) < within).count();
        let found = self.boundaries[..self.count].get(self.next).map_or(LANE, |&at| at.into());
        offset - within + found
    }

    /// Lists the boundaries of a lane, eight bytes at a time and without a branch.
    #[inline]
    fn list(&mut self, lane: usize) {
        // Were the compiler to see that these are all alike, it would build them anew each time.
        let (mut count, mut offsets) = (0, black_box([0_u16; 8]));
        for &outputs in as_chunks(&self.outputs[lane]) {
            for bits in simd::Block::new(outputs).is(NOTHING).others().bits().to_le_bytes() {
                let places = &BITS.0[usize::from(bits)];
                let found: [u16; 8] = core::array::from_fn(|index| places[index] + offsets[index]);
                self.boundaries[count & 2047..][..8].copy_from_slice(&found);
                count += usize::from(BITS.1[usize::from(bits)]);
                offsets = offsets.map(|offset| offset + 8);
            }
        }
        (self.lane, self.count, self.next) = (lane, count, 0);
    }

    /// Writes the tokens from the boundary that [`seek`](Self::seek) has found, with ends that count from
    /// `base`. It stops where the machine needs help, or before a lexeme that ends at `until` or later.
    /// It gives the number of tokens, and the offset at which it stopped.
    #[inline]
    pub(in crate::buffer) fn write(
        &mut self,
        records: &mut [Record],
        base: usize,
        until: usize,
    ) -> (usize, usize) {
        let (origin, outputs) = (self.start + self.lane * LANE, &self.outputs[self.lane]);
        let mut ends = &self.boundaries[self.next + 1..self.count];
        if until < origin + LANE {
            ends = &ends[..ends.partition_point(|&end| origin + usize::from(end) < until)];
        }
        let (mut start, shift) = (self.boundaries[self.next], origin.wrapping_sub(base) as u32);
        let (mut count, mut passed) = (0, ends.len());
        for (index, &end) in ends.iter().enumerate() {
            let output = outputs.get(usize::from(end)).copied().unwrap_or(HELP);
            let Some(slot) = records.get_mut(count).filter(|_| output != HELP) else {
                passed = index;
                break;
            };
            // A skip is written too, and then overwritten.
            *slot = Record {
                end: shift.wrapping_add(end.into()),
                len: end - start,
                kind: output.into(),
            };
            (count, start) = (count + usize::from(output < SKIP), end);
        }
        self.next += passed;
        (count, origin + usize::from(start))
    }
}
