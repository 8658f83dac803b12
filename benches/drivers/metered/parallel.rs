fn digest(text: &str) -> Digest {
    digest_of(measure(|| lexgen_runtime::buffer::Tokens::parallel(Token::lexer(text))).iter())
}
