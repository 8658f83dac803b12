fn digest(text: &str) -> Digest {
    digest_of(measure(|| lexgen_runtime::buffer::LiveTokens::new(Token::lexer(text))).iter())
}
