//! Sixteen bytes at a time with NEON, on little-endian AArch64.

#![allow(unsafe_code)]

use core::arch::aarch64::{
    uint8x16_t, vaddv_u8, vandq_u8, vceqq_u8, vcleq_u8, vdupq_n_u8, vget_high_u8, vget_lane_u64,
    vget_low_u8, vld1q_u8, vmvnq_u8, vorrq_u8, vreinterpret_u64_u8, vreinterpretq_u16_u8,
    vshrn_n_u16, vsubq_u8,
};

use crate::simd::vector::Vector;

/// Sixteen bytes: text, or marks, which have all their bits set.
#[derive(Clone, Copy)]
pub struct Block(uint8x16_t);

/// Calls NEON intrinsics that work on registers alone.
macro_rules! neon {
    ($call:expr) => {
        // SAFETY: this module is compiled only for targets that have NEON.
        unsafe { $call }
    };
}

impl Vector for Block {
    #[inline(always)]
    fn new(bytes: [u8; 16]) -> Self {
        // SAFETY: the target has NEON, and the pointer is to sixteen bytes.
        Self(unsafe { vld1q_u8(bytes.as_ptr()) })
    }

    #[inline(always)]
    fn is(self, byte: u8) -> Self {
        Self(neon!(vceqq_u8(self.0, vdupq_n_u8(byte))))
    }

    #[inline(always)]
    fn within(self, low: u8, high: u8) -> Self {
        let width = high.wrapping_sub(low);
        Self(neon!(vcleq_u8(vsubq_u8(self.0, vdupq_n_u8(low)), vdupq_n_u8(width))))
    }

    #[inline(always)]
    fn lower(self) -> Self {
        Self(neon!(vorrq_u8(self.0, vdupq_n_u8(0x20))))
    }

    #[inline(always)]
    fn or(self, other: Self) -> Self {
        Self(neon!(vorrq_u8(self.0, other.0)))
    }

    #[inline(always)]
    fn and(self, other: Self) -> Self {
        Self(neon!(vandq_u8(self.0, other.0)))
    }

    #[inline(always)]
    fn others(self) -> Self {
        Self(neon!(vmvnq_u8(self.0)))
    }

    #[inline(always)]
    fn first(self) -> Option<usize> {
        // NEON cannot gather a bit from each place, but a narrowing shift leaves four of each.
        let narrow = neon!(vshrn_n_u16::<4>(vreinterpretq_u16_u8(self.0)));
        let marks = neon!(vget_lane_u64::<0>(vreinterpret_u64_u8(narrow)));
        if marks == 0 { None } else { Some(marks.trailing_zeros() as usize / 4) }
    }

    #[inline(always)]
    fn bits(self) -> u16 {
        let weights = self.and(Self::new(core::array::from_fn(|place| 1 << (place % 8)))).0;
        let halves =
            [neon!(vaddv_u8(vget_low_u8(weights))), neon!(vaddv_u8(vget_high_u8(weights)))];
        u16::from_le_bytes(halves)
    }
}
