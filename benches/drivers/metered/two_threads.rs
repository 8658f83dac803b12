static POOL: std::sync::LazyLock<rayon::ThreadPool> = std::sync::LazyLock::new(|| {
    rayon::ThreadPoolBuilder::new().num_threads(2).build().expect("two threads can be started")
});

fn digest(text: &str) -> Digest {
    let fill = || lexgen_runtime::buffer::Tokens::parallel(Token::lexer(text.as_ref()));
    digest_of(POOL.install(|| measure(fill)).iter())
}
