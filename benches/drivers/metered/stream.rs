/// Gives little at a time, so that scanning a long lexeme afresh after each read would show.
struct Trickle<'a>(&'a [u8]);

impl std::io::Read for Trickle<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> std::io::Result<usize> {
        (&mut self.0).take(256).read(buffer)
    }
}

fn digest(text: &str) -> Digest {
    measure(|| {
        let mut stream = lexgen_runtime::Stream::<Token, _>::new(Trickle(text.as_bytes()));
        digest_of(std::iter::from_fn(|| {
            let token = stream.next()?.expect("the text is valid UTF-8, and within the limit");
            Some((token, stream.span()))
        }))
    })
}
