//! Finds the named groups in a lexeme that is known to match its rule.
//!
//! Take `(?<key>[a-z]+)='(?<value>[^']*)'` and the lexeme `id='x'`. `key` starts 0 bytes from the
//! start and `value` ends 1 byte from the end, whatever the lexeme. The other two [`Bound`]s take a
//! search, which notes them in *slots*: here 2 and 4. A [`OnePass`] does that where the next symbol
//! always decides the way, and a [`Pike`] otherwise. Both take linear time and allocate nothing.
//!
//! All offsets count from the start of the lexeme. A wrong plan gives wrong groups, and no panic.

mod classes;
mod one_pass;
mod pike;

use core::ops::Range;

pub use self::classes::Classes;
pub use self::one_pass::{OnePass, Step};
pub use self::pike::{Instruction, Pike};

/// The content of a slot that the match did not pass.
const UNSET: usize = usize::MAX;

/// Where a group starts or ends.
#[derive(Clone, Copy, Debug)]
pub enum Bound {
    /// This many bytes after the start of the lexeme.
    FromStart(usize),
    /// This many bytes before its end.
    FromEnd(usize),
    /// Where the search says, in this slot.
    Slot(usize),
}

impl Bound {
    #[inline(always)]
    fn offset(self, len: usize, slots: &[usize]) -> Option<usize> {
        match self {
            Self::FromStart(distance) => Some(distance),
            Self::FromEnd(distance) => len.checked_sub(distance),
            Self::Slot(slot) => slots.get(slot).copied(),
        }
    }
}

/// The span of a group in a lexeme of `len` bytes, unless it took no part.
#[inline(always)]
pub fn span([start, end]: [Bound; 2], len: usize, slots: &[usize]) -> Option<Range<usize>> {
    let (start, end) = (start.offset(len, slots)?, end.offset(len, slots)?);
    (start <= end && end <= len).then_some(start..end)
}
