//! Whether a buffer gets wide lanes, and on which vectors.

use alloc::vec::Vec;

use super::lanes::{Demand, SHORTEST_BLOCK, WideLanes};
#[cfg(lexgen_avx512)]
use super::vector::avx512::Avx512;
#[cfg(feature = "__count_steps")]
use super::vector::plain::Plain;
use crate::buffer::forced::{Lanes, forced};
use crate::buffer::record::{Item, Record};
use crate::lexer::kind::HasKind;
use crate::lexer::lexer::Lexer;
use crate::lexer::lexicon::Lexicon;
use crate::lexer::source::Source;
use crate::rules::grammar::Grammar;

/// An edit, or a thread that tries a guess, asks for fewer tokens than this.
const FEWEST_TOKENS: usize = 256;

/// The wide lanes of one buffer, once it has asked for enough tokens.
#[derive(Default)]
pub(in crate::buffer) struct Wide {
    /// How many tokens it has asked for.
    asked: usize,
    choice: Choice,
}

#[derive(Default)]
enum Choice {
    #[default]
    Open,
    Without,
    #[cfg(lexgen_avx512)]
    Avx512(WideLanes<Avx512>),
    #[cfg(feature = "__count_steps")]
    Plain(WideLanes<Plain>),
}

impl Wide {
    /// As `Filler::fill`, unless there are no wide lanes for this.
    #[inline]
    pub(in crate::buffer) fn fill<'s, const COPY: u8, T: Lexicon<'s> + HasKind>(
        &mut self,
        lexer: &mut Lexer<'s, T>,
        records: &mut [Record],
        aside: &mut Vec<Item<T::Error>>,
        base: usize,
        until: usize,
    ) -> Option<(usize, bool)> {
        self.asked = self.asked.saturating_add(records.len());
        if let Choice::Open = self.choice {
            let len = lexer.source.len().min(until).saturating_sub(lexer.place.end);
            if len < SHORTEST_BLOCK || self.asked < FEWEST_TOKENS {
                return None;
            }
            self.choice = Choice::new(T::__grammar(), lexer.source.raw());
        }
        let demand = Demand { base, until, asked: self.asked };
        match &mut self.choice {
            Choice::Open | Choice::Without => None,
            #[cfg(lexgen_avx512)]
            Choice::Avx512(lanes) => Some(lanes.fill::<COPY, T>(lexer, records, aside, demand)),
            #[cfg(feature = "__count_steps")]
            Choice::Plain(lanes) => Some(lanes.fill::<COPY, T>(lexer, records, aside, demand)),
        }
    }
}

impl Choice {
    #[inline]
    fn new(grammar: &'static Grammar, text: &[u8]) -> Self {
        let lanes = match forced() {
            #[cfg(lexgen_avx512)]
            None | Some(Lanes::Widest) => {
                Avx512::detect().and_then(|it| WideLanes::new(it, grammar, text)).map(Self::Avx512)
            }
            #[cfg(feature = "__count_steps")]
            Some(Lanes::Plain) => WideLanes::new(Plain, grammar, text).map(Self::Plain),
            _ => None,
        };
        lanes.unwrap_or(Self::Without)
    }
}
