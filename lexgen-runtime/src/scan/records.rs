//! Arrays of numbers, stored as byte strings, which compile far faster than a token for each entry.

use super::polyfill::{as_chunks, cold_path};

/// Records of `N` little-endian cells, which are two bytes wide if they all fit, or else four.
///
/// One of the two slices is empty, so the bounds check on the usual one also tells the width.
/// A read outside gives zeros: no table, however wrong, can make the driver panic.
pub struct Records<const N: usize> {
    narrow: &'static [[[u8; 2]; N]],
    wide: &'static [[[u8; 4]; N]],
}

impl<const N: usize> Records<N> {
    /// No records.
    pub const EMPTY: Self = Self::narrow(&[]);

    /// Records with cells of two bytes.
    pub const fn narrow(bytes: &'static [u8]) -> Self {
        Self { narrow: as_chunks(as_chunks(bytes)), wide: &[] }
    }

    /// Records with cells of four bytes.
    pub const fn wide(bytes: &'static [u8]) -> Self {
        Self { narrow: &[], wide: as_chunks(as_chunks(bytes)) }
    }

    #[inline(always)]
    pub(crate) fn len(&self) -> usize {
        self.narrow.len() + self.wide.len()
    }

    #[inline(always)]
    pub(crate) fn get(&self, index: usize) -> [usize; N] {
        let (mut cells, mut cell) = ([0; N], 0);
        if index < self.narrow.len() {
            while cell < N {
                cells[cell] = u16::from_le_bytes(self.narrow[index][cell]) as usize;
                cell += 1;
            }
        } else if index < self.wide.len() {
            cold_path();
            while cell < N {
                cells[cell] = u32::from_le_bytes(self.wide[index][cell]) as usize;
                cell += 1;
            }
        }
        cells
    }
}
