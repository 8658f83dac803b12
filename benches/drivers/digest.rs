/// What a lexer made of a text. Contestants must agree on it. `digest.h` is the same in C.
#[repr(C)]
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Digest {
    /// A checksum of the kinds and spans of the tokens, in order.
    pub sum: u64,
    /// The number of lexical errors.
    pub errors: u64,
}

impl Digest {
    /// Adds a token. Only a rotation and an addition depend on the previous token, so the
    /// checksum costs little beside the lexer.
    #[inline(always)]
    pub fn add(&mut self, kind: u64, start: u64, end: u64) {
        self.sum = self.sum.rotate_left(5).wrapping_add(kind ^ (start << 12) ^ (end << 36));
    }
}
