//! Keeps the attempts of an automaton that loops from reading the same text again and again.
//!
//! Take the closer `</a[^>]*>` and the text `</a</a</a`. The first attempt reads to the end, and
//! fails. The second is followed by the first, symbol for symbol, and stops as soon as both are in
//! one state: from there on it would fail too. So each state is passed once at each offset.

use crate::scan::driver::{Progress, Scan};
use crate::scan::input::Input;
use crate::scan::steps;
use crate::scan::tables::Tables;

/// A bit for each state.
type States = u128;

/// The latest attempt, and the states of those before it, which have all come to nothing.
#[derive(Clone, Copy)]
pub(super) struct Attempts {
    start: usize,
    scan: Scan,
    /// The earlier attempts at `start`, and where `scan` is.
    at_start: States,
    beside: States,
}

impl Attempts {
    #[inline]
    pub(super) fn new(scan: Scan) -> Self {
        Self { start: scan.at, scan, at_start: 0, beside: 0 }
    }

    /// Runs `scan`, which is new, as far as it can gain anything. If it starts where the latest did,
    /// it goes on with that one.
    #[inline]
    pub(super) fn run(&mut self, scan: &mut Scan, tables: &Tables, input: &Input) -> Progress {
        // The derive has checked that such an attempt is over at its first symbol.
        if scan.at < self.start {
            return scan.run(tables, input);
        }
        if scan.at > self.start {
            let (mut failed, mut at) = (self.at_start | bit(scan.state), self.start);
            while failed != 0 && at < scan.at {
                (failed, at) = step_all(failed, at, tables, input);
            }
            *self = Self { at_start: failed, beside: failed, ..Self::new(*scan) };
        }
        let progress = self.go_on(tables, input);
        *scan = self.scan;
        progress
    }

    #[inline]
    fn go_on(&mut self, tables: &Tables, input: &Input) -> Progress {
        while self.beside != 0 {
            if self.beside & bit(self.scan.state) != 0 {
                return Progress::Decided;
            }
            let at = self.scan.at;
            match read_symbol(&mut self.scan, tables, input) {
                Progress::Stepped => self.beside = step_all(self.beside, at, tables, input).0,
                ended => return ended,
            }
        }
        self.scan.run(tables, input)
    }
}

/// Where `states` go on the symbol at offset `at`, and the offset after it.
#[inline]
fn step_all(mut states: States, at: usize, tables: &Tables, input: &Input) -> (States, usize) {
    let mut next = (0, at);
    while states != 0 {
        let mut scan = Scan::new(states.trailing_zeros() as usize, at);
        if read_symbol(&mut scan, tables, input) == Progress::Stepped {
            next = (next.0 | bit(scan.state), scan.at);
        }
        states &= states - 1;
    }
    next
}

/// Answers the tests at the scan's place, and reads one symbol.
#[inline]
fn read_symbol(scan: &mut Scan, tables: &Tables, input: &Input) -> Progress {
    let at = scan.at;
    steps::count(1);
    input.note_reach(at);
    loop {
        let progress = scan.step::<false>(tables, input);
        if progress != Progress::Stepped || scan.at > at {
            return progress;
        }
    }
}

#[inline]
fn bit(state: usize) -> States {
    States::checked_shl(1, state as u32).unwrap_or(0)
}
