//! The text that a scan reads.

use core::cell::Cell;

/// What the start of a UTF-8 text may hold without meaning anything.
pub(crate) const BYTE_ORDER_MARK: &[u8] = "\u{FEFF}".as_bytes();

/// A text, and what is known of the input around it.
pub struct Input<'t> {
    pub(crate) text: &'t [u8],
    /// Whether more may follow.
    pub(crate) partial: bool,
    /// The offset at which lexing began or was resumed. No scan looks at the text before it.
    pub(crate) seam: usize,
    /// What stands before the seam.
    pub(crate) behind: Behind,
    /// The furthest offset at which a scan has looked at a symbol, or found none.
    pub(crate) reach: Cell<usize>,
}

impl<'t> Input<'t> {
    /// A text that begins its input.
    pub fn new(text: &'t [u8], partial: bool) -> Self {
        Self { text, partial, seam: 0, behind: Behind::Start, reach: Cell::new(0) }
    }

    /// The same text, once a byte-order mark that ends at `end` has been passed over.
    #[inline]
    pub fn past_mark(self, end: usize) -> Self {
        Self { seam: end, behind: Behind::NOTHING, ..self }
    }

    /// Whether the input starts at offset `at`, with the bytes of a byte-order mark.
    #[inline(always)]
    pub(crate) fn has_mark_at(&self, at: usize) -> bool {
        let is_first = at == self.seam && self.behind == Behind::Start;
        is_first && self.text.get(at..).is_some_and(|rest| rest.starts_with(BYTE_ORDER_MARK))
    }

    #[inline(always)]
    pub(crate) fn note_reach(&self, at: usize) {
        if at > self.reach.get() {
            self.reach.set(at);
        }
    }
}

/// The text before a place, as far as assertions can tell.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Behind {
    /// Nothing, so a byte-order mark may follow.
    Start,
    /// Text that assertions cannot tell from the first `len` of these bytes.
    Like { bytes: [u8; 3], len: u8 },
}

impl Behind {
    /// What a byte-order mark that is passed over leaves behind.
    pub(crate) const NOTHING: Self = Self::Like { bytes: [0; 3], len: 0 };

    /// A text of up to three bytes.
    pub(crate) fn like(text: &[u8]) -> Self {
        let bytes = [0, 1, 2].map(|index| text.get(index).copied().unwrap_or(0));
        Self::Like { bytes, len: text.len().min(3) as u8 }
    }

    pub(crate) fn text(&self) -> &[u8] {
        match self {
            Self::Start => &[],
            Self::Like { bytes, len } => bytes.get(..usize::from(*len)).unwrap_or_default(),
        }
    }
}
