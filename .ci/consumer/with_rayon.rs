//! Texts that are long enough to be lexed on every core, in a build where a panic aborts.

use lexgen_runtime::Lexer;
use lexgen_runtime::buffer::Tokens;

#[derive(Lexer)]
#[lexer(kind = TokenKind, skip r"\s+")]
enum Token {
    #[regex("[a-z]+")]
    Name,
}

/// A guess inside a string would take its `!` for a token.
#[derive(Lexer, Clone, Copy)]
enum Fragile {
    #[regex("'[^']*'")]
    String,
    #[regex(r"[!\n]", |lex| assert_eq!(lex.slice(), "\n"))]
    LineEnd,
}

fn main() {
    let text = format!("'{}'\n", "!\n".repeat(500)).repeat(5_000);
    assert_eq!(Tokens::parallel(Fragile::lexer(&text)).len(), 10_000);

    let text = "one two ?\n".repeat(50_000);
    let tokens = Tokens::parallel(Token::lexer(&text));
    assert_eq!(tokens.len(), 150_000);
    assert!(tokens == Tokens::new(Token::lexer(&text)));
}
