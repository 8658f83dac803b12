//! Recognises the rules that match only a few ASCII words.

use lexgen_automata::{Regex, Symbol, SymbolSet};

/// Rules with more words, or longer ones, are left as patterns.
const MOST_WORDS: usize = 2_000;
const MOST_LETTERS: usize = 64;

/// One byte of a word.
#[derive(Clone, Copy)]
pub(super) struct Letter {
    /// In lower case, if `caseless`.
    pub(super) byte: u8,
    pub(super) caseless: bool,
}

impl Letter {
    pub(super) fn spellings(self) -> [u8; 2] {
        [self.byte, if self.caseless { self.byte.to_ascii_uppercase() } else { self.byte }]
    }
}

/// All that a rule can match in ASCII, and perhaps more, as assertions are taken to hold.
pub(super) struct Words {
    pub(super) list: Vec<Vec<Letter>>,
    /// The symbols beyond ASCII that can stand for a letter, as U+212A does for a caseless `k`.
    pub(super) exotic: Vec<Symbol>,
}

impl Words {
    pub(super) fn of(regex: &Regex) -> Option<Self> {
        let mut exotic = Vec::new();
        let list = extend(vec![Vec::new()], regex, &mut exotic)?;
        Some(Self { list, exotic })
    }
}

/// Each of `prefixes` followed by each word of `regex`.
fn extend(
    mut prefixes: Vec<Vec<Letter>>,
    regex: &Regex,
    exotic: &mut Vec<Symbol>,
) -> Option<Vec<Vec<Letter>>> {
    match regex {
        Regex::Empty | Regex::Look(_) | Regex::Lookahead { .. } => Some(prefixes),
        Regex::Set(set) => {
            let letter = letter(set, exotic)?;
            prefixes.iter_mut().for_each(|word| word.push(letter));
            prefixes.iter().all(|word| word.len() <= MOST_LETTERS).then_some(prefixes)
        }
        Regex::Utf8(bytes) => {
            exotic.extend(0x80..=0xFF);
            extend(
                prefixes,
                bytes.children().iter().find(|branch| matches!(branch, Regex::Set(_)))?,
                exotic,
            )
        }
        Regex::Concat(parts) => {
            parts.iter().try_fold(prefixes, |words, part| extend(words, part, exotic))
        }
        Regex::Alternation(parts) => parts.iter().try_fold(Vec::new(), |mut words, part| {
            words.extend(extend(prefixes.clone(), part, exotic)?);
            (words.len() <= MOST_WORDS).then_some(words)
        }),
        Regex::Repeat { body, min: 0, max: Some(1), .. } => {
            prefixes.extend(extend(prefixes.clone(), body, exotic)?);
            (prefixes.len() <= MOST_WORDS).then_some(prefixes)
        }
        _ => None,
    }
}

fn letter(set: &SymbolSet, exotic: &mut Vec<Symbol>) -> Option<Letter> {
    let (ascii, beyond) =
        set.ranges().split_at(set.ranges().partition_point(|range| range.1 < 0x80));
    exotic.extend(beyond.iter().map(|range| range.0));
    match *ascii {
        _ if beyond.iter().any(|range| range.0 != range.1) => None,
        [(byte, same)] if byte == same => Some(Letter { byte: byte as u8, caseless: false }),
        [(upper @ 0x41..=0x5A, same), lower]
            if upper == same && lower == (upper + 0x20, upper + 0x20) =>
        {
            Some(Letter { byte: lower.0 as u8, caseless: true })
        }
        _ => None,
    }
}
