/// Adds a token's kind, the length of its payload, and its span.
#[inline(always)]
fn add(digest: &mut Digest, token: &Result<Token, ()>, span: std::ops::Range<usize>) {
    let Ok(token) = token else { return digest.errors += 1 };
    let mut kind = Kind(0);
    std::hash::Hash::hash(&std::mem::discriminant(token), &mut kind);
    let length = token.payload().len() as u64;
    digest.add(kind.0 + (length << 8), span.start as u64, span.end as u64);
}

/// Receives a variant's number. A `match` could become a jump, which would cost as much as lexing.
struct Kind(u64);

impl std::hash::Hasher for Kind {
    fn write_isize(&mut self, discriminant: isize) {
        self.0 = discriminant as u64;
    }

    fn write(&mut self, _: &[u8]) {
        unreachable!("a discriminant is an `isize`");
    }

    fn finish(&self) -> u64 {
        self.0
    }
}
