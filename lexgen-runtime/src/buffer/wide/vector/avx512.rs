//! Vectors in the registers of AVX-512.
//!
//! Arrays become registers by value, so no intrinsic here reads or writes through a pointer.

#![allow(unsafe_code)]
// The build script has asked for the compiler's version.
#![allow(clippy::incompatible_msrv)]

use core::arch::x86_64::*;
use core::mem::{offset_of, transmute};
use std::is_x86_feature_detected;

use super::vectors::{Bytes, Vectors};
use crate::buffer::record::Record;

/// Only [`detect`](Self::detect) makes one.
#[derive(Clone, Copy)]
pub(in crate::buffer) struct Avx512(());

impl Avx512 {
    /// The vectors, if the processor has every feature that `enable` names.
    #[inline]
    pub(in crate::buffer) fn detect() -> Option<Self> {
        let is_there = is_x86_feature_detected!("avx512vbmi2")
            && is_x86_feature_detected!("avx512vbmi")
            && is_x86_feature_detected!("avx512bw")
            && is_x86_feature_detected!("avx512f")
            && is_x86_feature_detected!("bmi1")
            && is_x86_feature_detected!("bmi2")
            && is_x86_feature_detected!("popcnt");
        is_there.then_some(Self(()))
    }
}

/// Evaluates intrinsics, given the `Avx512` that allows them.
macro_rules! with {
    ($proof:expr, $intrinsics:expr) => {{
        let _: Avx512 = $proof;
        // SAFETY: there is an `Avx512`, so the processor has these instructions.
        unsafe { $intrinsics }
    }};
}

/// Gives the bits of an array of numbers or registers another such type.
macro_rules! cast {
    ($value:expr, $from:ty => $to:ty) => {{
        let value: $from = $value;
        // SAFETY: neither type has padding, and any bits are a value of each.
        unsafe { transmute::<$from, $to>(value) }
    }};
}

// `pack` writes a record as these eight bytes.
const _: () = assert!(
    size_of::<Record>() == 8
        && offset_of!(Record, end) == 0
        && offset_of!(Record, len) == 4
        && offset_of!(Record, kind) == 6
);

/// The indices that interleave two vectors by units of `width` bytes: their first halves, and their second.
const fn interleaving(width: usize) -> [Bytes; 2] {
    let (mut indices, mut at) = ([[0; 64]; 2], 0);
    while at < 128 {
        let unit = at / width;
        indices[at / 64][at % 64] = (unit % 2 * 64 + unit / 2 * width + at % width) as u8;
        at += 1;
    }
    indices
}

impl Avx512 {
    #[inline(always)]
    fn interleave<const WIDTH: usize>(self, a: __m512i, b: __m512i) -> [__m512i; 2] {
        let [low, high] = cast!(const { interleaving(WIDTH) }, [Bytes; 2] => [__m512i; 2]);
        with!(self, [_mm512_permutex2var_epi8(a, low, b), _mm512_permutex2var_epi8(a, high, b)])
    }

    #[inline(always)]
    fn compress_words(self, mask: u32, words: &[u16]) -> __m512i {
        let words = cast!(*words.first_chunk().unwrap_or(&[0; 32]), [u16; 32] => __m512i);
        with!(self, _mm512_maskz_compress_epi16(mask, words))
    }

    /// Four of these transpose each of the four squares of 16 by 16 bytes.
    #[inline(always)]
    fn shuffle(self, rows: &[__m512i; 16]) -> [__m512i; 16] {
        let mut shuffled = *rows;
        for at in 0..8 {
            shuffled[2 * at] = with!(self, _mm512_unpacklo_epi8(rows[at], rows[at + 8]));
            shuffled[2 * at + 1] = with!(self, _mm512_unpackhi_epi8(rows[at], rows[at + 8]));
        }
        shuffled
    }

    /// The sixteen rows from `first` on, with each of their squares transposed.
    #[inline(always)]
    fn band(self, (from, distance): (&[Bytes], usize), first: usize) -> [__m512i; 16] {
        let mut rows = [self.splat(0); 16];
        for (at, row) in rows.iter_mut().enumerate() {
            *row = self.load(&from[(first + at) * distance]);
        }
        self.shuffle(&self.shuffle(&self.shuffle(&self.shuffle(&rows))))
    }

    /// The even quarters of both vectors, and the odd ones. Twice over, that transposes the quarters of four.
    #[inline(always)]
    fn deal(self, a: __m512i, b: __m512i) -> [__m512i; 2] {
        with!(self, [_mm512_shuffle_i64x2::<0x88>(a, b), _mm512_shuffle_i64x2::<0xDD>(a, b)])
    }
}

impl Vectors for Avx512 {
    type Vector = __m512i;

    #[inline(always)]
    fn enable<R>(self, work: impl FnOnce() -> R) -> R {
        #[target_feature(enable = "avx512f,avx512bw,avx512vbmi,avx512vbmi2,bmi1,bmi2,popcnt")]
        unsafe fn call<R>(work: impl FnOnce() -> R) -> R {
            work()
        }
        with!(self, call(work))
    }

    #[inline(always)]
    fn prefetch(self, byte: &u8) {
        with!(self, _mm_prefetch::<_MM_HINT_T1>(core::ptr::from_ref(byte).cast()));
    }

    #[inline(always)]
    fn load(self, bytes: &Bytes) -> __m512i {
        cast!(*bytes, Bytes => __m512i)
    }

    #[inline(always)]
    fn store(self, vector: __m512i) -> Bytes {
        cast!(vector, __m512i => Bytes)
    }

    #[inline(always)]
    fn splat(self, byte: u8) -> __m512i {
        with!(self, _mm512_set1_epi8(byte as i8))
    }

    #[inline(always)]
    fn add(self, a: __m512i, b: __m512i) -> __m512i {
        with!(self, _mm512_add_epi8(a, b))
    }

    #[inline(always)]
    fn subtract(self, a: __m512i, b: __m512i) -> __m512i {
        with!(self, _mm512_sub_epi8(a, b))
    }

    #[inline(always)]
    fn overlap(self, a: __m512i, b: __m512i) -> u64 {
        with!(self, _mm512_test_epi8_mask(a, b))
    }

    #[inline(always)]
    fn equal(self, a: __m512i, b: __m512i) -> u64 {
        with!(self, _mm512_cmpeq_epi8_mask(a, b))
    }

    #[inline(always)]
    fn top_bits(self, vector: __m512i) -> u64 {
        with!(self, _mm512_movepi8_mask(vector))
    }

    #[inline(always)]
    fn select(self, mask: u64, set: __m512i, clear: __m512i) -> __m512i {
        with!(self, _mm512_mask_blend_epi8(mask, clear, set))
    }

    #[inline(always)]
    fn look_up(self, table: &[Bytes; 2], indices: __m512i) -> __m512i {
        let (low, high) = (self.load(&table[0]), self.load(&table[1]));
        with!(self, _mm512_permutex2var_epi8(low, indices, high))
    }

    #[inline(always)]
    fn compress(self, mask: u64, vector: __m512i) -> __m512i {
        with!(self, _mm512_maskz_compress_epi8(mask, vector))
    }

    #[inline(always)]
    fn zip(self, low: __m512i, high: __m512i) -> [u16; 64] {
        cast!(self.interleave::<1>(low, high), [__m512i; 2] => [u16; 64])
    }

    #[inline(always)]
    fn transpose(self, from: (&[Bytes], usize), to: (&mut [Bytes], usize)) {
        let (a, b) = (self.band(from, 0), self.band(from, 16));
        let (c, d) = (self.band(from, 32), self.band(from, 48));
        for at in 0..16 {
            let ([even_ab, odd_ab], [even_cd, odd_cd]) =
                (self.deal(a[at], b[at]), self.deal(c[at], d[at]));
            let ([first, third], [second, fourth]) =
                (self.deal(even_ab, even_cd), self.deal(odd_ab, odd_cd));
            for (band, row) in [first, second, third, fourth].into_iter().enumerate() {
                to.0[(16 * band + at) * to.1] = self.store(row);
            }
        }
    }

    #[inline(always)]
    fn less(self, numbers: &[u16; 32], bound: u16) -> u32 {
        let numbers = cast!(*numbers, [u16; 32] => __m512i);
        with!(self, _mm512_cmplt_epu16_mask(numbers, _mm512_set1_epi16(bound as i16)))
    }

    #[inline(always)]
    fn pack(
        self,
        mask: u32,
        bounds: &[u16; 33],
        kinds: &[u16; 32],
        shift: u32,
        to: &mut [Record; 32],
    ) {
        let (starts, ends) =
            (self.compress_words(mask, bounds), self.compress_words(mask, &bounds[1..]));
        let lens = with!(self, _mm512_sub_epi16(ends, starts));
        let tails = self.interleave::<2>(lens, self.compress_words(mask, kinds));
        let ends = self.interleave::<2>(ends, self.splat(0));
        let mut records = [[lens; 2]; 2];
        for half in 0..2 {
            let ends = with!(self, _mm512_add_epi32(ends[half], _mm512_set1_epi32(shift as i32)));
            records[half] = self.interleave::<4>(ends, tails[half]);
        }
        *to = cast!(records, [[__m512i; 2]; 2] => [Record; 32]);
    }
}
