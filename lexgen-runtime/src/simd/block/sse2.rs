//! Sixteen bytes at a time with SSE2, which every x86-64 processor has.
//!
//! Wider vectors would need a run-time choice of code, and that cannot be inlined.

#![allow(unsafe_code)]

use core::arch::x86_64::{
    __m128i, _mm_add_epi8, _mm_and_si128, _mm_cmpeq_epi8, _mm_cmpgt_epi8, _mm_cmplt_epi8,
    _mm_movemask_epi8, _mm_or_si128, _mm_xor_si128,
};
use core::{mem, ptr};

use crate::simd::vector::Vector;

/// Sixteen bytes: text, or marks that a test has set.
#[derive(Clone, Copy)]
pub struct Block(__m128i);

/// Calls an SSE2 intrinsic that works on registers alone.
macro_rules! sse2 {
    ($intrinsic:ident($($block:expr),+)) => {
        // SAFETY: this module is compiled only for targets that have SSE2.
        unsafe { $intrinsic($($block.0),+) }
    };
}

/// A block of one constant byte, read where it is used.
///
/// The compiler would load every constant of a lexer before its loop, and so for each token wherever
/// the lexer is not inlined. A volatile read stays in place, as an operand of its instruction.
macro_rules! operand {
    ($byte:expr) => {{
        // SAFETY: any sixteen bytes are a block, and a reference can be read.
        unsafe { ptr::read_volatile(const { &mem::transmute::<[u8; 16], Block>([$byte; 16]) }) }
    }};
}

impl Vector for Block {
    #[inline(always)]
    fn new(bytes: [u8; 16]) -> Self {
        // SAFETY: both types are sixteen bytes, and any bits are valid for either.
        Self(unsafe { mem::transmute::<[u8; 16], __m128i>(bytes) })
    }

    #[inline(always)]
    fn is(self, byte: u8) -> Self {
        Self(sse2!(_mm_cmpeq_epi8(self, Self::new([byte; 16]))))
    }

    #[inline(always)]
    fn within(self, low: u8, high: u8) -> Self {
        // SSE2 compares signed bytes only, so the range is moved to begin at the lowest of them.
        let shift = 0x80_u8.wrapping_sub(low);
        let moved = Self(sse2!(_mm_add_epi8(self, Self::new([shift; 16]))));
        Self(sse2!(_mm_cmplt_epi8(
            moved,
            Self::new([high.wrapping_add(shift).wrapping_add(1); 16])
        )))
    }

    #[inline(always)]
    fn is_const<const BYTE: u8>(self) -> Self {
        let bytes = operand!(BYTE);
        Self(sse2!(_mm_cmpeq_epi8(self, bytes)))
    }

    #[inline(always)]
    fn within_const<const LOW: u8, const HIGH: u8>(self) -> Self {
        // Here it is moved to end at the highest, so that the constant is the second operand.
        let shift = operand!(0x7F_u8.wrapping_sub(HIGH));
        let moved = Self(sse2!(_mm_add_epi8(self, shift)));
        let below = operand!(0x7E_u8.wrapping_sub(HIGH - LOW));
        Self(sse2!(_mm_cmpgt_epi8(moved, below)))
    }

    #[inline(always)]
    fn lower(self) -> Self {
        self.or(operand!(0x20))
    }

    #[inline(always)]
    fn or(self, other: Self) -> Self {
        Self(sse2!(_mm_or_si128(self, other)))
    }

    #[inline(always)]
    fn and(self, other: Self) -> Self {
        Self(sse2!(_mm_and_si128(self, other)))
    }

    #[inline(always)]
    fn others(self) -> Self {
        Self(sse2!(_mm_xor_si128(self, Self::new([0xFF; 16]))))
    }

    #[inline(always)]
    fn first(self) -> Option<usize> {
        let marks = sse2!(_mm_movemask_epi8(self));
        if marks == 0 { None } else { Some(marks.trailing_zeros() as usize) }
    }

    #[inline(always)]
    fn bits(self) -> u16 {
        sse2!(_mm_movemask_epi8(self)) as u16
    }
}
