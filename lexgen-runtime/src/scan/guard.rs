//! Keeps lexing linear where longest match alone would be quadratic.
//!
//! Take C's rules and the text `/* /* /* ...`, which never closes a comment. The first scan accepts
//! `/`, reads to the end in search of `*/`, fails, and falls back. So would every third scan after it.
//!
//! But the first has shown that the state after `/` has *failed* at offset 1: nothing more is accepted
//! from there. The guard moves that state along the text, into the comment's loop. The scan from offset
//! 3 enters the same loop at offset 5, meets the failed state there, and stops at once.
//!
//! This is Reps's linear-time maximal munch (1998), which records every failed pair of a state and an
//! offset. Here only the states at one offset are kept, so a bit for each is all the memory needed.

use core::panic::{RefUnwindSafe, UnwindSafe};

use super::driver::{Progress, Scan};
use super::failed::{Failed, SHORT_FALL_BACK, past_tests};
use super::input::Input;
use super::steps;
use super::tables::{DEAD, StateKind, Tables};

/// What a lexer remembers between scans.
pub trait Guard: Copy + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe {
    /// Nothing remembered.
    const IDLE: Self;

    /// Whether any state is known to fail.
    fn is_active(&self) -> bool;

    /// The action and the end of the lexeme at a mode and an offset. `unguarded` finds them with no memory.
    fn scan(
        &mut self,
        tables: &Tables,
        input: &Input,
        place: (usize, usize),
        unguarded: impl FnOnce() -> (u32, usize),
    ) -> (u32, usize);

    /// The offset and the first word of states, if any is known to fail. To forget is always safe.
    #[inline(always)]
    fn pack(&self) -> Option<(usize, u64)> {
        None
    }

    /// The inverse of [`pack`](Self::pack).
    #[inline(always)]
    fn unpack(_: (usize, u64)) -> Self {
        Self::IDLE
    }
}

/// The guard of a lexer that cannot go quadratic.
#[derive(Clone, Copy)]
pub struct NoGuard;

impl Guard for NoGuard {
    const IDLE: Self = Self;

    #[inline(always)]
    fn is_active(&self) -> bool {
        false
    }

    #[inline(always)]
    fn scan(
        &mut self,
        _: &Tables,
        _: &Input,
        _: (usize, usize),
        unguarded: impl FnOnce() -> (u32, usize),
    ) -> (u32, usize) {
        unguarded()
    }
}

/// The tracked states that have failed at an offset, as `WORDS` words of bits.
#[derive(Clone, Copy)]
pub struct FailureMemo<const WORDS: usize> {
    /// The offset, or 0 if no state has failed: none can before a symbol has been read.
    at: usize,
    failed: [u64; WORDS],
}

impl<const WORDS: usize> Guard for FailureMemo<WORDS> {
    const IDLE: Self = Self { at: 0, failed: [0; WORDS] };

    #[inline(always)]
    fn is_active(&self) -> bool {
        self.at != 0
    }

    #[inline(always)]
    fn scan(
        &mut self,
        tables: &Tables,
        input: &Input,
        (mode, start): (usize, usize),
        _: impl FnOnce() -> (u32, usize),
    ) -> (u32, usize) {
        // Working on a copy keeps the lexer's address private, so that it can live in registers.
        let mut sets = [self.failed; 3];
        let mut at = self.at;
        let result = guarded_scan(tables, input, mode, start, &mut at, sets.as_flattened_mut());
        *self = Self { at, failed: sets[0] };
        result
    }

    #[inline(always)]
    fn pack(&self) -> Option<(usize, u64)> {
        self.is_active().then_some((self.at, *self.failed.first()?))
    }

    #[inline(always)]
    fn unpack((at, word): (usize, u64)) -> Self {
        Self { at, failed: core::array::from_fn(|index| if index == 0 { word } else { 0 }) }
    }
}

/// The action and the end of the lexeme at `start`. `sets` holds the states that have failed at
/// `at`, then room for two more sets.
#[inline(never)]
pub fn guarded_scan(
    tables: &Tables,
    input: &Input,
    mode: usize,
    start: usize,
    at: &mut usize,
    sets: &mut [u64],
) -> (u32, usize) {
    let mut scan = Scan::new(tables.start(mode), start);
    let progress = if *at == 0 {
        Progress::Stepped
    } else {
        accompany(Failed::new(*at, sets), &mut scan, tables, input, at)
    };
    let progress = if progress == Progress::Stepped { scan.run(tables, input) } else { progress };
    input.note_reach(scan.at);
    let accepted = scan.accepted;
    if scan.at - accepted.end > SHORT_FALL_BACK
        && progress == Progress::Decided
        && (1..=tables.tracked).contains(&accepted.state)
    {
        let mut failed = Failed::new(*at, sets);
        advance(&mut failed, tables, input, accepted.end);
        failed.insert(accepted.state);
        *at = accepted.end;
    }
    scan.result(progress, tables, input, start)
}

/// Moves `failed` up to the start of `scan`, stores that offset in `at`, and steps the scan beside a
/// copy of the set until the scan ends or joins it, or the copy is empty.
#[cold]
fn accompany(
    mut failed: Failed,
    scan: &mut Scan,
    tables: &Tables,
    input: &Input,
    at: &mut usize,
) -> Progress {
    *at = if advance(&mut failed, tables, input, scan.at) { scan.at } else { 0 };
    let (mut beside, mut scout) = (failed.fork(), *scan);
    let mut patience = tables.tracked;
    while advance(&mut beside, tables, input, scan.at) {
        let joined = beside.contains(scan.state);
        match scan.step::<false>(tables, input) {
            // Without a match the scan goes on, to find the error's end. That text is consumed.
            Progress::Stepped if joined && scan.accepted.state != DEAD => {
                // The result rests on all that the earlier scan read.
                input.note_reach(input.text.len());
                return Progress::Decided;
            }
            Progress::Stepped => {}
            ended => return ended,
        }
        if patience > 0 {
            patience -= 1;
            continue;
        }
        // The scan has outlasted the number of states, so it is in a loop and may never join. A step
        // beside many states costs as much as many alone, so a scout goes ahead at the same cost,
        // and whichever ends first decides.
        for _ in 1..beside.len() {
            steps::count(1);
            if let ended @ (Progress::Decided | Progress::Starved) =
                scout.step::<false>(tables, input)
            {
                *scan = scout;
                return ended;
            }
        }
    }
    Progress::Stepped
}

/// Moves the states of `failed` to the offset `to`, and tells whether any is left.
fn advance(failed: &mut Failed, tables: &Tables, input: &Input, to: usize) -> bool {
    failed.advance(tables, input, to, |state, class, at| {
        let StateKind::Read { row, .. } = tables.kind(state) else { return None };
        let next = past_tests(tables, input, tables.next(row, class), at);
        (1..=tables.tracked).contains(&next).then_some(next)
    })
}
