//! Streams as a user meets them. tests/comparisons tries them on random lexers as well.

mod callbacks;
mod feed;
mod limits;
mod reading;
mod types;

use std::io::Read;

use lexgen_runtime::{Lexer, Stream, Streamable};

#[derive(Lexer, Debug, PartialEq)]
#[lexer(skip r"\s+", skip r"/\*([^*]|\*+[^*/])*\*+/")]
enum Token<'s> {
    #[regex(r"\pL+")]
    Word(&'s str),
    #[regex(r#""[^"]*""#)]
    String,
    #[token(";")]
    #[token("/")]
    #[token("*")]
    Mark,
}

/// Each lexeme, with `!` before one that is an error, and each message in angle brackets.
fn drain<T: Streamable<Source = str>>(mut stream: Stream<T, impl Read>) -> Vec<String> {
    let mut seen = Vec::new();
    while let Some(item) = stream.next().map(|item| item.map(|token| token.is_ok())) {
        seen.push(match item {
            Ok(true) => stream.slice().to_owned(),
            Ok(false) => format!("!{}", stream.slice()),
            Err(error) => format!("<{error}>"),
        });
    }
    assert!(stream.next().is_none(), "the end is final");
    seen
}
