//! Reads a lexeme as the classes of symbols that one rule can tell apart.

/// The class of each symbol.
#[derive(Clone, Copy, Debug)]
pub struct Classes<'t> {
    /// Whether a symbol is a character of UTF-8, and not a byte.
    pub utf8: bool,
    /// The class of each ASCII symbol.
    pub ascii: &'t [u16; 128],
    /// Where each stretch of the other symbols starts, ascending, and its class.
    pub stretches: &'t [(u32, u16)],
}

impl Classes<'_> {
    /// The class of the symbol at offset `at`, and the offset after it.
    #[inline(always)]
    pub(super) fn read(&self, lexeme: &[u8], at: usize) -> Option<(usize, usize)> {
        match self.ascii.get(usize::from(*lexeme.get(at)?)) {
            Some(&class) => Some((class.into(), at + 1)),
            None => self.read_beyond_ascii(lexeme, at),
        }
    }

    #[inline]
    fn read_beyond_ascii(&self, lexeme: &[u8], at: usize) -> Option<(usize, usize)> {
        let (&first, rest) = lexeme.get(at..)?.split_first()?;
        let (mut symbol, mut len) = (u32::from(first), 1);
        if self.utf8 {
            len = first.leading_ones() as usize;
            symbol &= 0x7F >> len;
            for byte in rest.get(..len.checked_sub(1)?)? {
                symbol = symbol << 6 | u32::from(byte & 0x3F);
            }
        }
        let stretch = self.stretches.partition_point(|&(start, _)| start <= symbol);
        Some((self.stretches.get(stretch.checked_sub(1)?)?.1.into(), at + len))
    }
}
