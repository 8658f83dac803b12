//! The notation's signs, each with the look-alikes that come of copying from slides.

pub(super) const UNION: &str = "+/|∪∣＋";
pub(super) const CONCATENATION: &str = "·⋅∙•∘◦";
pub(super) const STAR: &str = "*∗⋆＊";
pub(super) const EMPTY_STRING: &str = "εϵɛ∈𝜀𝜖λΛ𝜆";
pub(super) const EMPTY_SET: &str = "∅φϕΦØ⌀𝜙𝜑";
pub(super) const SUPERSCRIPTS: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹";

/// Whether `c` needs a backslash to stand for itself.
pub(super) fn is_sign(c: char) -> bool {
    [UNION, CONCATENATION, STAR, EMPTY_STRING, EMPTY_SET, SUPERSCRIPTS, r"()[]{}\^⁺?Σ…⋯"]
        .iter()
        .any(|signs| signs.contains(c))
}

/// The length of the class or escape that `text` begins with.
pub(super) fn class_len(text: &str) -> usize {
    let chars_len = |count| text.chars().take(count).map(char::len_utf8).sum();
    match text.as_bytes() {
        [b'\\', b'x' | b'u' | b'U' | b'p' | b'P', b'{', ..] => {
            return text.find('}').map_or(text.len(), |end| end + 1);
        }
        [b'\\', b'u', ..] => return chars_len(6),
        [b'\\', b'x', ..] => return chars_len(4),
        [b'\\', b'p' | b'P', ..] => return chars_len(3),
        [b'\\', ..] => return chars_len(2),
        _ => {}
    }
    let (mut depth, mut bytes) = (0, text.bytes().enumerate());
    while let Some((at, byte)) = bytes.next() {
        match byte {
            b'\\' => _ = bytes.next(),
            b'[' => depth += 1,
            b']' if depth == 1 => return at + 1,
            b']' => depth -= 1,
            _ => {}
        }
    }
    text.len()
}
