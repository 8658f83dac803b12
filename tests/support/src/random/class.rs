//! Random class algebra at the edges of Unicode, judged one character at a time.
//!
//! regex-syntax cannot be the judge: it negates wrongly around the surrogates.

use crate::Rng;

/// The characters that classes are made of, and judged on. The cases of each are here too.
pub const EDGES: &[char] = &[
    '\0',
    '\u{1}',
    'J',
    'K',
    'L',
    'j',
    'k',
    'l',
    '\u{7F}',
    '\u{80}',
    'É',
    'é',
    '\u{7FF}',
    '\u{800}',
    '\u{212A}',
    '\u{D7FE}',
    '\u{D7FF}',
    '\u{E000}',
    '\u{E001}',
    '\u{FFFF}',
    '\u{10000}',
    '\u{10FFFE}',
    '\u{10FFFF}',
];
const CASES: &[&str] = &["Jj", "Kk\u{212A}", "Ll", "Éé"];

/// A class, and which of [`EDGES`] it holds.
pub struct Class {
    /// The class in the regex crate's syntax.
    pub text: String,
    /// A bit for each of [`EDGES`].
    pub members: u32,
}

impl Class {
    /// A random class. If `caseless`, its members are those under `(?i)`.
    pub fn random(rng: &mut Rng, depth: usize, caseless: bool) -> Self {
        let union = |rng: &mut Rng| {
            let mut union = Self { text: String::new(), members: 0 };
            for _ in 0..rng.between(1, 3) {
                let nests = depth > 0 && rng.one_in(3);
                let item = if nests {
                    Self::random(rng, depth - 1, caseless)
                } else {
                    atom(rng, caseless)
                };
                union =
                    Self { text: union.text + &item.text, members: union.members | item.members };
            }
            union
        };
        let (left, right) = (union(rng), union(rng));
        let (operator, members) = match rng.below(5) {
            0 => ("&&", left.members & right.members),
            1 => ("--", left.members & !right.members),
            2 => ("~~", left.members ^ right.members),
            _ => ("", left.members | right.members),
        };
        let (sign, members) = if rng.one_in(2) { ("^", !members) } else { ("", members) };
        Self { text: format!("[{sign}{}{operator}{}]", left.text, right.text), members }
    }
}

fn atom(rng: &mut Rng, caseless: bool) -> Class {
    let bits = |holds: &dyn Fn(char) -> bool| -> u32 {
        let cases = |c| CASES.iter().filter(move |cases| caseless && cases.contains(c));
        let folded = |c| holds(c) || cases(c).any(|cases| cases.chars().any(holds));
        EDGES.iter().enumerate().map(|(index, &c)| u32::from(folded(c)) << index).sum()
    };
    let other = |c: char| c.is_control() || c >= '\u{D7FE}' && c != '\u{10000}';
    let (text, members) = match rng.below(16) {
        0 => (r"\p{Other}".into(), bits(&other)),
        1 => (r"\P{Other}".into(), !bits(&other)),
        2 => (r"\p{gc!=Lu}".into(), !bits(&char::is_uppercase)),
        3 => ("[:^ascii:]".into(), !bits(&|c| c.is_ascii())),
        _ => {
            let mut end = || match rng.below(4) {
                0 => rng.pick(&['\u{D7FF}', '\u{E000}']),
                _ => rng.pick(EDGES),
            };
            let (a, b) = (end(), end());
            let (low, high) = (a.min(b), a.max(b));
            let text = format!(r"\x{{{:X}}}-\x{{{:X}}}", low as u32, high as u32);
            (text, bits(&|c| (low..=high).contains(&c)))
        }
    };
    Class { text, members }
}
