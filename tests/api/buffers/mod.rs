//! Token buffers as a user meets them. tests/comparisons tries them on random lexers as well.

mod context;
mod live;
mod memory;
mod parallel;
mod reach;
mod reading;
mod seek;

use lexgen_runtime::{Diagnostic, Lexer};

#[derive(Lexer, Debug, PartialEq)]
#[lexer(kind = Kind, skip r"\s+")]
enum Token<'s> {
    #[regex("[a-z]+")]
    Name(&'s str),
    #[regex("[0-9]+", |lex| lex.slice().parse().ok())]
    Byte(u8),
    #[regex(r#""[^"]*""#)]
    String,
    #[regex(r"(?s)/\*.*?\*/")]
    Comment,
    #[regex("[/*:,]")]
    Sign,
}

/// Its errors depend on all that a diagnostic does: places, open pushes and floods.
#[derive(Lexer, Debug, PartialEq)]
#[lexer(modes(Code), skip r"\s+", error(Option<Diagnostic>, |lex| lex.diagnose()))]
enum Explained {
    #[regex("[a-z]+")]
    Name,
    #[token("(", then = push(Code))]
    Open,
    #[token(")", then = pop)]
    Close,
}
