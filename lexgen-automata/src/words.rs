//! A list of numbers for inner loops. Unoptimised, each use of a `Vec` is several calls.

/// Like a `Vec<u32>`, but nothing calls out of line until it has to grow.
#[derive(Clone, Default)]
pub(crate) struct Words {
    /// The list, and then room for more.
    pub(crate) slots: Box<[u32]>,
    pub(crate) len: usize,
}

impl Words {
    #[inline(always)]
    pub(crate) fn push(&mut self, word: u32) {
        if self.len == self.slots.len() {
            self.grow();
        }
        self.slots[self.len] = word;
        self.len += 1;
    }

    fn grow(&mut self) {
        let mut grown = vec![0; 2 * self.len + 4].into_boxed_slice();
        grown[..self.len].copy_from_slice(&self.slots);
        self.slots = grown;
    }

    #[inline(always)]
    pub(crate) fn as_slice(&self) -> &[u32] {
        &self.slots[..self.len]
    }
}
