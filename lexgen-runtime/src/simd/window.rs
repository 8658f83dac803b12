//! Reads a block of text with a single bounds check.

#![allow(unsafe_code)]

use crate::dfa::polyfill::cold_path;

/// The number of bytes in a block.
pub(crate) const WIDTH: usize = 16;

/// The block at `at` and the one a byte further on, unless the text ends too soon for them.
///
/// Safe indexing would check the start and the end apart. Here the bound is the same for every
/// call on one text, so it is worked out once.
#[inline(always)]
pub(super) fn window(text: &[u8], at: usize) -> Option<([u8; WIDTH], [u8; WIDTH])> {
    if at as isize >= 0 && (at as isize) < text.len() as isize - WIDTH as isize {
        // SAFETY: `at + WIDTH < text.len()`, so both blocks lie within `text`. Arrays of bytes
        // need no alignment.
        Some(unsafe {
            let first = text.as_ptr().add(at);
            (*first.cast(), *first.add(1).cast())
        })
    } else {
        cold_path();
        None
    }
}
