//! Characters beyond ASCII, where a state cannot treat them all alike.
//!
//! These are generic over the lexer so that each gets a copy with its own class trie as constants.
//! They stay out of line, and so cost a text in ASCII nothing.

use super::lexicon::Lexicon;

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
