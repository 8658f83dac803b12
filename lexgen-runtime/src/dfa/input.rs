//! The text that a scan reads.

use core::cell::Cell;
use core::ops::Range;

/// What the start of a UTF-8 text may hold without meaning anything.
pub(crate) const BYTE_ORDER_MARK: &[u8] = "\u{FEFF}".as_bytes();

/// In place of an answer that depends on text which is not at hand.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct NeedMore;

/// A text, and what is known of the input around it.
#[derive(Clone)]
pub struct Input<'t> {
    pub(crate) text: &'t [u8],
    /// The offset of its first byte. That is 0 unless the input comes in pieces.
    pub(crate) origin: usize,
    /// Whether more may follow.
    pub(crate) partial: bool,
    /// The offset at which lexing began or was resumed. No scan looks at the text before it.
    pub(crate) resumed_at: usize,
    /// What stands before that offset.
    pub(crate) behind: Behind,
    /// The text that the current mode carries.
    pub(crate) mode_text: &'t [u8],
    /// How far scans have read: the furthest offset at which one looked for a symbol.
    pub(crate) reach: Cell<usize>,
}

impl<'t> Input<'t> {
    /// A text that begins its input.
    #[inline(always)]
    pub fn new(text: &'t [u8], partial: bool) -> Self {
        Self {
            text,
            origin: 0,
            partial,
            resumed_at: 0,
            behind: Behind::Start,
            mode_text: &[],
            reach: Cell::new(0),
        }
    }

    /// The offset after the text.
    #[inline(always)]
    pub(crate) fn end(&self) -> usize {
        self.origin + self.text.len()
    }

    /// The text from offset `at` on.
    #[inline(always)]
    pub(crate) fn rest(&self, at: usize) -> &'t [u8] {
        self.text.get(at.wrapping_sub(self.origin)..).unwrap_or_default()
    }

    /// The text in `span`.
    #[inline(always)]
    pub(crate) fn get(&self, span: Range<usize>) -> Result<&'t [u8], NeedMore> {
        self.rest(span.start).get(..span.len()).ok_or(NeedMore)
    }

    /// Where there is no text at offset `at`: succeeds if that is because the input ends.
    #[inline(always)]
    pub(crate) fn ends_at(&self, at: usize) -> Result<(), NeedMore> {
        if self.partial || at < self.origin { Err(NeedMore) } else { Ok(()) }
    }

    /// Whether the input starts at offset `at`, with the bytes of a byte-order mark.
    #[inline(always)]
    pub(crate) fn has_byte_order_mark(&self, at: usize) -> bool {
        let is_first = at == self.resumed_at && self.behind == Behind::Start;
        is_first && self.rest(at).starts_with(BYTE_ORDER_MARK)
    }

    #[inline(always)]
    pub(crate) fn note_reach(&self, at: usize) {
        self.reach.set(self.reach.get().max(at));
    }
}

/// The text before a place, as far as the lexer's conditions can tell.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Behind {
    /// Nothing, so a byte-order mark may follow.
    Start,
    /// Text that they cannot tell from so many of these bytes.
    Like(u8, [u8; 4]),
}

impl Behind {
    /// What a byte-order mark that is passed over leaves behind.
    pub(crate) const NOTHING: Self = Self::Like(0, [0; 4]);
}
