static TOKENS: std::sync::LazyLock<Mutex<lexgen_runtime::buffer::Tokens<Kind>>> =
    std::sync::LazyLock::new(Mutex::default);

fn digest(text: &str) -> Digest {
    let mut tokens = TOKENS.lock().unwrap();
    measure(|| tokens.refill(Token::lexer(text.as_ref())));
    digest_of(tokens.iter())
}
