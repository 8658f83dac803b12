fn digest(text: &str) -> Digest {
    let mut digest = Digest::default();
    let mut lexer = Token::lexer(text.as_ref());
    while let Some(token) = lexer.next() {
        let span = lexer.span();
        match token {
            Ok(kind) => digest.add(kind as u64, span.start as u64, span.end as u64),
            Err(()) => digest.errors += 1,
        }
    }
    digest
}
