//! The languages of the `tokenize` example, on the sources of published packages.
//!
//! Cargo, npm and APT fetch those, so the tests run only when asked:
//! `cargo test --manifest-path tests/comparisons/real-files/Cargo.toml -- --ignored --nocapture`
//!
//! The README says what they need, and lists the differences that remain.

mod go;
mod javascript;
#[path = "../../../../../examples/tokenize/languages/mod.rs"]
pub mod languages;
mod php;
mod python;
mod reference;
mod sources;

use std::fs;
use std::ops::Range;

use languages::{c, rust};
use ra_ap_rustc_lexer::{FrontmatterAllowed, LiteralKind, TokenKind};

/// The distinctions between tokens that both lexers make.
#[derive(Clone, Copy, Debug, PartialEq)]
enum Class {
    Shebang,
    Word,
    Lifetime,
    Integer,
    Float,
    Character,
    String,
    RawString,
    Punctuation,
    Error,
}

type Tokens = Vec<(Class, Range<usize>)>;

/// The example's tokens, with operators split into characters, as rustc leaves them.
fn ours(text: &str) -> Tokens {
    use rust::Token;
    let mut tokens = Vec::new();
    for (token, span) in Token::lexer(text).spanned() {
        let is_word =
            text[span.clone()].starts_with(|c: char| c == '_' || !c.is_ascii_punctuation());
        let class = match token {
            Err(()) => Class::Error,
            Ok(Token::Shebang) => Class::Shebang,
            Ok(Token::Lifetime) => Class::Lifetime,
            Ok(Token::Integer) => Class::Integer,
            Ok(Token::Float) => Class::Float,
            Ok(Token::Character | Token::Byte) => Class::Character,
            Ok(Token::String) => Class::String,
            Ok(Token::RawString) => Class::RawString,
            Ok(_) if is_word => Class::Word,
            Ok(_) => {
                tokens.extend(span.map(|at| (Class::Punctuation, at..at + 1)));
                continue;
            }
        };
        tokens.push((class, span));
    }
    tokens
}

fn rustc(text: &str) -> Tokens {
    let shebang = ra_ap_rustc_lexer::strip_shebang(text);
    let mut tokens = Vec::from_iter(shebang.map(|len| (Class::Shebang, 0..len)));
    let mut at = shebang.unwrap_or(0);
    for token in ra_ap_rustc_lexer::tokenize(&text[at..], FrontmatterAllowed::No) {
        let span = at..at + token.len as usize;
        at = span.end;
        tokens.extend(classify(token.kind).map(|class| (class, span)));
    }
    tokens
}

fn classify(kind: TokenKind) -> Option<Class> {
    use {LiteralKind::*, TokenKind::*};
    Some(match kind {
        Whitespace | LineComment { .. } | BlockComment { .. } => return None,
        Ident | RawIdent | UnknownPrefix => Class::Word,
        Lifetime { .. } | RawLifetime => Class::Lifetime,
        Literal { kind: Int { .. }, .. } => Class::Integer,
        Literal { kind: Float { .. }, .. } => Class::Float,
        Literal { kind: Char { .. } | Byte { .. }, .. } => Class::Character,
        Literal { kind: Str { .. } | ByteStr { .. } | CStr { .. }, .. } => Class::String,
        Literal { .. } => Class::RawString,
        Unknown | InvalidIdent => Class::Error,
        _ => Class::Punctuation,
    })
}

#[test]
#[ignore = "fetches crates"]
fn rust_has_the_token_boundaries_of_rustc() {
    let (mut files, mut count, mut mismatches) = (0, 0, Vec::new());
    for path in sources::files().filter(|path| sources::is(path, &["rs"])) {
        let text = fs::read_to_string(&path).unwrap();
        let (ours, theirs) = (ours(&text), rustc(&text));
        (files, count) = (files + 1, count + theirs.len());
        if ours != theirs {
            let index = ours.iter().zip(&theirs).take_while(|(a, b)| a == b).count();
            let [ours, theirs] = [&ours, &theirs].map(|tokens| {
                tokens.get(index).map(|(class, span)| (class, span, &text[span.clone()]))
            });
            mismatches.push(format!("{}: {ours:?}, and rustc has {theirs:?}", path.display()));
        }
    }
    println!("{files} files, {count} tokens, {} files differ", mismatches.len());
    assert!(mismatches.is_empty(), "{}", mismatches.join("\n"));
    assert!(files > 1000);
}

#[test]
#[ignore = "fetches crates"]
fn sqlite_lexes_without_an_error() {
    let path = sources::files().find(|path| path.ends_with("sqlite3/sqlite3.c")).unwrap();
    let text = fs::read_to_string(path).unwrap();
    let counts = [text.clone(), text.replace('\n', "\r\n")].map(|text| {
        let (mut lex, mut count) = (c::Token::lexer(&text), 0);
        while let Some(token) = lex.next() {
            assert!(token.is_ok(), "{}", lex.diagnose().unwrap());
            count += 1;
        }
        count
    });
    println!("sqlite3.c: {} tokens", counts[0]);
    assert!(counts[0] > 1_000_000);
    assert_eq!(counts[0], counts[1], "with CRLF");
}
