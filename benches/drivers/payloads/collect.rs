fn digest(text: &str) -> Digest {
    let mut digest = Digest::default();
    for (token, span) in measure(|| Token::lexer(text).spanned().collect::<Vec<_>>()) {
        add(&mut digest, &token, span);
    }
    digest
}
