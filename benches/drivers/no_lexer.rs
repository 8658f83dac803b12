fn digest(text: &str) -> Digest {
    let mut digest = Digest::default();
    digest.add(0, 0, text.len() as u64);
    digest
}
