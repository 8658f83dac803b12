//! Tells most names from keywords by their first byte, their last and their length, 64 at a time.

use super::registers::{Table, table};
use super::words::Word;
use crate::buffer::wide::vector::Vectors;

pub(in crate::buffer) struct Sieve {
    /// For each length that a keyword has, one of eight bits.
    lens: Table,
    /// For each byte, the bits of the keywords that begin with it, and of those that end with it.
    firsts: Table,
    lasts: Table,
}

impl Sieve {
    /// `None` if there are no words.
    #[inline]
    pub(super) fn new(words: &[Word]) -> Option<Self> {
        let [mut lens, mut firsts, mut lasts] = [[0; 128]; 3];
        for Word { letters, .. } in words {
            let bit = 1 << (letters.len() % 8);
            lens[letters.len() % 128] = bit;
            for (bits, &(byte, is_caseless)) in
                [(&mut firsts, letters.first()?), (&mut lasts, letters.last()?)]
            {
                bits[usize::from(byte)] |= bit;
                bits[usize::from(byte ^ u8::from(is_caseless) << 5)] |= bit;
            }
        }
        let [lens, firsts, lasts] = [lens, firsts, lasts].map(|cells| table(|at| cells[at]));
        (!words.is_empty()).then_some(Self { lens, firsts, lasts })
    }

    /// A mask of the lexemes that may be keywords.
    #[inline(always)]
    pub(in crate::buffer) fn passes<V: Vectors>(
        &self,
        v: V,
        [firsts, lasts, lens]: [V::Vector; 3],
    ) -> u64 {
        let bits = v.look_up(&self.lens, lens);
        v.overlap(v.look_up(&self.firsts, firsts), bits)
            & v.overlap(v.look_up(&self.lasts, lasts), bits)
    }
}
