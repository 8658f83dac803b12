//! The rules with `until` that lanes can follow: those whose closer is a short literal, as `*/` is.

use crate::rules::after_match::AfterMatch;
use crate::rules::until::{Part, Until};

/// The longest such closer.
const LONGEST: usize = 16;

/// The closer, if to find it is all that remains to be done.
#[inline]
pub(super) fn literal(after_match: &AfterMatch) -> Option<&'static [u8]> {
    let AfterMatch { bounds: [], has_fields: false, until: Some(until), .. } = after_match else {
        return None;
    };
    let &Until { branches: &[&[Part::Literal(closer)]], openers: [], escapes: [], .. } = until
    else {
        return None;
    };
    (closer.is_ascii() && (1..=LONGEST).contains(&closer.len())).then_some(closer)
}

/// How much of `closer` a text ends in, if it ended in `matched` bytes of it before `byte`.
#[inline]
pub(super) fn advance(closer: &[u8], matched: usize, byte: Option<u8>) -> usize {
    let goes_on =
        |&len: &usize| Some(closer[len]) == byte && closer[..matched].ends_with(&closer[..len]);
    (0..=matched).rev().find(goes_on).map_or(0, |len| len + 1)
}
