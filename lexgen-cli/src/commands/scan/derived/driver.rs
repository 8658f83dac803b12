//! The runtime's driver, with the memory that a compiled lexer holds in its own type.

use std::ops::Range;

use lexgen_automata::ModeId;
use lexgen_runtime::__private::{
    AnyReading, Ending, Gaps, Input, Memo, Sequel, Tables, guarded_scan,
};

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

    /// The closer after `opener`, if it has one, and what was learnt of its groups.
    pub(super) fn read_on(
        &self,
        sequel: &Sequel,
        opener: Range<usize>,
    ) -> Option<(Range<usize>, AnyReading)> {
        let mut reading = AnyReading::NEW;
        match sequel.read_any(self.tables, &self.input, opener, &mut reading) {
            Ending::Closed(closer) => Some((closer, reading)),
            Ending::Unclosed | Ending::Undecided => None,
        }
    }
}
