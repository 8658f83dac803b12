//! The parts of the table driver of which each lexer gets a copy, with its own tables as constants.
//!
//! What those tables lack, such as tests or wide cells, then leaves no code. The copies stay out of
//! line, and so cost the fast path nothing.

use super::lexicon::Lexicon;
use crate::scan::input::Input;

/// The action and the end of the lexeme at `start`.
#[inline(never)]
pub(super) fn drive<'s, T: Lexicon<'s>>(input: &Input, mode: usize, start: usize) -> (u32, usize) {
    T::__TABLES.scan_inline(input, mode, start)
}

/// The class and the length of the character beyond ASCII at `at`.
#[inline(never)]
pub fn decode<'s, T: Lexicon<'s>>(text: &[u8], at: usize) -> (usize, usize) {
    T::__TABLES.high_symbol(text, at).unwrap_or((usize::MAX, 1))
}

/// Passes over the characters beyond ASCII whose classes have a mark in `passed`.
#[inline(never)]
pub fn run_decoded<'s, T: Lexicon<'s>>(text: &[u8], mut at: usize, passed: &[u8]) -> usize {
    while let Some((class, len)) = T::__TABLES.high_symbol(text, at) {
        if class >= passed.len() || passed[class] == 0 {
            break;
        }
        at += len;
    }
    at
}
