//! Words and inputs made from a seed.

use std::collections::HashSet;
use std::iter::repeat_with;
use std::ops::RangeInclusive;

use fastrand::Rng;

/// The number of keywords in the grammar `keywords`.
pub const KEYWORDS: usize = 800;

const SEED: u64 = 1986;
const MICRO_BYTES: usize = 1500;

/// A megabyte for the grammar `keywords`: half of the tokens are keywords, in mixed case.
pub fn keyword_text() -> String {
    let keywords = distinct_words(KEYWORDS);
    text(1_000_000, |rng| match rng.u8(..10) {
        0..3 => pick(rng, &keywords).to_uppercase(),
        3..5 => pick(rng, &keywords).clone(),
        5..8 => word(rng, 1..=12),
        8 => rng.u32(..100_000).to_string(),
        _ => pick(rng, &["(", ")", ",", ";", "="]).to_string(),
    })
}

/// Identifiers, for the grammar `micro`.
pub fn identifiers() -> String {
    text(MICRO_BYTES, |rng| word(rng, 2..=14))
}

/// Keywords and operators of the grammar `micro`.
pub fn operators(literals: &[String]) -> String {
    text(MICRO_BYTES, |rng| pick(rng, literals).clone())
}

/// Strings with a few escapes, for the grammar `micro`.
pub fn strings() -> String {
    text(MICRO_BYTES, |rng| {
        let mut string = word(rng, 1..=9);
        for _ in 0..rng.u8(..8) {
            string += if rng.u8(..8) == 0 { *pick(rng, &[r"\n", r#"\""#]) } else { " " };
            string += &word(rng, 1..=9);
        }
        format!("\"{string}\"")
    })
}

/// At least `bytes` bytes of lexemes, about eight to a line.
fn text(bytes: usize, mut lexeme: impl FnMut(&mut Rng) -> String) -> String {
    let mut rng = Rng::with_seed(SEED + 1);
    let mut text = String::new();
    while text.len() < bytes {
        text += &lexeme(&mut rng);
        text.push(if rng.u8(..8) == 0 { '\n' } else { ' ' });
    }
    text
}

/// The first `count` of an endless list of different words.
pub fn distinct_words(count: usize) -> Vec<String> {
    let mut rng = Rng::with_seed(SEED);
    let mut seen = HashSet::new();
    repeat_with(|| word(&mut rng, 3..=10))
        .filter(|it| seen.insert(it.clone()))
        .take(count)
        .collect()
}

/// Consonants and vowels in turn, so that words share prefixes as real keywords do.
fn word(rng: &mut Rng, lengths: RangeInclusive<u8>) -> String {
    let letters: [&[u8]; 2] = [b"bcdfghklmnprstvw", b"aeiou"];
    (0..rng.u8(lengths)).map(|i| char::from(*pick(rng, letters[usize::from(i % 2)]))).collect()
}

fn pick<'a, T>(rng: &mut Rng, items: &'a [T]) -> &'a T {
    &items[rng.u32(..items.len() as u32) as usize]
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_keyword_text_uses_all_800_keywords() {
        let text = keyword_text().to_lowercase();
        let words: HashSet<_> = text.split_whitespace().collect();
        let keywords = distinct_words(KEYWORDS);
        assert_eq!(keywords.iter().filter(|it| words.contains(it.as_str())).count(), 800);
    }
}
