//! The classes of the characters beyond ASCII.

use super::records::Records;

/// A map from characters to classes, in three levels that share equal blocks.
pub struct ClassTrie {
    /// A shortcut for the characters of up to two bytes, where it pays: the class of each.
    pub direct: &'static [u8],
    /// For each 512 characters, a cell with the number of a middle block.
    pub top: Records<1>,
    /// Blocks of 32 cells, each the number of a leaf.
    pub middle: Records<1>,
    /// Blocks of 16 classes, if each fits a byte.
    pub leaves: &'static [u8],
    /// The same, if one does not.
    pub large_leaves: Records<1>,
    /// The class of every character past the end of `top`.
    pub rest: usize,
}

impl ClassTrie {
    /// Puts every character in class 0.
    pub const EMPTY: Self = Self {
        direct: &[],
        top: Records::EMPTY,
        middle: Records::EMPTY,
        leaves: &[],
        large_leaves: Records::EMPTY,
        rest: 0,
    };

    /// The class and the length of the character that `text` begins with, if that is beyond ASCII.
    #[inline(always)]
    pub(crate) fn first(&self, text: &[u8]) -> Option<(usize, usize)> {
        let bits = |byte: u8, mask: u8| u32::from(byte & mask);
        let six = |byte: u8| bits(byte, 0x3F);
        // Each length has its own look-up, which is then reached by a predicted branch.
        Some(match *text {
            [0..0x80, ..] => return None,
            [a @ 0..0xE0, b, ..] => (self.class(bits(a, 0x1F) << 6 | six(b)), 2),
            [a @ 0..0xF0, b, c, ..] => (self.class(bits(a, 0x0F) << 12 | six(b) << 6 | six(c)), 3),
            [a, b, c, d, ..] => {
                (self.class(bits(a, 0x07) << 18 | six(b) << 12 | six(c) << 6 | six(d)), 4)
            }
            _ => return None,
        })
    }

    /// The same out of line, to leave a scan's loop small.
    #[inline(never)]
    pub(crate) fn first_out_of_line(&self, text: &[u8]) -> Option<(usize, usize)> {
        self.first(text)
    }

    /// The number of the leaf that holds the character `c`, unless that is past the end of `top`.
    #[inline(always)]
    pub(crate) fn leaf(&self, c: u32) -> Option<usize> {
        // A whole character may not fit a `usize`.
        let (block, row) = ((c >> 9) as usize, (c >> 4 & 31) as usize);
        if block >= self.top.len() {
            return None;
        }
        let [middle] = self.top.get(block);
        Some(self.middle.get(middle << 5 | row)[0])
    }

    #[inline(always)]
    pub(crate) fn class(&self, c: u32) -> usize {
        if u64::from(c) < self.direct.len() as u64 {
            return self.direct[c as usize] as usize;
        }
        let Some(leaf) = self.leaf(c) else { return self.rest };
        match leaf << 4 | (c & 15) as usize {
            index if index < self.leaves.len() => self.leaves[index] as usize,
            index => self.large_leaves.get(index)[0],
        }
    }
}
