//! Go. A line's end is a semicolon where the token before it can end a statement.

use lexgen_runtime::{Lexer, skip};

/// A token of Go.
#[derive(Lexer, Clone, Copy, Debug, PartialEq, Eq)]
// A line end is skipped by itself, since a longer skip would win over `Semicolon`.
#[lexer(recover, skip r"[ \t\r]+|\n")]
#[lexer(invalid(
    "[0-9][0-9_]*|0[BObo][0-9_]*|0[Xx][0-9A-Fa-f_]*",
    "malformed number",
    priority = 1
))]
#[lexer(subpattern comment = r"/\*([^*]|\*+[^*/])*\*+/")]
#[lexer(subpattern digits = "[0-9](_?[0-9])*", subpattern exponent = "[+-]?(?&digits)")]
#[lexer(subpattern hex = "[0-9A-Fa-f]", subpattern hexes = "(?&hex)(_?(?&hex))*")]
#[lexer(subpattern based = "0[Bb](_?[01])+|0[Oo](_?[0-7])+|0[Xx]_?(?&hexes)")]
#[lexer(subpattern fraction = r"(?&digits)\.(?&digits)?|\.(?&digits)")]
#[lexer(subpattern float = "(?&fraction)|((?&fraction)|(?&digits))[Ee](?&exponent)")]
#[lexer(subpattern hex_float = r"0[Xx](_?(?&hexes)(\.(?&hexes)?)?|\.(?&hexes))[Pp](?&exponent)")]
#[lexer(subpattern code = "[0-3][0-7]{2}|x(?&hex){2}|u(?&hex){4}|U(?&hex){8}")]
#[lexer(subpattern escape = r"\\([abfnrtv\\]|(?&code))")]
pub enum Token {
    /// `größe` or `nil`
    #[regex(r"[\p{L}_][\p{L}\p{Nd}_]*")]
    Identifier,
    /// `func` or `if`
    #[regex("case|chan|const|default|defer|else|for|func|go|goto|if|import|interface|map")]
    #[regex("package|range|select|struct|switch|type|var")]
    Keyword,
    /// `return`, or another keyword that can end a statement
    #[regex("break|continue|fallthrough|return")]
    Jump,

    /// `1_000`, `0644` or `0xFF`
    #[regex("[1-9](_?[0-9])*|0(_?[0-7])*|(?&based)")]
    Integer,
    /// `1.`, `.5e-3` or `0x1p-2`
    #[regex("(?&float)|(?&hex_float)")]
    Float,
    /// `1.5i`
    #[regex("((?&digits)|(?&based)|(?&float)|(?&hex_float))i")]
    Imaginary,
    /// `'é'` or `'\n'`
    #[regex(r"'([^'\\\n]|\\'|(?&escape))'")]
    Rune,
    /// `"text"`, or raw text in backquotes
    #[regex(r#""([^"\\\n]|\\"|(?&escape))*"|`[^`]*`"#)]
    String,
    /// `// note` or `/* note */`. It is skipped, and is a variant so that errors can name it.
    #[regex("//.*|(?&comment)", skip)]
    Comment,

    /// `;`, or what stands for one: a line's end, the input's, or a comment of several lines
    #[token(";")]
    #[regex(r"\n|\z|(?&comment)", not = r"[^\n]+", after = [
        Identifier, Jump, Integer, Float, Imaginary, Rune, String, Update,
        CloseParen, CloseBracket, CloseBrace,
    ])]
    Semicolon,
    /// `(`
    #[token("(")]
    OpenParen,
    /// `)`
    #[token(")")]
    CloseParen,
    /// `[`
    #[token("[")]
    OpenBracket,
    /// `]`
    #[token("]")]
    CloseBracket,
    /// `{`
    #[token("{")]
    OpenBrace,
    /// `}`
    #[token("}")]
    CloseBrace,
    /// `,`
    #[token(",")]
    Comma,
    /// `:`
    #[token(":")]
    Colon,
    /// `.`
    #[token(".")]
    Dot,
    /// `...`
    #[token("...")]
    Ellipsis,
    /// `++` or `--`
    #[regex(r"\+\+|--")]
    Update,
    /// `=`, `:=` or `&^=`
    #[regex(r"([-+*/%&|^:]|<<|>>|&\^)?=")]
    Assign,
    /// `+`, `<-` or `!=`
    #[regex(r"[-+*%&|^~!<>]|<<|>>|&\^|&&|\|\||<-|[<>=!]=|/(?!\*)")]
    Operator,
}
