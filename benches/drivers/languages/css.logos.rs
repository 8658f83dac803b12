//! CSS. Callbacks cut each token's parts out of its lexeme.

use logos::{Lexer, Logos};

#[derive(Logos)]
#[logos(skip r"[ \t\r\n\f]+", skip(r"/\*", comment))]
#[logos(subpattern escape = r"\\[^\r\n\f]")]
#[logos(subpattern letter = r"[-0-9A-Z_a-z[^\x00-\x7F]]|(?&escape)")]
#[logos(subpattern name = r"(--|-?([A-Z_a-z[^\x00-\x7F]]|(?&escape)))(?&letter)*")]
#[logos(subpattern number = r"[+-]?([0-9]+(\.[0-9]+)?|\.[0-9]+)([Ee][+-]?[0-9]+)?")]
pub enum Token<'s> {
    #[regex("(?&name)")]
    Name(&'s str),
    #[regex(r"(?&name)\(", |lexer| inner(lexer, 0, 1))]
    Function(&'s str),
    #[regex("@(?&name)", |lexer| inner(lexer, 1, 0))]
    AtKeyword(&'s str),
    #[regex("#(?&letter)+", |lexer| inner(lexer, 1, 0))]
    Hash(&'s str),
    #[regex(r#""([^"\\\n]|\\(?s:.))*"|'([^'\\\n]|\\(?s:.))*'"#, |lexer| inner(lexer, 1, 1))]
    String(&'s str),
    #[regex(r#"url\([ \t\r\n]*[^ \t\r\n"'()]+[ \t\r\n]*\)"#, |lexer| inner(lexer, 4, 1).trim_ascii())]
    Url(&'s str),
    #[regex("(?&number)", |lexer| lexer.slice().parse().ok(), priority = 20)]
    Number(f32),
    #[regex("(?&number)%", |lexer| inner(lexer, 0, 1).parse().ok())]
    Percentage(f32),
    #[regex("(?&number)(?&name)", dimension)]
    Dimension((f32, &'s str)),
    #[token(":")]
    Colon,
    #[token(";")]
    Semicolon,
    #[token(",")]
    Comma,
    #[token("(")]
    OpenParen,
    #[token(")")]
    CloseParen,
    #[token("[")]
    OpenBracket,
    #[token("]")]
    CloseBracket,
    #[token("{")]
    OpenBrace,
    #[token("}")]
    CloseBrace,
    #[regex(r"[-!#$%&*+./<=>?@^|~]", |lexer| char::from(lexer.slice().as_bytes()[0]))]
    Delimiter(char),
}

/// The lexeme less so many bytes at each end.
#[inline]
fn inner<'s>(lexer: &Lexer<'s, Token<'s>>, before: usize, after: usize) -> &'s str {
    let lexeme = lexer.slice();
    &lexeme[before..lexeme.len() - after]
}

fn dimension<'s>(lexer: &mut Lexer<'s, Token<'s>>) -> Option<(f32, &'s str)> {
    let bytes = lexer.slice().as_bytes();
    let digits = |from: usize| {
        from + bytes[from..].iter().take_while(|it| matches!(it, b'0'..=b'9' | b'.')).count()
    };
    let mut end = digits(1);
    match bytes[end..] {
        [b'E' | b'e', b'0'..=b'9', ..] | [b'E' | b'e', b'+' | b'-', b'0'..=b'9', ..] => {
            end = digits(end + 2)
        }
        _ => {}
    }
    let (value, unit) = lexer.slice().split_at(end);
    Some((value.parse().ok()?, unit))
}

fn comment<'s>(lexer: &mut Lexer<'s, Token<'s>>) -> Result<(), ()> {
    let rest = lexer.remainder().as_bytes();
    let slash = memchr::memchr_iter(b'/', rest).find(|&at| at > 0 && rest[at - 1] == b'*');
    lexer.bump(slash.map_or(rest.len(), |at| at + 1));
    slash.map(drop).ok_or(())
}

/// A token's place in its enum.
type Kind = u8;

impl From<Token<'_>> for Kind {
    #[inline]
    fn from(token: Token<'_>) -> Self {
        match token {
            Token::Name(_) => 0,
            Token::Function(_) => 1,
            Token::AtKeyword(_) => 2,
            Token::Hash(_) => 3,
            Token::String(_) => 4,
            Token::Url(_) => 5,
            Token::Number(_) => 6,
            Token::Percentage(_) => 7,
            Token::Dimension(_) => 8,
            Token::Colon => 9,
            Token::Semicolon => 10,
            Token::Comma => 11,
            Token::OpenParen => 12,
            Token::CloseParen => 13,
            Token::OpenBracket => 14,
            Token::CloseBracket => 15,
            Token::OpenBrace => 16,
            Token::CloseBrace => 17,
            Token::Delimiter(_) => 18,
        }
    }
}
