//! Sixteen bytes at a time in ordinary words, for any target.

use crate::simd::vector::Vector;

/// Sixteen bytes: text, or marks, which are the bytes' top bits.
#[derive(Clone, Copy)]
pub struct Block(u128);

const TOP: u128 = splat(0x80);

const fn splat(byte: u8) -> u128 {
    u128::from_le_bytes([byte; 16])
}

impl Block {
    #[inline(always)]
    fn at_least(self, byte: u8) -> Self {
        // Sums of seven bits and at most 128 carry into the top bit, but never into the next place.
        let carried = (self.0 & !TOP) + splat(0x80 - (byte & 0x7F));
        Self(TOP & if byte < 0x80 { carried | self.0 } else { carried & self.0 })
    }
}

impl Vector for Block {
    #[inline(always)]
    fn new(bytes: [u8; 16]) -> Self {
        Self(u128::from_le_bytes(bytes))
    }

    #[inline(always)]
    fn is(self, byte: u8) -> Self {
        Self(self.0 ^ splat(byte)).at_least(1).others()
    }

    #[inline(always)]
    fn within(self, low: u8, high: u8) -> Self {
        match high.checked_add(1) {
            Some(beyond) => self.at_least(low).and(self.at_least(beyond).others()),
            None => self.at_least(low),
        }
    }

    #[inline(always)]
    fn lower(self) -> Self {
        Self(self.0 | splat(0x20))
    }

    #[inline(always)]
    fn or(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }

    #[inline(always)]
    fn and(self, other: Self) -> Self {
        Self(self.0 & other.0)
    }

    #[inline(always)]
    fn others(self) -> Self {
        Self(self.0 ^ TOP)
    }

    #[inline(always)]
    fn first(self) -> Option<usize> {
        if self.0 == 0 { None } else { Some(self.0.trailing_zeros() as usize / 8) }
    }

    #[inline(always)]
    fn bits(self) -> u16 {
        // The product gathers the top bit of each byte in its own top byte.
        let gather = |half: u64| (half.wrapping_mul(0x0002_0408_1020_4081) >> 56) as u16;
        gather(self.0 as u64) | gather((self.0 >> 64) as u64) << 8
    }
}
