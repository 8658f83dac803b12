//! Sixteen bytes at a time in WebAssembly, under `-C target-feature=+simd128`.

use core::arch::wasm32::{
    u8x16_bitmask, u8x16_eq, u8x16_le, u8x16_splat, u8x16_sub, v128, v128_and, v128_not, v128_or,
};

use crate::simd::vector::Vector;

/// Sixteen bytes: text, or marks, which have all their bits set.
#[derive(Clone, Copy)]
pub struct Block(v128);

impl Vector for Block {
    #[inline(always)]
    fn new(bytes: [u8; 16]) -> Self {
        #[allow(unsafe_code)]
        // SAFETY: both types are sixteen bytes, and any bits are valid for either.
        Self(unsafe { core::mem::transmute::<[u8; 16], v128>(bytes) })
    }

    #[inline(always)]
    fn is(self, byte: u8) -> Self {
        Self(u8x16_eq(self.0, u8x16_splat(byte)))
    }

    #[inline(always)]
    fn within(self, low: u8, high: u8) -> Self {
        Self(u8x16_le(u8x16_sub(self.0, u8x16_splat(low)), u8x16_splat(high.wrapping_sub(low))))
    }

    #[inline(always)]
    fn lower(self) -> Self {
        Self(v128_or(self.0, u8x16_splat(0x20)))
    }

    #[inline(always)]
    fn or(self, other: Self) -> Self {
        Self(v128_or(self.0, other.0))
    }

    #[inline(always)]
    fn and(self, other: Self) -> Self {
        Self(v128_and(self.0, other.0))
    }

    #[inline(always)]
    fn others(self) -> Self {
        Self(v128_not(self.0))
    }

    #[inline(always)]
    fn first(self) -> Option<usize> {
        let marks = u8x16_bitmask(self.0);
        if marks == 0 { None } else { Some(marks.trailing_zeros() as usize) }
    }

    #[inline(always)]
    fn bits(self) -> u16 {
        u8x16_bitmask(self.0)
    }
}
