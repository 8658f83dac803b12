//! lexgen and logos give the same tokens, apart from what docs/migration.md lists.

use std::ops::Range;

use lexgen_oracle::{Inputs, Oracle, random};

/// A token or an error, its span, and the extras after it.
type Item = (String, Range<usize>, usize);

/// One rule set, built by both.
struct Pair {
    seed: u64,
    lexgen: fn(&[u8]) -> Vec<Item>,
    logos: fn(&[u8]) -> Vec<Item>,
}

/// A function that lexes its argument with the `Token` in scope.
macro_rules! run {
    ($source:ident) => {
        |source| {
            let (mut lex, mut items) = (Token::lexer($source(source)), Vec::new());
            while let Some(token) = lex.next() {
                items.push((format!("{token:?}"), lex.span(), lex.extras));
            }
            items
        }
    };
}

#[allow(warnings, clippy::all)]
static PAIRS: &[Pair] = include!(concat!(env!("OUT_DIR"), "/pairs.rs"));

#[allow(dead_code)]
fn bytes(source: &[u8]) -> &[u8] {
    source
}

fn text(source: &[u8]) -> &str {
    str::from_utf8(source).unwrap()
}

#[allow(dead_code)]
fn ascii_follows(rest: impl AsRef<[u8]>) -> bool {
    rest.as_ref().first().is_some_and(u8::is_ascii)
}

#[test]
fn both_give_the_same_tokens_and_errors() {
    assert!(PAIRS.len() >= 20, "only {} rule sets are left to compare", PAIRS.len());
    let mut compared = 0;
    for pair in PAIRS {
        let grammar = random::lexer(pair.seed);
        let oracle = Oracle::new(&grammar);
        let mut inputs = Inputs::new(&oracle, pair.seed);
        for pieces in (1..=12).cycle().take(300) {
            let source = inputs.text(pieces);
            if source.starts_with("\u{FEFF}".as_bytes()) {
                continue;
            }
            let (ours, theirs) = ((pair.lexgen)(&source), (pair.logos)(&source));
            let (seed, source) = (pair.seed, source.escape_ascii());
            assert_eq!(
                ours, theirs,
                "seed {seed}, on \"{source}\":
{grammar}"
            );
            compared += ours.len();
        }
    }
    println!("{compared} items of {} rule sets agree", PAIRS.len());
}
