//! A user's first program, with the default features.

use lexgen_runtime::{Lexer, Stream};

#[derive(Lexer, Debug, PartialEq)]
#[lexer(skip r"\s+")]
enum Token<'s> {
    #[token("if")]
    If,
    #[regex(r"\p{XID_Start}\p{XID_Continue}*")]
    Name(&'s str),
    #[regex("[0-9]+", |lex| lex.slice().parse().ok())]
    Number(u64),
}

fn main() {
    let text = "if été 42 ?";
    let tokens: Vec<_> = Token::lexer(text).collect();
    assert_eq!(tokens, [Ok(Token::If), Ok(Token::Name("été")), Ok(Token::Number(42)), Err(())]);

    let mut stream = Stream::<Token, _>::new(text.as_bytes());
    for token in tokens {
        assert_eq!(stream.next().unwrap().unwrap(), token);
    }
}
