fn digest(text: &str) -> Digest {
    let mut tokens = lexgen_runtime::buffer::Tokens::new(Token::lexer(text));
    measure(|| tokens.refill(Token::lexer(text)));
    digest_of(tokens.iter())
}
