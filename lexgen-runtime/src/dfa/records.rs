//! Arrays of numbers, stored as byte strings, which compile far faster than a token for each entry.

use super::polyfill::{as_chunks, cold_path};

/// Records of `N` little-endian cells, which are two bytes wide if they all fit, or else four.
///
/// One of the two slices is empty, so the bounds check on the usual one also tells the width.
/// A read outside gives zeros: no table, however wrong, can make a scan panic.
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

#[cfg(test)]
mod tests {
    use super::Records;

    #[test]
    fn records_of_either_width_give_their_cells_and_zeros_past_the_end() {
        let bytes = b"\x01\x02\x03\x04\x05\x06\x07\x08";
        let (narrow, wide) = (Records::<2>::narrow(bytes), Records::<2>::wide(bytes));
        assert_eq!((narrow.len(), wide.len()), (2, 1));
        assert_eq!([0, 1, 2].map(|at| narrow.get(at)), [[0x201, 0x403], [0x605, 0x807], [0, 0]]);
        assert_eq!([0, 1].map(|at| wide.get(at)), [[0x0403_0201, 0x0807_0605], [0, 0]]);
    }
}
