//! A lexer's state: saved, resumed, carried over partial input, and kept through callbacks.

mod before;
mod costs;
mod modes;
mod morph;
mod partial;
mod resume;

use lexgen_runtime::Lexer;

#[derive(Lexer, Clone, Debug, PartialEq)]
#[lexer(modes(Code, Text), skip r"[ \n]+")]
enum Token {
    #[regex("(?m)^#[a-z]+")]
    Directive,
    #[token("#")]
    Hash,
    #[regex("[a-z]+")]
    Name,
    #[token("\"", then = push(Text))]
    #[token("\"", mode = Text, then = pop)]
    Quote,
    #[regex(r#"[^"{]+"#, mode = Text)]
    Chars,
    #[token("{", mode = [Code, Text], then = push(Code))]
    Open,
    #[token("}", then = pop)]
    Close,
}
