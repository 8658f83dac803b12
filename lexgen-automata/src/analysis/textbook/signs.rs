//! The notation's signs, each with the look-alikes that come of copying from slides.

pub(super) const UNION: &str = "+/|∪∣＋∨⋃";
pub(super) const INTERSECTION: &str = "∩⋂";
pub(super) const DIFFERENCE: &str = "∖";
pub(super) const COMPLEMENT: &str = "¬";
pub(super) const CONCATENATION: &str = "·⋅∙•∘◦";
pub(super) const STAR: &str = "*∗⋆＊";
pub(super) const EMPTY_STRING: &str = "εϵɛƐєЄ∈∊𝜀𝜖λΛ𝜆∧⋀";
pub(super) const EMPTY_SET: &str = "∅φϕΦØø⌀𝜙𝜑";
pub(super) const ALPHABET: [&str; 2] = ["Σ", "∑"];
pub(super) const SUPERSCRIPTS: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹";
/// Each is a symbol or a difference, by its place.
pub(super) const MINUS: &str = "-–−";
/// What courses print for operations that this notation lacks, such as `aⁿ` or an overline.
pub(super) const UNKNOWN: &str = "ⁿᵏᵐⁱʲᶜᴿᵀ⊕⊖∆△\u{304}\u{305}";

const INFIX: [&str; 4] = [UNION, INTERSECTION, DIFFERENCE, CONCATENATION];
const POSTFIX: [&str; 3] = [STAR, SUPERSCRIPTS, "⁺?"];

fn is_among(c: char, signs: &[&str]) -> bool {
    signs.iter().any(|signs| signs.contains(c))
}

/// Whether `c` needs a backslash to stand for itself.
pub(super) fn is_sign(c: char) -> bool {
    let others = [COMPLEMENT, EMPTY_STRING, EMPTY_SET, UNKNOWN, r"()[]{}\^…⋯"];
    is_infix(c) || is_postfix(c) || is_among(c, &others) || is_among(c, &ALPHABET)
}

pub(super) fn is_infix(c: char) -> bool {
    is_among(c, &INFIX)
}

pub(super) fn is_postfix(c: char) -> bool {
    is_among(c, &POSTFIX)
}

/// Whether `text` begins with an operand, after any blanks. A dot or a comma does not count.
pub(super) fn begins_operand(text: &str) -> bool {
    text.trim_start().starts_with(|c| !is_infix(c) && !is_postfix(c) && !")]}^.,".contains(c))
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
