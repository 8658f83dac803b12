use ra_ap_rustc_lexer::{FrontmatterAllowed, TokenKind, tokenize};

/// The kinds are coarser than the grammar's, so the checksum has only the spans.
fn digest(text: &str) -> Digest {
    let (mut digest, mut end) = (Digest::default(), 0);
    for token in tokenize(text, FrontmatterAllowed::No) {
        let start = end;
        end += u64::from(token.len);
        match token.kind {
            TokenKind::Whitespace
            | TokenKind::LineComment { .. }
            | TokenKind::BlockComment { .. } => {}
            TokenKind::Unknown => digest.errors += 1,
            _ => digest.add(0, start, end),
        }
    }
    digest
}
