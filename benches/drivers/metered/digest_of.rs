fn digest_of(tokens: impl Iterator<Item = (Result<Kind, ()>, std::ops::Range<usize>)>) -> Digest {
    let mut digest = Digest::default();
    for (token, span) in tokens {
        match token {
            Ok(kind) => digest.add(kind as u64, span.start as u64, span.end as u64),
            Err(()) => digest.errors += 1,
        }
    }
    digest
}
