//! Fills records from a lexer: a token at a time, or in lanes where those are faster.

use alloc::vec::Vec;
#[cfg(feature = "std")]
use core::ops::Range;

#[cfg(feature = "std")]
use super::forced::forced;
#[cfg(feature = "std")]
use super::lanes::{BLOCK, Block, Choice, Machine};
use super::record::{Item, Record, write};
#[cfg(any(lexgen_avx512, feature = "__count_steps"))]
use super::wide::Wide;
use crate::lexer::kind::HasKind;
use crate::lexer::lexer::Lexer;
use crate::lexer::lexicon::Lexicon;
#[cfg(feature = "std")]
use crate::lexer::{modes::Modes, source::Source};

/// A shorter text would not pay for expanding the machine.
#[cfg(feature = "std")]
const SHORTEST_TEXT: usize = 32 << 10;

/// What is kept from one segment of a text to the next.
#[derive(Default)]
pub(super) struct Filler {
    #[cfg(any(lexgen_avx512, feature = "__count_steps"))]
    wide: Wide,
    #[cfg(feature = "std")]
    choice: Option<Choice>,
    #[cfg(feature = "std")]
    lanes: Option<Lanes>,
}

#[cfg(feature = "std")]
struct Lanes {
    machine: Option<&'static Machine>,
    /// The addresses of the text that the block was loaded from.
    source: Range<usize>,
    block: Block,
}

impl Filler {
    /// Fills `records` until a token ends at `until` or later. It tells how many it filled, and
    /// whether the lexer has more to give.
    #[inline]
    pub(super) fn fill<'s, const COPY: u8, T: Lexicon<'s> + HasKind>(
        &mut self,
        lexer: &mut Lexer<'s, T>,
        records: &mut [Record],
        aside: &mut Vec<Item<T::Error>>,
        base: usize,
        until: usize,
    ) -> (usize, bool) {
        #[cfg(any(lexgen_avx512, feature = "__count_steps"))]
        if let Some(filled) = self.wide.fill::<COPY, T>(lexer, records, aside, base, until) {
            return filled;
        }
        #[cfg(feature = "std")]
        if self.choice.is_some()
            || lexer.source.len() - lexer.place.end >= SHORTEST_TEXT
            || forced().is_some()
        {
            let choice =
                self.choice.get_or_insert_with(|| Choice::new(T::__grammar().has_fast_path));
            let (count, goes_on) = if choice.prefers_lanes || forced().is_some() {
                let lanes = self.lanes.get_or_insert_with(|| Lanes {
                    machine: Machine::of(T::__grammar()),
                    source: 0..0,
                    block: Block::new(),
                });
                lanes.fill::<COPY, T>(choice, lexer, records, aside, base, until)
            } else {
                write::<COPY, T>(lexer, records, aside, base, until)
            };
            choice.observe(&records[..count], lexer.place.end);
            return (count, goes_on);
        }
        write::<COPY, T>(lexer, records, aside, base, until)
    }
}

#[cfg(feature = "std")]
impl Lanes {
    fn fill<'s, const COPY: u8, T: Lexicon<'s> + HasKind>(
        &mut self,
        choice: &mut Choice,
        lexer: &mut Lexer<'s, T>,
        records: &mut [Record],
        aside: &mut Vec<Item<T::Error>>,
        base: usize,
        until: usize,
    ) -> (usize, bool) {
        let mut count = 0;
        while count < records.len() {
            let (text, here) = (lexer.source.raw(), lexer.place.end);
            // A record's end must fit, and the source must be the whole input.
            let fits = here.checked_sub(base).is_some_and(|it| it < u32::MAX as usize - BLOCK)
                && lexer.notes.host.is_none();
            let source = text.as_ptr().addr()..text.as_ptr().addr() + text.len();
            let is_held = self.block.holds(here) && self.source == source;
            let is_loaded =
                fits && self.machine.is_some_and(|it| is_held || self.block.load(it, text, here));
            // The ordinary lexer reads at least one token, and on to the next boundary of a lane.
            let mut stop = until;
            if is_loaded {
                self.source = source;
                stop = self.block.seek(here).min(until);
            }
            if is_loaded && stop == here && here < until && lexer.modes.current() == 0 {
                let (written, end) = self.block.write(&mut records[count..], base, until);
                (lexer.place.start, lexer.place.end) = (end, end);
                choice.count(written, 0);
                count += written;
                if count == records.len() {
                    break;
                }
            }
            let (written, goes_on) =
                write::<COPY, T>(lexer, &mut records[count..], aside, base, stop);
            choice.count(0, written);
            count += written;
            if !goes_on || lexer.place.span().end >= until {
                return (count, goes_on);
            }
        }
        (count, true)
    }
}
