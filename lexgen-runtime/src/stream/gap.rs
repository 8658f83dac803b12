//! Follows a gap as its text arrives, so that it is not searched from its start for every piece.

use std::vec::Vec;

use crate::scan::driver::Scan;
use crate::scan::input::Input;
use crate::scan::search::{Memo, Search};
use crate::scan::tables::Tables;

/// The scan of one lexeme in one mode, where that may turn out to be a gap.
#[derive(Clone)]
pub(super) struct Gap {
    /// The mode, the window's origin and the lexeme's start, for which the search holds.
    key: (usize, usize, usize),
    search: Search,
    memo: (usize, Vec<u64>),
}

impl Gap {
    /// `earlier`, if that is of the same lexeme, or else a new one. `None` in a lexer without gaps.
    #[inline]
    pub(super) fn of(
        tables: &Tables,
        earlier: Option<Self>,
        key @ (mode, _, start): (usize, usize, usize),
    ) -> Option<Self> {
        let words = tables.gaps?.words();
        earlier.filter(|gap| gap.key == key).or_else(|| {
            Some(Self { key, search: Search::new(mode, start), memo: (0, std::vec![0; 3 * words]) })
        })
    }
}

/// Takes `scan` and `gap` through the text at hand, to the action and the end of their lexeme.
#[inline]
pub(super) fn lexeme(
    scan: &mut Scan,
    gap: Option<&mut Gap>,
    tables: &Tables,
    input: &Input,
    start: usize,
) -> (u32, usize) {
    let mut longest = || {
        let progress = scan.run(tables, input);
        scan.result(progress, tables, input, start)
    };
    let (Some(gaps), Some(Gap { key, search, memo: (at, sets) })) = (tables.gaps, gap) else {
        return longest();
    };
    tables.gap_or(key.0, || (gaps.search)(tables, search, input, &mut Memo { at, sets }), longest)
}
