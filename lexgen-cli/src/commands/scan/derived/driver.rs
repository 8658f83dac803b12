//! The runtime's driver, with the memory that a compiled lexer holds in its own type.

use lexgen_automata::ModeId;
use lexgen_runtime::__private::{Gaps, Input, Memo, Tables, guarded_scan};

pub(super) struct Driver<'t> {
    tables: &'t Tables,
    input: Input<'t>,
    guard: Failures,
    /// The same, for the walks of `other` and `recover`.
    memo: Failures,
}

/// The states that have failed at an offset, then room for two more sets.
struct Failures {
    at: usize,
    sets: Vec<u64>,
}

impl<'t> Driver<'t> {
    pub(super) fn new(tables: &'t Tables, input: Input<'t>) -> Self {
        let [guard, memo] = [tables.tracked / 64 + 1, tables.gaps.map_or(0, Gaps::words)]
            .map(|words| Failures { at: 0, sets: vec![0; 3 * words] });
        Self { tables, input, guard, memo }
    }

    /// The action and the end of the lexeme at `start`.
    pub(super) fn scan(&mut self, mode: ModeId, start: usize) -> (u32, usize) {
        let (Self { tables, input, guard, memo }, mode) = (self, mode.index());
        let memo = &mut Memo { at: &mut memo.at, sets: &mut memo.sets };
        let longest = || guarded_scan(tables, input, mode, start, &mut guard.at, &mut guard.sets);
        tables.scan_with_gaps(input, (mode, start), memo, longest)
    }
}
