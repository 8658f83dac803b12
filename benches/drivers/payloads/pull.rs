/// A parser asks for tokens in too many places to have the lexer inlined at each.
#[inline(never)]
fn pull<L: Iterator>(lexer: &mut L) -> Option<L::Item> {
    lexer.next()
}

fn digest(text: &str) -> Digest {
    let mut digest = Digest::default();
    let mut lexer = Token::lexer(text);
    while let Some(token) = pull(&mut lexer) {
        add(&mut digest, &token, lexer.span());
    }
    digest
}
