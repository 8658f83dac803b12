//! HTML, with a tag as one token. A callback finds the end of text with memchr, and a wrapper that
//! of an element of raw text.

use logos::{Lexer, Logos, Span};

#[derive(Logos, Clone, Copy)]
#[logos(extras = Option<&'static str>)]
#[logos(subpattern s = r"[ \t\n\r\f]", subpattern name = r"[A-Za-z][^ \t\n\r\f/>]*")]
#[logos(subpattern key = r#"[^ \t\n\r\f/>][^ \t\n\r\f/>=]*((?&s)+[^ \t\n\r\f/>=]+)*(?&s)*"#)]
#[logos(subpattern word = r#"[^ \t\n\r\f>"'][^ \t\n\r\f>]*"#)]
#[logos(subpattern value = r#""[^"]*"|'[^']*'|(?&word)(?&s)"#)]
#[logos(subpattern closed = r"(?&s)|/|(?&key)(/|=(?&s)*(?&value))")]
#[logos(subpattern tail = r">|[ \t\n\r\f/](?&closed)*((?&key)(=(?&s)*(?&word)?)?)?>")]
enum Token {
    #[regex("<(?&name)(?&tail)", start)]
    Start,
    #[regex("</(?&name)(?&tail)")]
    End,
    #[token("<!--", comment)]
    #[regex(r"<(\?|!|/[^A-Za-z>])", to_bracket)]
    Comment,
    #[regex("<!(?i-u:doctype)", to_bracket)]
    Doctype,
    #[regex("(?s).", text, priority = 0)]
    Text,
}

/// Notes an element of raw text.
#[inline]
fn start(lexer: &mut Lexer<Token>) {
    let tag = &lexer.slice().as_bytes()[1..];
    let names: &[&str] = match tag[0] | 0x20 {
        b's' if tag[1] | 0x20 != b'p' => &["script", "style"],
        b't' => &["title", "textarea"],
        b'x' => &["xmp"],
        b'i' => &["iframe"],
        b'n' => &["noembed", "noframes", "noscript"],
        _ => return,
    };
    lexer.extras = names.iter().copied().find(|name| is_named(tag, name));
}

#[inline]
fn is_named(tag: &[u8], name: &str) -> bool {
    matches!(tag.get(name.len()), Some(b' ' | b'\t' | b'\n' | b'\r' | b'\x0C' | b'/' | b'>'))
        && tag[..name.len()].eq_ignore_ascii_case(name.as_bytes())
}

fn comment(lexer: &mut Lexer<Token>) {
    let rest = lexer.remainder().as_bytes();
    let closes =
        |&at: &usize| matches!(rest[..at], [] | [b'-'] | [.., b'-', b'-'] | [.., b'-', b'-', b'!']);
    lexer.bump(memchr::memchr_iter(b'>', rest).find(closes).map_or(rest.len(), |at| at + 1));
}

fn to_bracket(lexer: &mut Lexer<Token>) {
    let rest = lexer.remainder().as_bytes();
    lexer.bump(memchr::memchr(b'>', rest).map_or(rest.len(), |at| at + 1));
}

#[inline]
fn text(lexer: &mut Lexer<Token>) {
    let rest = lexer.remainder().as_bytes();
    let opens = |at: usize| {
        rest.get(at + 1).is_some_and(|it| it.is_ascii_alphabetic() || b"/!?".contains(it))
    };
    // A lone blank or mark between two tags is not worth a call.
    if rest.first() != Some(&b'<') || !opens(0) {
        lexer.bump(memchr::memchr_iter(b'<', rest).find(|&at| opens(at)).unwrap_or(rest.len()));
    }
}

/// Gives the raw text after a start tag as one token. Unlike lexgen's lexer, it knows nothing of
/// `<!--` in a script.
struct Elements<'s> {
    lexer: Lexer<'s, Token>,
    span: Span,
}

impl Token {
    fn lexer(text: &str) -> Elements<'_> {
        Elements { lexer: Lexer::new(text), span: 0..0 }
    }
}

impl Elements<'_> {
    #[inline(always)]
    fn next(&mut self) -> Option<Result<Token, ()>> {
        if self.lexer.extras.is_some() && self.raw_text() {
            return Some(Ok(Token::Text));
        }
        let token = self.lexer.next();
        self.span = self.lexer.span();
        token
    }

    #[inline(always)]
    fn span(&self) -> Span {
        self.span.clone()
    }

    /// Passes over the raw text, and tells whether there is any.
    #[cold]
    fn raw_text(&mut self) -> bool {
        let name = self.lexer.extras.take().unwrap_or_default();
        let rest = self.lexer.remainder().as_bytes();
        let closes = |&at: &usize| rest[at..].starts_with(b"</") && is_named(&rest[at + 2..], name);
        let len = memchr::memchr_iter(b'<', rest).find(closes).unwrap_or(rest.len());
        self.span = self.span.end..self.span.end + len;
        self.lexer.bump(len);
        len > 0
    }
}
