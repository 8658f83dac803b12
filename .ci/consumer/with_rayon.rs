//! A text that is long enough to be lexed on every core.

use lexgen_runtime::Lexer;
use lexgen_runtime::buffer::Tokens;

#[derive(Lexer)]
#[lexer(kind = TokenKind, skip r"\s+")]
enum Token {
    #[regex("[a-z]+")]
    Name,
}

fn main() {
    let text = "one two ?\n".repeat(50_000);
    let tokens = Tokens::parallel(Token::lexer(&text));
    assert_eq!(tokens.len(), 150_000);
    assert!(tokens == Tokens::new(Token::lexer(&text)));
}
