fn digest(text: &str) -> Digest {
    let mut digest = Digest::default();
    let mut stream = lexgen_runtime::Stream::<Token, _>::new(text.as_bytes());
    while let Some(item) = stream.next() {
        let span = stream.span();
        match item.expect("the text is in memory, and valid UTF-8") {
            Ok(kind) => digest.add(kind as u64, span.start as u64, span.end as u64),
            Err(()) => digest.errors += 1,
        }
    }
    digest
}
