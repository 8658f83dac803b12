//! The table driver: the longest match, falling back to the last accepting state.
//!
//! With the rules `.` and `...`, a scan of `..x` accepts after one dot, reads the second, and dies
//! on `x`. It falls back, and the lexeme is the first dot.

use super::input::Input;
use super::polyfill::cold_path;
use super::steps;
use super::tables::{DEAD, StateKind, Tables};

/// In place of an action: the text has run out, or the lexeme depends on text yet to come.
pub const STOP: u32 = u32::MAX;
/// In place of an action: no rule matches.
pub const NO_MATCH: u32 = u32::MAX - 1;
/// In place of an action: the lexeme is a leading byte-order mark that no rule matches.
pub const PASS_OVER: u32 = u32::MAX - 2;

/// A scan for one lexeme. It can wait for more text and go on where it was.
#[derive(Clone, Copy)]
pub(crate) struct Scan {
    pub(crate) state: usize,
    /// How far the text could still have been a token.
    pub(crate) at: usize,
    pub(crate) accepted: Accepted,
}

/// The last accepting state that a scan passed; the dead state if it passed none.
#[derive(Clone, Copy)]
pub(crate) struct Accepted {
    pub(crate) state: usize,
    action: u32,
    pub(crate) end: usize,
}

/// Why a scan stopped.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Progress {
    /// No further text can change its result.
    Decided,
    /// It needs text that has not arrived.
    Starved,
    /// It took the one step that it was asked to.
    Stepped,
}

impl Scan {
    #[inline(always)]
    pub(crate) fn new(state: usize, start: usize) -> Self {
        Self { state, at: start, accepted: Accepted { state: DEAD, action: NO_MATCH, end: start } }
    }

    /// Scans until the lexeme is decided or the text runs out.
    #[inline(always)]
    pub(crate) fn run(&mut self, tables: &Tables, input: &Input) -> Progress {
        let from = self.at;
        let progress = loop {
            match self.step::<true>(tables, input) {
                Progress::Stepped => {}
                ended => break ended,
            }
        };
        steps::count(self.at - from + 1);
        input.note_reach(self.at);
        progress
    }

    /// Answers one test or reads one symbol. With `LOOP`, reads on while the state stays the same.
    #[inline(always)]
    pub(crate) fn step<const LOOP: bool>(&mut self, tables: &Tables, input: &Input) -> Progress {
        let (action, is_final, row) = match tables.kind(self.state) {
            StateKind::Read { action, is_final, row } => (action, is_final, row),
            StateKind::Test { condition, yes, no } => {
                cold_path();
                let Some(holds) = tables.test(condition, input, self.at) else {
                    return Progress::Starved;
                };
                self.state = if holds { yes } else { no };
                return Progress::Stepped;
            }
        };
        // Looping apart keeps the state out of the chain of loads that each symbol waits for.
        let (next, len, progress) = loop {
            if is_final {
                break (DEAD, 0, Progress::Decided);
            }
            let Some((class, len)) = tables.symbol(input.text, self.at) else {
                break (DEAD, 0, if input.partial { Progress::Starved } else { Progress::Decided });
            };
            let next = tables.next(row, class);
            if !LOOP || next != self.state {
                break (next, len, Progress::Decided);
            }
            self.at += len;
        };
        if let Some(action) = action {
            self.accepted = Accepted { state: self.state, action, end: self.at };
        }
        if next == DEAD {
            return progress;
        }
        (self.state, self.at) = (next, self.at + len);
        Progress::Stepped
    }

    /// The action and the end of the lexeme that began at `start`.
    #[inline(always)]
    pub(crate) fn result(
        &self,
        progress: Progress,
        tables: &Tables,
        input: &Input,
        start: usize,
    ) -> (u32, usize) {
        match progress {
            Progress::Starved => (STOP, start),
            _ if self.accepted.state != DEAD => (self.accepted.action, self.accepted.end),
            _ => unmatched(tables, input, start, self.at),
        }
    }
}

/// The result where no rule matches at `start`, though the text up to `reached` could have.
#[inline(always)]
fn unmatched(tables: &Tables, input: &Input, start: usize, reached: usize) -> (u32, usize) {
    cold_path();
    match tables.symbol(input.text, start) {
        None => (STOP, start),
        // An error's message tells what came next.
        _ if input.partial && reached == input.text.len() => (STOP, start),
        Some((_, len)) if tables.utf8 && input.has_mark_at(start) => (PASS_OVER, start + len),
        Some((_, len)) => (NO_MATCH, reached.max(start + len)),
    }
}

impl Tables {
    /// The action and the end of the lexeme at `start`.
    #[inline(never)]
    pub(crate) fn scan(&self, input: &Input, mode: usize, start: usize) -> (u32, usize) {
        self.scan_inline(input, mode, start)
    }

    /// The same, for a caller that knows the tables as constants.
    #[inline(always)]
    pub(crate) fn scan_inline(&self, input: &Input, mode: usize, start: usize) -> (u32, usize) {
        let mut scan = Scan::new(self.start(mode), start);
        let progress = scan.run(self, input);
        scan.result(progress, self, input, start)
    }
}
