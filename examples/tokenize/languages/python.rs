//! Python 3.11, where an f-string is one token.
//!
//! `layout` makes the blocks. A line goes on while a push is open, so every bracket pushes.

use lexgen_runtime::Lexer;

/// A token of Python.
#[derive(Lexer, Clone, Copy, Debug, PartialEq, Eq)]
#[lexer(recover, layout(Newline, Indent, Dedent), modes(Code))]
#[lexer(skip r"[ \t\f]+", skip r"#[^\r\n]*", skip r"\\(?&newline)")]
#[lexer(subpattern newline = r"\r\n?|\n", subpattern escape = r"\\(?s:.|\r\n)")]
#[lexer(subpattern short = r#"'([^'\\\r\n]|(?&escape))*'|"([^"\\\r\n]|(?&escape))*""#)]
#[lexer(subpattern triple = r#"'''|""""#)]
#[lexer(subpattern digits = "[0-9](_?[0-9])*", subpattern exponent = "[Ee][+-]?(?&digits)")]
#[lexer(subpattern based = "0[Bb](_?[01])+|0[Oo](_?[0-7])+|0[Xx](_?[0-9A-Fa-f])+")]
#[lexer(subpattern fraction = r"(?&digits)\.(?&digits)?|\.(?&digits)")]
#[lexer(subpattern float = "(?&fraction)(?&exponent)?|(?&digits)(?&exponent)")]
// Only these words may touch the end of a number, as in `1if a else 2`.
#[lexer(subpattern joiner = "(?=and|else|for|i[fns]|not|or)")]
#[lexer(subpattern number_end = r"(?!\p{XID_Continue})|(?&joiner)")]
pub enum Token {
    /// `größe`, and soft keywords such as `match`
    #[regex(r"[\p{XID_Start}_]\p{XID_Continue}*")]
    Name,
    /// `def` or `None`
    #[regex("False|None|True|and|as|assert|async|await|break|class|continue|def|del|elif|else")]
    #[regex("except|finally|for|from|global|if|import|in|is|lambda|nonlocal|not|or|pass|raise")]
    #[regex("return|try|while|with|yield")]
    Keyword,
    /// `1_000` or `0xFF`
    #[regex(r"([1-9](_?[0-9])*|0(_?0)*)((?![\p{XID_Continue}.])|(?&joiner))")]
    #[regex("(?&based)(?&number_end)")]
    Integer,
    /// `1.`, `.5` or `1e-3`
    #[regex("(?&float)(?&number_end)")]
    Float,
    /// `1.5j`
    #[regex("((?&float)|(?&digits))[Jj](?&number_end)")]
    Imaginary,
    /// `'text'` or `r"""text"""`
    #[regex("[RUru]?(?&short)")]
    #[regex("[RUru]?(?<quotes>(?&triple))", until = r"\k<quotes>", escape = "(?&escape)")]
    String,
    /// `b'bytes'`
    #[regex("(?i:b|br|rb)(?&short)")]
    #[regex("(?i:b|br|rb)(?<quotes>(?&triple))", until = r"\k<quotes>", escape = "(?&escape)")]
    Bytes,
    /// `f'{a} and {b!r}'`
    #[regex("(?i:f|fr|rf)(?&short)")]
    #[regex("(?i:f|fr|rf)(?<quotes>(?&triple))", until = r"\k<quotes>", escape = "(?&escape)")]
    FormatString,

    /// The end of a logical line. A blank line has none, and neither has one within brackets.
    #[regex("(?&newline)")]
    Newline,
    /// The start of a block, which has no text
    Indent,
    /// The end of a block, which has no text
    Dedent,

    /// `(`
    #[token("(", then = push(Code))]
    OpenParen,
    /// `)`
    #[token(")", then = pop)]
    CloseParen,
    /// `[`
    #[token("[", then = push(Code))]
    OpenBracket,
    /// `]`
    #[token("]", then = pop)]
    CloseBracket,
    /// `{`
    #[token("{", then = push(Code))]
    OpenBrace,
    /// `}`
    #[token("}", then = pop)]
    CloseBrace,
    /// `,`
    #[token(",")]
    Comma,
    /// `:`
    #[token(":")]
    Colon,
    /// `;`
    #[token(";")]
    Semicolon,
    /// `.`
    #[token(".")]
    Dot,
    /// `...`
    #[token("...")]
    Ellipsis,
    /// `->`
    #[token("->")]
    Arrow,
    /// `=`, `:=` or `//=`
    #[regex(r"([-+*/%@&|^:]|\*\*|//|<<|>>)?=")]
    Assign,
    /// `+`, `**` or `!=`
    #[regex(r"[-+*/%@&|^~<>]|\*\*|//|<<|>>|[<>=!]=")]
    Operator,
}
