//! Checks UTF-8 in blocks, in a form that the compiler turns into vector code.
//!
//! The standard library takes a branch for each character beyond ASCII, which on such text costs
//! about as much as lexing it.

use core::str;

use crate::simd::widest;

/// How many bytes are judged at once.
const BLOCK: usize = 64;
/// How many bytes before one decide whether it may stand there.
const BEHIND: usize = 3;

/// The length of the longest start of `bytes` that is UTF-8.
#[inline]
pub(super) fn valid_len(bytes: &[u8]) -> usize {
    let at = widest(
        #[inline(always)]
        || good_blocks(bytes),
    );
    // The last character of the good blocks may be unfinished, so it is looked at again.
    let at = bytes[..at].iter().rposition(|&byte| byte & 0xC0 != 0x80).unwrap_or(0);
    at + str::from_utf8(&bytes[at..]).map_or_else(|error| error.valid_up_to(), str::len)
}

/// The length of the leading blocks in which no byte is out of place.
#[inline(always)]
fn good_blocks(bytes: &[u8]) -> usize {
    let mut first = [0; BEHIND + BLOCK];
    let Some(block) = bytes.first_chunk::<BLOCK>() else { return 0 };
    first[BEHIND..].copy_from_slice(block);
    if !is_sound(&first) {
        return 0;
    }
    let mut rest = &bytes[BLOCK - BEHIND..];
    while let Some(view) = rest.first_chunk() {
        if !is_ascii(view) && !is_sound(view) {
            break;
        }
        rest = &rest[BLOCK..];
    }
    bytes.len() - rest.len() + BEHIND
}

/// A character that is still open would have a byte just before the block, so that counts too.
#[inline(always)]
fn is_ascii(view: &[u8; BEHIND + BLOCK]) -> bool {
    view[BEHIND..].is_ascii() & view[BEHIND - 1].is_ascii()
}

/// Whether each byte of the block may follow the three before it, by table 3-7 of the Unicode
/// Standard.
#[inline(always)]
fn is_sound(view: &[u8; BEHIND + BLOCK]) -> bool {
    let mut wrong = false;
    for at in 0..BLOCK {
        let [third, second, last, byte] = [view[at], view[at + 1], view[at + 2], view[at + 3]];
        let owed =
            last.saturating_sub(0xBF) | second.saturating_sub(0xDF) | third.saturating_sub(0xEF);
        let below = |bound: u8| (byte as i8) < bound as i8;
        wrong |= ((owed != 0) != below(0xC0)) | (byte & 0xFE == 0xC0) | (byte > 0xF4);
        wrong |= last == if below(0xA0) { 0xE0 } else { 0xED };
        wrong |= last == if below(0x90) { 0xF0 } else { 0xF4 };
    }
    !wrong
}

#[cfg(test)]
mod tests {
    use super::{BLOCK, str, valid_len};

    /// The bytes at both ends of every range that the standard tells apart.
    const EDGES: &[u8] = b"\0\x7F\x80\x8F\x90\x9F\xA0\xBF\xC0\xC1\xC2\xDF\xE0\xE1\xEC\xED\xEE\xEF\xF0\xF1\xF3\xF4\xF5\xFF";

    #[test]
    fn any_four_bytes_are_judged_as_the_standard_library_does_wherever_they_lie() {
        let places = [0, 9, BLOCK - 4, BLOCK - 3, BLOCK - 2, BLOCK - 1, BLOCK, 2 * BLOCK - 2];
        for number in 0..EDGES.len().pow(4) {
            let four =
                [0, 1, 2, 3].map(|digit| EDGES[number / EDGES.len().pow(digit) % EDGES.len()]);
            // Where the second byte is wrong already, one place is enough.
            let is_open =
                str::from_utf8(&four[..2]).err().is_none_or(|it| it.error_len().is_none());
            for &at in if is_open { &places[..] } else { &places[number % 7..][..1] } {
                let mut text = [b'a'; 2 * BLOCK + 2];
                text[at..at + 4].copy_from_slice(&four);
                let expected = str::from_utf8(&text).map_or_else(|it| it.valid_up_to(), str::len);
                assert_eq!(valid_len(&text), expected, "{four:x?} at {at}");
            }
        }
    }
}
