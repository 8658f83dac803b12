//! Runs the machine over a block of text, with a lane in each byte of a vector.

use core::ops::Range;

use super::machine::{Machine, Registers, UNDECODED};
use super::vector::{Bytes, Vectors};
use crate::dfa::polyfill::as_chunks;
use crate::dfa::steps;

/// A step must wait for the one before it, so this many vectors of lanes take turns.
const GROUPS: usize = 3;
/// The length of the longest lane, in vectors.
const ROWS: usize = 5;
/// The length of the longest block.
pub(super) const LONGEST: usize = GROUPS * 64 * ROWS * 64;
/// So many of its last bytes serve to guess the state in which a lane ends.
const WARM_UP: usize = 96;

#[repr(C, align(64))]
pub(super) struct Block {
    /// For each byte, first its column and then its cell, whose top bit is set where a lexeme begins.
    pub(super) cells: [Bytes; LONGEST / 64],
    /// For each group, squares of 64 steps, in which the lanes lie side by side. The first is for any
    /// but the last two of a lane, which serve for the guess too.
    squares: [[[Bytes; 64]; GROUPS]; 3],
    /// For each lane, a bit if it did not end in the state that the next one began in.
    breaks: [u64; GROUPS],
    lane_len: usize,
    /// Where its text lies in the source.
    pub(super) span: Range<usize>,
}

impl Block {
    pub(super) const EMPTY: Self = Self {
        cells: [[0; 64]; LONGEST / 64],
        squares: [[[[0; 64]; 64]; GROUPS]; 3],
        breaks: [0; GROUPS],
        lane_len: 0,
        span: 0..0,
    };

    /// Runs the lanes on `span` of `text`, the first of them from a boundary. Its length is a multiple of 64.
    #[inline(always)]
    pub(super) fn load<V: Vectors>(
        &mut self,
        v: V,
        machine: &Machine,
        text: &[u8],
        span: Range<usize>,
    ) {
        let squares = span.len().div_ceil(64 * 64);
        let rows = squares.div_ceil(GROUPS);
        let groups = squares.div_ceil(rows);
        (self.lane_len, self.breaks, self.span) = (64 * rows, [0; GROUPS], span);
        // A vector counts as one step in each of the three passes.
        steps::count(3 * groups * self.lane_len);

        v.enable(
            #[inline(always)]
            || self.classify(v, machine, &text[self.span.start..]),
        );
        let ahead = &text[self.span.end..];
        match groups {
            1 => v.enable(
                #[inline(always)]
                || self.run::<V, 1>(v, machine, ahead),
            ),
            2 => v.enable(
                #[inline(always)]
                || self.run::<V, 2>(v, machine, ahead),
            ),
            _ => v.enable(
                #[inline(always)]
                || self.run::<V, GROUPS>(v, machine, ahead),
            ),
        }
    }

    /// Puts each byte's column in its cell.
    #[inline(always)]
    fn classify<V: Vectors>(&mut self, v: V, machine: &Machine, text: &[u8]) {
        let (table, rows) = (machine.columns, &as_chunks(text)[..self.span.len() / 64]);
        for (row, (cells, bytes)) in self.cells.iter_mut().zip(rows).enumerate() {
            let columns = v.look_up_any(&table, v.load(bytes));
            *cells = v.store(columns);
            let mut undecoded = v.equal(columns, v.splat(UNDECODED));
            while undecoded != 0 {
                let at = undecoded.trailing_zeros() as usize;
                cells[at] = machine.decode(&text[64 * row + at..]);
                undecoded &= undecoded - 1;
            }
        }
    }

    /// Which of the squares is for that row of the lanes.
    #[inline(always)]
    fn square(&self, row: usize) -> usize {
        (row + 3).saturating_sub(self.lane_len / 64).min(2)
    }

    /// Copies one row of each lane's cells to its square, or back.
    #[inline(never)]
    fn transpose<V: Vectors>(&mut self, v: V, groups: usize, row: usize, is_back: bool) {
        let (rows, square) = (self.lane_len / 64, self.square(row));
        v.enable(
            #[inline(always)]
            || {
                for (group, square) in self.squares[square][..groups].iter_mut().enumerate() {
                    let cells = &mut self.cells[64 * group * rows + row..];
                    match is_back {
                        false => v.transpose((cells, rows), (square, 1)),
                        true => v.transpose((square, 1), (cells, rows)),
                    }
                }
            },
        );
    }

    /// Replaces each column in `N` groups of lanes with its cell. Meanwhile it fetches as much of the text `ahead`.
    #[inline(always)]
    fn run<V: Vectors, const N: usize>(&mut self, v: V, machine: &Machine, ahead: &[u8]) {
        let (registers, rows) = (&machine.registers, self.lane_len / 64);
        let (guesses, mut ahead) =
            (self.guess::<V, N>(v, machine), as_chunks::<u8, 64>(ahead).iter());
        let mut starts = [[Registers::BOUNDARY; 64]; N];
        starts.as_flattened_mut()[1..].copy_from_slice(&guesses.as_flattened()[..64 * N - 1]);
        let mut states = [v.splat(0); N];
        for group in 0..N {
            states[group] = v.load(&starts[group]);
        }
        for row in 0..rows {
            if self.square(row) == 0 {
                self.transpose(v, N, row, false);
            }
            let squares = &mut self.squares[self.square(row)];
            for at in 0..64 {
                for (states, square) in states.iter_mut().zip(&mut *squares) {
                    square[at] =
                        v.store(registers.step(v, &registers.first, states, v.load(&square[at])));
                    if let Some([byte, ..]) = ahead.next() {
                        v.prefetch(byte);
                    }
                }
            }
            self.transpose(v, N, row, true);
        }
        for group in 0..N {
            self.breaks[group] = !v.equal(states[group], v.load(&guesses[group]));
        }
    }

    /// The state in which each lane is likely to end.
    #[inline(always)]
    fn guess<V: Vectors, const N: usize>(&mut self, v: V, machine: &Machine) -> [Bytes; N] {
        let (registers, rows) = (&machine.registers, self.lane_len / 64);
        for row in rows.saturating_sub(2)..rows {
            self.transpose(v, N, row, false);
        }
        let (boundary, line_feed) =
            (v.splat(Registers::BOUNDARY), v.splat(machine.columns[0][0][usize::from(b'\n')]));
        let (mut states, mut have_lines) = ([boundary; N], [0; N]);
        for at in 128 - WARM_UP.min(self.lane_len)..128 {
            for (group, square) in self.squares[1 + at / 64][..N].iter().enumerate() {
                let columns = v.load(&square[at % 64]);
                // Quotes would mislead a lane that began in mid-line, so the guess starts afresh with each line.
                let line_feeds = v.equal(columns, line_feed);
                states[group] = v.select(line_feeds, boundary, states[group]);
                have_lines[group] |= line_feeds;
                registers.step(v, &registers.guess, &mut states[group], columns);
            }
        }
        let mut guesses = [[0; 64]; N];
        for group in 0..N {
            guesses[group] = v.store(states[group]);
        }
        // A short lane may lie wholly in a comment that the one before it has seen begin.
        for (group, have_lines) in
            have_lines.into_iter().enumerate().filter(|_| self.lane_len <= WARM_UP)
        {
            let (guesses, mut rest) =
                (guesses.as_flattened_mut(), !have_lines & !u64::from(group == 0));
            while rest != 0 {
                let lane = 64 * group + rest.trailing_zeros() as usize;
                let before = guesses[lane - 1];
                guesses[lane] = if registers.takes_line(before) { before } else { guesses[lane] };
                rest &= rest - 1;
            }
        }
        guesses
    }

    /// How far the cells are right for a lexeme that begins at `at`. Both count from the block's start.
    #[inline(always)]
    pub(super) fn reach(&self, at: usize) -> usize {
        let mut lane = at / self.lane_len;
        while let Some(breaks) = self.breaks.get(lane / 64) {
            match breaks >> (lane % 64) {
                0 => lane = (lane + 1).next_multiple_of(64),
                later => {
                    return self
                        .span
                        .len()
                        .min((lane + later.trailing_zeros() as usize + 1) * self.lane_len);
                }
            }
        }
        self.span.len()
    }
}
