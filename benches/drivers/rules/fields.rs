/// The texts of a log's line, its status and its size.
type Fields<'s> = ([&'s str; 5], u16, u64);

fn digest(text: &str) -> Digest {
    let mut digest = Digest::default();
    for token in Token::lexer(text) {
        let Ok((texts, status, bytes)) = token.map(fields) else {
            digest.errors += 1;
            continue;
        };
        for field in texts {
            let start = field.as_ptr().addr() - text.as_ptr().addr();
            digest.add(0, start as u64, field.len() as u64);
        }
        digest.add(1, status.into(), bytes);
    }
    digest
}
