/// Pushes little at a time, so that scanning a long lexeme afresh after each push would show.
fn digest(text: &str) -> Digest {
    measure(|| {
        let mut feed = lexgen_runtime::stream::Feed::<Token>::new();
        let mut pieces = text.as_bytes().chunks(256).map(Some).chain([None]);
        digest_of(std::iter::from_fn(|| {
            loop {
                if let Some(item) = feed.next() {
                    let token = item.expect("the text is valid UTF-8, and within the limit");
                    return Some((token, feed.span()));
                }
                match pieces.next()? {
                    Some(piece) => feed.push(piece),
                    None => feed.finish(),
                }
            }
        }))
    })
}
