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

/// A megabyte of HTML with Jinja's tags and comments, and braces that open neither.
pub fn template() -> String {
    text(1_000_000, |rng| {
        let [a, b, c] = [(); 3].map(|()| word(rng, 2..=9));
        match rng.u8(..40) {
            0..3 => format!("{{{{ {a}.{b} }}}}"),
            3 => format!("{{{{ {a} | {b}(\"{c}\", {}) }}}}", rng.u8(..)),
            4 => format!("{{% for {a} in {b}.{c} %}}"),
            5 => "{% endfor %}".into(),
            6 => format!("{{# {a} {b} {c} #}}"),
            7 => format!("<style>#{a} {{ {b}: {c} }}</style>"),
            8..16 => format!("<{a} class=\"{b}\">{c}</{a}>"),
            _ => a,
        }
    })
}

/// Ten thousand lines in the Common Log Format.
pub fn access_log() -> String {
    let rng = &mut Rng::with_seed(SEED);
    let line = |second: u32| {
        let host = [(); 4].map(|()| rng.u8(..).to_string()).join(".");
        let user = if rng.u8(..4) == 0 { word(rng, 3..=8) } else { "-".into() };
        let [hour, minute, second] = [second / 3600, second / 60 % 60, second % 60];
        let time = format!("10/Oct/2000:{hour:02}:{minute:02}:{second:02} -0700");
        let path: String = (0..rng.u8(1..7)).map(|_| format!("/{}", word(rng, 2..=12))).collect();
        let method = pick(rng, &["GET", "GET", "GET", "POST", "HEAD"]);
        let (status, bytes) = (pick(rng, &[200, 200, 200, 304, 404]), rng.u32(..200_000));
        format!("{host} - {user} [{time}] \"{method} {path} HTTP/1.1\" {status} {bytes}\n")
    };
    (0..10_000).map(line).collect()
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
