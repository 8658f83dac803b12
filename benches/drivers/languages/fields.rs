/// Every field must be made, though the checksum covers only what a buffer holds too.
fn digest(text: &str) -> Digest {
    let tokens = Token::lexer(text).spanned();
    digest_of(tokens.map(|(token, span)| (std::hint::black_box(token).map(Kind::from), span)))
}
