use logos::{Lexer, Logos};

#[derive(Logos)]
enum Token<'s> {
    #[regex(
        r#"[0-9.]+ - [^ \n]+ \[[^\]\n]+\] "[A-Z]+ [^ \n]+ HTTP/1\.[01]" [0-9]{3} [0-9]+\n"#,
        split
    )]
    Line(Fields<'s>),
}

/// The pattern has checked the line, so each field ends at the first byte that can end it.
fn split<'s>(lexer: &mut Lexer<'s, Token<'s>>) -> Option<Fields<'s>> {
    let mut rest = lexer.slice();
    let mut take = |end: u8, between: &str| {
        let len = memchr::memchr(end, rest.as_bytes())?;
        let field = &rest[..len];
        rest = &rest[len + between.len()..];
        Some(field)
    };
    let texts = [
        take(b' ', " - ")?,
        take(b' ', " [")?,
        take(b']', "] \"")?,
        take(b' ', " ")?,
        take(b' ', " HTTP/1.1\" ")?,
    ];
    Some((texts, rest[..3].parse().ok()?, rest[4..rest.len() - 1].parse().ok()?))
}

fn fields<'s>(Token::Line(fields): Token<'s>) -> Fields<'s> {
    fields
}
