/// Types the last character. In a hostile text, every scan before it has read that far.
fn digest(text: &str) -> Digest {
    let at = text.floor_char_boundary(text.len() - 1);
    let mut live = lexgen_runtime::buffer::LiveTokens::new(Token::lexer(&text[..at]));
    measure(|| live.relex(Token::lexer(text), at..at, text.len() - at));
    digest_of(live.iter())
}
