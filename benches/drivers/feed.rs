fn digest(text: &str) -> Digest {
    let mut digest = Digest::default();
    let mut feed = lexgen_runtime::stream::Feed::<Token>::new();
    for piece in text.as_bytes().chunks(64 << 10).map(Some).chain([None]) {
        match piece {
            Some(piece) => feed.push(piece),
            None => feed.finish(),
        }
        while let Some(item) = feed.next() {
            let span = feed.span();
            match item.expect("the text is valid UTF-8") {
                Ok(kind) => digest.add(kind as u64, span.start as u64, span.end as u64),
                Err(()) => digest.errors += 1,
            }
        }
    }
    digest
}
