//! Thousands of keywords fit beside Unicode identifiers, and each is told from its near misses.

use lexgen_runtime::Lexer;

use crate::vocabularies;

include!(concat!(env!("OUT_DIR"), "/keywords.rs"));

/// The number of each variant that `$text` gives. `Name` is 0, and the keywords count from 1.
macro_rules! numbers {
    ($enum:ident, $text:expr) => {
        Vec::from_iter($enum::lexer($text).map(|token| token.unwrap() as usize))
    };
}

/// `word`, and then names: it with a letter more, a letter less, and another at its end.
fn with_near_misses(word: &str) -> String {
    let stem = &word[..word.floor_char_boundary(word.len() - 1)];
    format!("{word} {word}é {stem} {stem}_")
}

#[test]
fn each_of_many_keywords_is_found_in_either_case() {
    for (word, number) in vocabularies::latin().iter().zip(1..) {
        for word in [word, &word.to_uppercase()] {
            assert_eq!(numbers!(Latin, &with_near_misses(word)), [number, 0, 0, 0], "{word}");
        }
    }
}

#[test]
fn each_of_many_chinese_keywords_is_found() {
    for (word, number) in vocabularies::chinese().iter().zip(1..) {
        assert_eq!(numbers!(Chinese, &with_near_misses(word)), [number, 0, 0, 0], "{word}");
    }
}
