fn digest(text: &str) -> Digest {
    measure(|| digest_of(Token::lexer(text).spanned()))
}
