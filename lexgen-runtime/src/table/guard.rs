//! Keeps lexing linear where longest match alone would be quadratic.
//!
//! A scan that runs far past its last accepting state and fails has shown that this state is
//! spent at that place: nothing more is accepted from there. The guard holds the set of spent
//! states at one offset, moves the set along beside later scans, and stops a scan that joins it.
//! So no state fails twice at one offset, and a bit for each state is all the memory needed.

use super::driver::{Input, Progress, Scan};
use super::format::{DEAD, Kind, Tables};
use crate::steps;

/// A fall-back of at most this many bytes is cheaper to repeat than to remember.
const SHORT_FALL_BACK: usize = 32;

/// What a lexer remembers between scans.
pub trait Guard: Copy {
    /// Nothing remembered.
    const IDLE: Self;

    /// Whether any state is known to be spent.
    fn is_active(&self) -> bool;

    /// The action and the end of the lexeme at `start`.
    fn scan(&mut self, tables: &Tables, input: &Input, mode: usize, start: usize) -> (u32, usize);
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
    fn scan(&mut self, tables: &Tables, input: &Input, mode: usize, start: usize) -> (u32, usize) {
        tables.scan(input, mode, start)
    }
}

/// The tracked states that are spent at an offset, as `WORDS` words of bits.
#[derive(Clone, Copy)]
pub struct FailureMemo<const WORDS: usize> {
    /// The offset, or 0 if no state is spent: none can be before a symbol has been read.
    at: usize,
    spent: [u64; WORDS],
}

impl<const WORDS: usize> Guard for FailureMemo<WORDS> {
    const IDLE: Self = Self { at: 0, spent: [0; WORDS] };

    #[inline(always)]
    fn is_active(&self) -> bool {
        self.at != 0
    }

    #[inline(always)]
    fn scan(&mut self, tables: &Tables, input: &Input, mode: usize, start: usize) -> (u32, usize) {
        // Working on a copy keeps the lexer's address private, so that it can live in registers.
        let mut sets = [self.spent; 3];
        let mut at = self.at;
        let result = guarded_scan(tables, input, mode, start, &mut at, sets.as_flattened_mut());
        *self = Self { at, spent: sets[0] };
        result
    }
}

/// `sets` holds the states that are spent at `at`, then room for two more sets.
#[inline(never)]
fn guarded_scan(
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
        Spent::new(*at, sets).accompany(&mut scan, tables, input, at)
    };
    let progress = if progress == Progress::Stepped { scan.run(tables, input) } else { progress };
    let accepted = scan.accepted;
    if scan.at - accepted.end > SHORT_FALL_BACK
        && progress == Progress::Decided
        && (1..=tables.tracked).contains(&accepted.state)
    {
        let mut spent = Spent::new(*at, sets);
        spent.advance(tables, input, accepted.end);
        insert(spent.states, accepted.state);
        *at = accepted.end;
    }
    scan.result(progress, tables, input, start)
}

/// A set of states that are spent at an offset.
struct Spent<'m> {
    at: usize,
    states: &'m mut [u64],
    scratch: &'m mut [u64],
}

impl<'m> Spent<'m> {
    fn new(at: usize, sets: &'m mut [u64]) -> Self {
        let (states, scratch) = sets.split_at_mut(sets.len() / 3);
        Self { at, states, scratch }
    }

    /// Moves up to the start of `scan`, stores that offset in `at`, and steps the scan beside a
    /// copy of the set until the scan ends or joins it, or the copy is empty.
    #[cold]
    fn accompany(
        mut self,
        scan: &mut Scan,
        tables: &Tables,
        input: &Input,
        at: &mut usize,
    ) -> Progress {
        *at = if self.advance(tables, input, scan.at) { scan.at } else { 0 };
        let (states, scratch) = self.scratch.split_at_mut(self.states.len());
        states.copy_from_slice(self.states);
        let mut beside = Spent { at: scan.at, states, scratch };
        while beside.advance(tables, input, scan.at) {
            let joined = contains(beside.states, scan.state);
            match scan.step::<false>(tables, input) {
                // Without a match the scan goes on, to find the error's end. That text is consumed.
                Progress::Stepped if joined && scan.accepted.state != DEAD => {
                    return Progress::Decided;
                }
                Progress::Stepped => {}
                ended => return ended,
            }
        }
        Progress::Stepped
    }

    /// Moves every state along the text to `to`, and tells whether any is left.
    fn advance(&mut self, tables: &Tables, input: &Input, to: usize) -> bool {
        if self.at > to {
            self.states.fill(0);
        }
        while self.states.iter().any(|&word| word != 0) {
            if self.at >= to {
                return true;
            }
            let (class, len) = tables.symbol(input.text, self.at).unwrap_or((0, to - self.at));
            self.at += len;
            let moved = &mut self.scratch[..self.states.len()];
            moved.fill(0);
            for state in members(self.states) {
                steps::count(1);
                let next = follow(tables, input, state, class, self.at);
                if (1..=tables.tracked).contains(&next) {
                    insert(moved, next);
                }
            }
            self.states.copy_from_slice(moved);
        }
        false
    }
}

/// The state that reads next after `state` has read a symbol of `class` that ends at `at`.
fn follow(tables: &Tables, input: &Input, state: usize, class: usize, at: usize) -> usize {
    let Kind::Read { row, .. } = tables.kind(state) else { return DEAD };
    let mut state = tables.next(row, class);
    while let Kind::Test { condition, yes, no } = tables.kind(state) {
        state =
            tables.test(condition, input, at).map_or(DEAD, |holds| if holds { yes } else { no });
    }
    state
}

fn contains(set: &[u64], state: usize) -> bool {
    set.get(state / 64).is_some_and(|word| word >> (state % 64) & 1 != 0)
}

fn insert(set: &mut [u64], state: usize) {
    if let Some(word) = set.get_mut(state / 64) {
        *word |= 1 << (state % 64);
    }
}

fn members(set: &[u64]) -> impl Iterator<Item = usize> {
    set.iter().enumerate().flat_map(|(index, &word)| {
        let rests = core::iter::successors(Some(word), |rest| Some(rest & rest.wrapping_sub(1)));
        rests
            .take_while(|&rest| rest != 0)
            .map(move |rest| index * 64 + rest.trailing_zeros() as usize)
    })
}
