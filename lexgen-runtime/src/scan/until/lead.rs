//! Passes over the text in which no closer can begin.

use crate::scan::fast::{Block, run};

/// The bytes at which a closer, or a nested opener, can begin.
pub enum Lead {
    /// One of these pairs, of which the first is never [`Probe::Any`].
    Pairs(&'static [[Probe; 2]]),
    /// This byte, at the start of a line.
    Line(Probe),
    /// A byte for which this table has a one.
    Table(&'static [u8; 256]),
}

/// One byte of a [`Lead`].
#[derive(Clone, Copy)]
pub enum Probe {
    /// This one.
    Byte(u8),
    /// The first of the group of this number; any, if the group is empty.
    Group(usize),
    /// Any.
    Any,
}

/// The most pairs in a lead.
const MOST_PAIRS: usize = 4;

impl Lead {
    /// The first offset from `at` on where a closer may begin, or else the end of the text. The
    /// opener stands before `at`.
    #[inline(always)]
    pub(super) fn find<'t>(
        &self,
        text: &[u8],
        mut at: usize,
        group: &impl Fn(usize) -> &'t [u8],
    ) -> usize {
        let byte = |probe| match probe {
            Probe::Byte(byte) => Some(byte),
            Probe::Group(index) => group(index).first().copied(),
            Probe::Any => None,
        };
        match *self {
            Self::Pairs(probes) => {
                let mut pairs = [(0, None); MOST_PAIRS];
                for (pair, &[first, second]) in pairs.iter_mut().zip(probes) {
                    *pair = (byte(first).unwrap_or(0), byte(second));
                }
                find_pair(text, at, &pairs[..probes.len().min(MOST_PAIRS)])
            }
            Self::Line(probe) => {
                (find_pair(text, at.saturating_sub(1), &[(b'\n', byte(probe))]) + 1).min(text.len())
            }
            Self::Table(table) => {
                while text.get(at).is_some_and(|&byte| table[usize::from(byte)] == 0) {
                    at += 1;
                }
                at
            }
        }
    }
}

/// Stops at each of `pairs`, and near the end of the text at each first byte of one.
#[inline(always)]
fn find_pair(text: &[u8], at: usize, pairs: &[(u8, Option<u8>)]) -> usize {
    run::<0>(
        text,
        at,
        #[inline(always)]
        |byte| pairs.iter().all(|pair| pair.0 != byte),
        #[inline(always)]
        |block: Block, after: Block| {
            let mut marks = block.is(0).and(block.is(1));
            for (index, &(first, second)) in pairs.iter().enumerate() {
                let pair = second.map_or(block.is(first), |it| block.is(first).and(after.is(it)));
                marks = if index == 0 { pair } else { marks.or(pair) };
            }
            marks
        },
    )
}
