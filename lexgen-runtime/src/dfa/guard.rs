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
//! To forget any of it is always safe.

use core::panic::{RefUnwindSafe, UnwindSafe};

use super::input::{Input, NeedMore};
use super::scan::{Goal, Scan};
use super::steps;
use super::tables::{DEAD, StateKind, Tables};

/// A fall-back of at most this many bytes is cheaper to repeat than to remember.
const SHORT_FALL_BACK: usize = 32;

/// What a guard remembers: an offset, or 0 for none, and then a bit for each state that has
/// failed there. Any further words are spare. A lexer that cannot go quadratic has none at all.
pub trait Failures:
    Copy + AsRef<[u64]> + AsMut<[u64]> + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe
{
    /// Nothing has failed.
    const NONE: Self;

    /// Lends a guard that works on a copy, which keeps the address of its owner private.
    fn lend<V>(&mut self, work: impl FnOnce(&mut Guard) -> V) -> V;
}

impl<const WORDS: usize> Failures for [u64; WORDS] {
    const NONE: Self = [0; WORDS];

    #[inline(always)]
    fn lend<V>(&mut self, work: impl FnOnce(&mut Guard) -> V) -> V {
        let [mut failures, mut beside, mut scratch] = [*self; 3];
        let value = work(&mut Guard([&mut failures, &mut beside, &mut scratch]));
        *self = failures;
        value
    }
}

/// Runs scans beside the states that are known to fail. It holds those, and room for two copies.
pub struct Guard<'f>([&'f mut [u64]; 3]);

/// Whether any state is known to fail.
#[inline(always)]
pub(crate) fn is_awake(failures: &[u64]) -> bool {
    matches!(failures, [at, ..] if *at != 0)
}

impl Guard<'_> {
    /// The words that the states of `tables` leave over.
    #[inline]
    pub(crate) fn spare(&mut self, tables: &Tables) -> &mut [u64] {
        self.0[0].get_mut(tables.tracked / 64 + 2..).unwrap_or_default()
    }

    #[inline(always)]
    fn sets(&mut self, tables: &Tables) -> [&mut [u64]; 3] {
        let ([failures, beside, scratch], len) = (&mut self.0, tables.tracked / 64 + 2);
        let len = len.min(failures.len());
        [&mut failures[..len], &mut beside[..len], &mut scratch[..len]]
    }

    /// Like [`Scan::run`], but stops early where an earlier scan has failed, and remembers a long failure.
    #[inline(always)]
    pub(crate) fn run(
        &mut self,
        scan: &mut Scan,
        tables: &Tables,
        input: &Input,
    ) -> Result<(), NeedMore> {
        // A scan that has waited for text is past all that the earlier ones read.
        if tables.tracked > 0 && is_awake(self.0[0]) && scan.at == scan.last_end {
            let has_joined;
            (*scan, has_joined) = self.accompany(*scan, tables, input);
            // The result then rests on all that the earlier scan read.
            input.note_reach(if has_joined { input.end() } else { 0 });
        }
        scan.run(tables, input)?;
        if tables.tracked > 0 && scan.at - scan.last_end > SHORT_FALL_BACK {
            self.remember(scan.last_state, scan.last_end, tables, input);
        }
        Ok(())
    }

    /// Steps `scan` for as long as failed states go along. If it joins one it dies, and this says so.
    #[cold]
    pub(crate) fn accompany(
        &mut self,
        mut scan: Scan,
        tables: &Tables,
        input: &Input,
    ) -> (Scan, bool) {
        let [failures, beside, scratch] = self.sets(tables);
        advance(failures, scratch, scan.at, tables, input);
        beside.copy_from_slice(failures);
        let (mut scout, mut patience) = (scan, tables.tracked);
        while advance(beside, scratch, scan.at, tables, input) {
            let joins = beside.get(1 + scan.state / 64).is_some_and(|it| it & bit(scan.state) != 0);
            if scan.step::<false>(tables, input) != Ok(true) {
                break;
            }
            // Without a match a lexeme goes on, to find the error's end. That text is consumed.
            if joins && (scan.action.is_some() || scan.goal != Goal::Lexeme) {
                return (Scan { state: DEAD, ..scan }, true);
            }
            if patience > 0 {
                patience -= 1;
                continue;
            }
            // The scan has outlasted the number of states, so it is in a loop and may never join. A
            // step beside many states costs as much as many alone, so a scout goes ahead at the
            // same cost, and whichever ends first decides.
            for _ in 1..beside[1..].iter().map(|word| word.count_ones()).sum() {
                steps::count(1);
                if scout.step::<false>(tables, input) != Ok(true) {
                    return (scout, false);
                }
            }
        }
        (scan, false)
    }

    /// Notes that nothing is accepted after `state` at offset `at`.
    #[cold]
    pub(crate) fn remember(&mut self, state: usize, at: usize, tables: &Tables, input: &Input) {
        let [failures @ [_, ..], _, scratch] = self.sets(tables) else { return };
        advance(failures, scratch, at, tables, input);
        if at != 0 && insert(failures, state, at, tables, input) {
            failures[0] = at as u64;
        }
    }
}

/// Moves the failed states along the text to the offset `to`, and tells whether any is left.
fn advance(
    failures: &mut [u64],
    moved: &mut [u64],
    to: usize,
    tables: &Tables,
    input: &Input,
) -> bool {
    while is_awake(failures) && failures[0] != to as u64 {
        let at = failures[0] as usize;
        moved.fill(0);
        if let Some((class, len)) = tables.symbol(input, at).filter(|_| at < to) {
            for (index, mut word) in failures[1..].iter().copied().enumerate() {
                while word != 0 {
                    steps::count(1);
                    let state = index * 64 + word.trailing_zeros() as usize;
                    let StateKind::Read { row, .. } = tables.kind(state) else { break };
                    if insert(moved, tables.next(row, class), at + len, tables, input) {
                        moved[0] = (at + len) as u64;
                    }
                    word &= word - 1;
                }
            }
        }
        failures.copy_from_slice(moved);
    }
    is_awake(failures)
}

/// Adds the state that reads next once `state` is entered at `at`, and tells whether it is tracked.
#[inline(always)]
fn insert(
    failures: &mut [u64],
    mut state: usize,
    at: usize,
    tables: &Tables,
    input: &Input,
) -> bool {
    while let StateKind::Test { condition, yes, no } = tables.kind(state) {
        let Ok(holds) = tables.test(condition, input, at) else { return false };
        state = if holds { yes } else { no };
    }
    let word = failures.get_mut(1 + state / 64).filter(|_| (1..=tables.tracked).contains(&state));
    word.map(|word| *word |= bit(state)).is_some()
}

#[inline(always)]
fn bit(state: usize) -> u64 {
    1 << (state % 64)
}
