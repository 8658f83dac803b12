//! Cuts a lexeme out of a `str`.

#![allow(unsafe_code)]

use core::ops::Range;

use crate::dfa::polyfill::cold_path;

/// `text.get(range)`. That is too long to be inlined where the compiler takes a token to be rare.
#[inline(always)]
pub(super) fn substring(text: &str, Range { start, end }: Range<usize>) -> Option<&str> {
    let bytes = text.as_bytes();
    if start <= end && end < bytes.len() && begins(bytes[start]) && begins(bytes[end]) {
        // SAFETY: the offsets are in order, and a character begins at each.
        return Some(unsafe { text.get_unchecked(start..end) });
    }
    cold_path();
    text.get(start..end)
}

/// Whether a character can begin with `byte`.
#[inline(always)]
fn begins(byte: u8) -> bool {
    byte as i8 >= -0x40
}

#[cfg(test)]
mod tests {
    #[test]
    fn a_substring_is_what_get_gives() {
        let text = "aé€🦀\u{7F}\u{80}¿";
        for start in 0..text.len() + 2 {
            for end in 0..text.len() + 2 {
                assert_eq!(super::substring(text, start..end), text.get(start..end));
            }
        }
    }
}
