//! Vectors as arrays, so that tests run wide lanes on any machine.

use core::array::from_fn;

use super::vectors::{Bytes, Vectors};
use crate::buffer::record::Record;

#[derive(Clone, Copy)]
pub(in crate::buffer) struct Plain;

#[inline]
fn mask_of(len: usize, test: impl Fn(usize) -> bool) -> u64 {
    (0..len).fold(0, |mask, at| mask | u64::from(test(at)) << at)
}

#[inline]
fn places_of(mask: u64) -> impl Iterator<Item = usize> {
    (0..64).filter(move |at| mask >> at & 1 != 0)
}

impl Vectors for Plain {
    type Vector = Bytes;

    #[inline]
    fn enable<R>(self, work: impl FnOnce() -> R) -> R {
        work()
    }

    #[inline]
    fn prefetch(self, _: &u8) {}

    #[inline]
    fn load(self, bytes: &Bytes) -> Bytes {
        *bytes
    }

    #[inline]
    fn store(self, vector: Bytes) -> Bytes {
        vector
    }

    #[inline]
    fn splat(self, byte: u8) -> Bytes {
        [byte; 64]
    }

    #[inline]
    fn add(self, a: Bytes, b: Bytes) -> Bytes {
        from_fn(|at| a[at].wrapping_add(b[at]))
    }

    #[inline]
    fn subtract(self, a: Bytes, b: Bytes) -> Bytes {
        from_fn(|at| a[at].wrapping_sub(b[at]))
    }

    #[inline]
    fn overlap(self, a: Bytes, b: Bytes) -> u64 {
        mask_of(64, |at| a[at] & b[at] != 0)
    }

    #[inline]
    fn equal(self, a: Bytes, b: Bytes) -> u64 {
        mask_of(64, |at| a[at] == b[at])
    }

    #[inline]
    fn top_bits(self, vector: Bytes) -> u64 {
        mask_of(64, |at| vector[at] >= 0x80)
    }

    #[inline]
    fn select(self, mask: u64, set: Bytes, clear: Bytes) -> Bytes {
        from_fn(|at| if mask >> at & 1 != 0 { set[at] } else { clear[at] })
    }

    #[inline]
    fn look_up(self, table: &[Bytes; 2], indices: Bytes) -> Bytes {
        indices.map(|index| table[index as usize / 64 % 2][index as usize % 64])
    }

    #[inline]
    fn compress(self, mask: u64, vector: Bytes) -> Bytes {
        let mut places = places_of(mask);
        from_fn(|_| places.next().map_or(0, |at| vector[at]))
    }

    #[inline]
    fn zip(self, low: Bytes, high: Bytes) -> [u16; 64] {
        from_fn(|at| u16::from_le_bytes([low[at], high[at]]))
    }

    #[inline]
    fn transpose(self, from: (&[Bytes], usize), to: (&mut [Bytes], usize)) {
        for column in 0..64 {
            to.0[column * to.1] = from_fn(|row| from.0[row * from.1][column]);
        }
    }

    #[inline]
    fn less(self, numbers: &[u16; 32], bound: u16) -> u32 {
        mask_of(32, |at| numbers[at] < bound) as u32
    }

    #[inline]
    fn pack(
        self,
        mask: u32,
        bounds: &[u16; 33],
        kinds: &[u16; 32],
        shift: u32,
        to: &mut [Record; 32],
    ) {
        // No caller may count on what follows the records.
        to.fill(Record { end: u32::MAX, len: u16::MAX, kind: 0 });
        for (record, at) in to.iter_mut().zip(places_of(mask.into())) {
            let (end, len) = (bounds[at + 1], bounds[at + 1].wrapping_sub(bounds[at]));
            *record = Record { end: shift.wrapping_add(end.into()), len, kind: kinds[at] };
        }
    }
}
