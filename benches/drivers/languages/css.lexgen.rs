//! CSS, with the parts of its tokens in named fields.

use lexgen_runtime::Lexer;

#[derive(Lexer)]
#[lexer(kind = Kind, skip r"[ \t\r\n\f]+", skip(r"/\*", until = r"\*/"))]
#[lexer(subpattern escape = r"\\[^\r\n\f]")]
#[lexer(subpattern letter = r"[-0-9A-Z_a-z[^\x00-\x7F]]|(?&escape)")]
#[lexer(subpattern name = r"(--|-?([A-Z_a-z[^\x00-\x7F]]|(?&escape)))(?&letter)*")]
#[lexer(subpattern number = r"[+-]?([0-9]+(\.[0-9]+)?|\.[0-9]+)([Ee][+-]?[0-9]+)?")]
pub enum Token<'s> {
    #[regex("(?<name>(?&name))")]
    Name { name: &'s str },
    #[regex(r"(?<name>(?&name))\(")]
    Function { name: &'s str },
    #[regex("@(?<name>(?&name))")]
    AtKeyword { name: &'s str },
    #[regex("#(?<name>(?&letter)+)")]
    Hash { name: &'s str },
    #[regex(r#""(?<text>([^"\\\n]|\\(?s:.))*)""#)]
    #[regex(r"'(?<text>([^'\\\n]|\\(?s:.))*)'")]
    String { text: &'s str },
    #[regex(r#"url\([ \t\r\n]*(?<address>[^ \t\r\n"'()]+)[ \t\r\n]*\)"#)]
    Url { address: &'s str },
    #[regex("(?<value>(?&number))", priority = 20)]
    Number { value: f32 },
    #[regex("(?<value>(?&number))%")]
    Percentage { value: f32 },
    #[regex("(?<value>(?&number))(?<unit>(?&name))")]
    Dimension { value: f32, unit: &'s str },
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
    #[regex(r"(?<mark>[-!#$%&*+./<=>?@^|~])")]
    Delimiter { mark: char },
}

impl From<Token<'_>> for Kind {
    #[inline]
    fn from(token: Token<'_>) -> Self {
        lexgen_runtime::kind::HasKind::kind(&token)
    }
}
