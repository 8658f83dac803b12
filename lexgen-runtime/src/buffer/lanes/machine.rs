//! The first mode's automaton as a Mealy machine, with a full row for each state.
//!
//! It is expanded from the compressed tables when it is first needed, so builds and binaries pay nothing.

#![allow(unsafe_code)]

/// The outputs. Any lower one is the kind of a token that has ended.
pub(super) const SKIP: u8 = 253;
/// A lexeme has ended that only the ordinary lexer can judge.
pub(super) const HELP: u8 = 254;
pub(super) const NOTHING: u8 = 255;

/// How many steps a lane takes in its turn.
const STRIDE: usize = 2;
/// A lane that begins further into its line begins in the start state.
const LONGEST_LINE: usize = 160;

pub(in crate::buffer) struct Machine {
    /// For each byte, its cell in the first row, which is the start state's. A cell holds where the
    /// next row begins, above a byte of output.
    columns: [*const u32; 256],
}

// SAFETY: the cells are leaked, and never change.
unsafe impl Sync for Machine {}

impl Machine {
    /// Panics unless every row that a cell names has every column.
    #[inline]
    pub(super) fn new(cells: &'static [u32], columns: [u8; 256]) -> Self {
        let last_row = cells.iter().map(|&cell| (cell >> 8) as usize).max().unwrap_or(0);
        assert!(columns.iter().all(|&column| last_row + usize::from(column) < cells.len()));
        Self { columns: columns.map(|column| cells.as_ptr().wrapping_add(column.into())) }
    }

    /// Moves `row`, which is 0 or has come from here, and gives the output.
    #[inline(always)]
    fn step(&self, row: &mut usize, byte: u8) -> u8 {
        // SAFETY: `new` has checked that this is one of the cells.
        let cell = unsafe { *self.columns[usize::from(byte)].add(*row) };
        *row = (cell >> 8) as usize;
        cell as u8
    }

    /// Runs eight lanes of `LEN` bytes, the first from the start state, and writes each step's output.
    #[inline(always)]
    pub(super) fn run<const LEN: usize>(
        &self,
        text: &[[u8; LEN]; 8],
        outputs: &mut [[u8; LEN]; 8],
    ) {
        // Quotes and comments would mislead a lane that began in mid-line.
        let mut rows = [0; 8];
        for (row, before) in rows[1..].iter_mut().zip(text) {
            let len = before.iter().rev().take(LONGEST_LINE).position(|&byte| byte == b'\n');
            before[LEN - len.unwrap_or(0)..].iter().for_each(|&byte| _ = self.step(row, byte));
        }
        // Stores to one line of the cache are joined if they follow each other.
        for at in 0..LEN / STRIDE {
            for lane in 0..8 {
                for step in 0..STRIDE {
                    let at = STRIDE * at + step;
                    outputs[lane][at] = self.step(&mut rows[lane], text[lane][at]);
                }
            }
        }
    }
}
