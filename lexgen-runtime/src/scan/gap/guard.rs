//! The guard of a lexer with `other` or `recover`.

use super::walk::Route;
use crate::scan::guard::Guard;
use crate::scan::input::Input;
use crate::scan::search::{Memo, Search};
use crate::scan::tables::Tables;

/// In a packed word, the bit of the dead state tells the memo's from the inner guard's.
const IS_MEMO: u64 = 1;

/// The guard `G` for the longest match, and a [`Memo`] of `WORDS` words for gaps.
#[derive(Clone, Copy)]
pub struct GapGuard<G, const WORDS: usize> {
    inner: G,
    at: usize,
    failed: [u64; WORDS],
}

impl<G, const WORDS: usize> GapGuard<G, WORDS> {
    #[inline(always)]
    fn remembers(&self) -> bool {
        WORDS > 0 && self.at != 0
    }
}

/// Lends a copy of the memo, which keeps the lexer's address private.
#[inline(always)]
fn with_memo<V, const WORDS: usize>(
    at: &mut usize,
    failed: &mut [u64; WORDS],
    work: impl FnOnce(&mut Memo) -> V,
) -> V {
    let (mut offset, mut sets) = (*at, [*failed; 3]);
    let value = work(&mut Memo { at: &mut offset, sets: sets.as_flattened_mut() });
    (*at, *failed) = (offset, sets[0]);
    value
}

impl<G: Guard, const WORDS: usize> Guard for GapGuard<G, WORDS> {
    const IDLE: Self = Self { inner: G::IDLE, at: 0, failed: [0; WORDS] };

    #[inline(always)]
    fn is_active(&self) -> bool {
        self.inner.is_active() || self.remembers()
    }

    #[inline(always)]
    fn scan(
        &mut self,
        tables: &Tables,
        input: &Input,
        (mode, start): (usize, usize),
        unguarded: impl FnOnce() -> (u32, usize),
    ) -> (u32, usize) {
        let remembers = self.remembers();
        let Self { inner, at, failed } = self;
        // The fast path holds back until the memo has run out, and there may be no further gap.
        if let Some(gaps) = tables.gaps.filter(|_| remembers) {
            with_memo(at, failed, |memo| _ = Route { tables, gaps, input }.catch_up(memo, start));
        }
        tables.gap_or(
            mode,
            #[inline(always)]
            || {
                with_memo(at, failed, |memo| {
                    tables.search(&mut Search::new(mode, start), input, memo)
                })
            },
            #[inline(always)]
            || inner.scan(tables, input, (mode, start), unguarded),
        )
    }

    #[inline(always)]
    fn pack(&self) -> Option<(usize, u64)> {
        let word = self.failed.first().filter(|_| self.remembers());
        word.map(|word| (self.at, word | IS_MEMO)).or(self.inner.pack())
    }

    #[inline(always)]
    fn unpack((at, word): (usize, u64)) -> Self {
        if word & IS_MEMO == 0 {
            return Self { inner: G::unpack((at, word)), ..Self::IDLE };
        }
        let failed = core::array::from_fn(|index| if index == 0 { word & !IS_MEMO } else { 0 });
        Self { at, failed, ..Self::IDLE }
    }
}
