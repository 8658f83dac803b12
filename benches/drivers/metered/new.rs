fn digest(text: &str) -> Digest {
    digest_of(measure(|| lexgen_runtime::buffer::Tokens::new(Token::lexer(text))).iter())
}
