//! JSON, as RFC 8259 defines it.

use lexgen_runtime::Lexer;

/// A token of JSON.
#[derive(Lexer, Clone, Copy, Debug, PartialEq, Eq)]
#[lexer(recover, skip r"[ \t\r\n]+")]
pub enum Token {
    /// `"caf\u00e9"`
    #[regex(r#""([^"\\\x00-\x1F]|\\["\\/bfnrt]|\\u[0-9a-fA-F]{4})*""#)]
    String,
    /// `-1.5e3`
    // The lookahead makes `1.` and `01` errors, not a number and then something else.
    #[regex(r"-?(0|[1-9][0-9]*)(\.[0-9]+)?([eE][+-]?[0-9]+)?(?![0-9A-Za-z.])")]
    Number,
    /// `true`
    #[token("true")]
    True,
    /// `false`
    #[token("false")]
    False,
    /// `null`
    #[token("null")]
    Null,

    /// `{`
    #[token("{")]
    OpenBrace,
    /// `}`
    #[token("}")]
    CloseBrace,
    /// `[`
    #[token("[")]
    OpenBracket,
    /// `]`
    #[token("]")]
    CloseBracket,
    /// `:`
    #[token(":")]
    Colon,
    /// `,`
    #[token(",")]
    Comma,
}
