//! JavaScript (ES2024). Whether `/` divides or opens a regular expression depends on what came
//! before it, and the mode remembers that.
//!
//! Only a parser can always tell. Here a `/` opens a regular expression after the body of a
//! function or a class, and after `await` or `yield`; and it divides after any other name.

use lexgen_runtime::{Lexer, skip};

/// A token of JavaScript. The modes say what is due:
///
/// | Mode | After | `/` | Also |
/// |---|---|---|---|
/// | `Statement` | `;` or a block | opens | |
/// | `Operand` | `=` or `return` | opens | `{` opens an object, which is a value. |
/// | `Operator` | a value | divides | |
/// | `Head` | `if` or `while` | opens | A statement follows the parentheses. |
/// | `Property` | `.` | opens | No word is a keyword. |
/// | `Template` | a backquote | is text | |
///
/// A switch before a push says what is due after the closing bracket.
#[derive(Lexer, Clone, Copy, Debug, PartialEq, Eq)]
#[lexer(recover, modes(Statement, Operand, Operator, Head, Property, Template), mode_depth = 1024)]
#[lexer(skip(r"[\s\u{FEFF}--\x85]+", mode = * - Template))]
#[lexer(subpattern inline = r"[^\r\n\u{2028}\u{2029}]")]
#[lexer(subpattern unicode = r"\\u([0-9A-Fa-f]{4}|\{[0-9A-Fa-f]+\})")]
#[lexer(subpattern word = r"[\p{ID_Continue}$\u{200C}\u{200D}]")]
#[lexer(subpattern name = r"([\p{ID_Start}$_]|(?&unicode))((?&word)|(?&unicode))*")]
#[lexer(subpattern digits = "[0-9](_?[0-9])*", subpattern exponent = "[Ee][+-]?(?&digits)")]
#[lexer(subpattern based = "0([Bb][01](_?[01])*|[Oo][0-7](_?[0-7])*|[Xx](?&hex)(_?(?&hex))*)")]
#[lexer(subpattern hex = "[0-9A-Fa-f]")]
#[lexer(subpattern fraction = r"(?&digits)\.(?&digits)?|\.(?&digits)")]
#[lexer(subpattern number = "(?&based)|(?&fraction)(?&exponent)?|(?&digits)(?&exponent)|0[0-7]+")]
#[lexer(subpattern escape = r"\\(?s:.|\r\n)")]
#[lexer(subpattern string = r#"'([^'\\\r\n]|(?&escape))*'|"([^"\\\r\n]|(?&escape))*""#)]
// A piece of a regular expression. A `/` in a class does not end it.
#[lexer(subpattern class = r"\[([^\]\\\r\n\u{2028}\u{2029}]|\\(?&inline))*\]")]
#[lexer(subpattern piece = r"[^*/\[\\\r\n\u{2028}\u{2029}]|\\(?&inline)|(?&class)")]
// A piece of a template's text. A `$` belongs to it unless a `{` follows.
#[lexer(subpattern text = r"[^`\\$]|(?&escape)|\$+([^`\\${]|(?&escape))")]
pub enum Token {
    /// `größe` or `$`, and words such as `let` and `of` that are keywords only in places
    #[regex("(?&name)", mode = * - Template, then = switch(Operator))]
    #[token("of", mode = Operator, then = switch(Operand))]
    Identifier,
    /// `#count`
    #[regex("#(?&name)", mode = * - Template, then = switch(Operator))]
    PrivateName,
    /// `return` or `null`
    #[regex(
        "false|null|super|this|true",
        mode = [Statement, Operand, Operator, Head], then = switch(Operator)
    )]
    #[regex("for|if|while|with", mode = [Statement, Operand, Operator, Head], then = switch(Head))]
    #[regex(
        "break|catch|class|continue|debugger|do|else|enum|export|finally|function|switch|try",
        mode = [Statement, Operand, Operator, Head], then = switch(Statement)
    )]
    #[regex(
        "case|const|default|delete|extends|import|in|instanceof|new|return|throw|typeof|var|void|yield",
        mode = [Statement, Operand, Operator, Head], then = switch(Operand)
    )]
    #[token("await", mode = [Statement, Operand, Operator], then = switch(Operand))]
    #[token("await", mode = Head)]
    Keyword,
    /// `1_000`, `.5e-3` or `0xFF`
    #[regex(
        r"(?&number)(?!(?&word))|(?&digits)(?!(?&word)|\.)",
        mode = * - Template, then = switch(Operator)
    )]
    Number,
    /// `42n`
    #[regex(
        "(0|[1-9](_?[0-9])*|(?&based))n(?!(?&word))",
        mode = * - Template, then = switch(Operator)
    )]
    BigInt,
    /// `'text'` or `"text"`
    #[regex("(?&string)", mode = * - Template, then = switch(Operator))]
    String,
    /// `/[/]+/g`
    #[regex(
        r"/(?&piece)((?&piece)|\*)*/(?&word)*",
        mode = [Statement, Operand, Head, Property], then = switch(Operator)
    )]
    RegularExpression,
    /// `// note`, `/* note */`, or `#!node` on the first line. It is skipped, and is a variant so
    /// that errors can name it.
    #[regex(r"//(?&inline)*|/\*([^*]|\*+[^*/])*\*+/", skip, mode = * - Template)]
    #[regex(r"\A\u{FEFF}?#!(?&inline)*", skip)]
    Comment,

    /// What opens and closes a template
    #[token("`", mode = * - Template, then = [switch(Operator), push(Template)])]
    #[token("`", mode = Template, then = pop)]
    Backquote,
    /// The text of a template, between its substitutions
    #[regex(r"(?&text)+|(?&text)*\$+(?=`|\$\{|\z)", mode = Template)]
    TemplateText,
    /// `${`, which a `CloseBrace` closes
    #[token("${", mode = Template, then = push(Operand))]
    OpenSubstitution,

    /// `(`
    #[token(
        "(",
        mode = [Statement, Operand, Operator, Property], then = [switch(Operator), push(Operand)]
    )]
    #[token("(", mode = Head, then = [switch(Statement), push(Operand)])]
    OpenParen,
    /// `)`
    #[token(")", mode = * - Template, then = pop)]
    CloseParen,
    /// `{`
    #[token(
        "{",
        mode = [Statement, Operator, Head, Property], then = [switch(Statement), push(Statement)]
    )]
    #[token("{", mode = Operand, then = [switch(Operator), push(Operand)])]
    OpenBrace,
    /// `}`
    #[token("}", mode = * - Template, then = pop)]
    CloseBrace,
    /// `[`
    #[token("[", mode = * - Template, then = switch(Operand))]
    OpenBracket,
    /// `]`
    #[token("]", mode = * - Template, then = switch(Operator))]
    CloseBracket,
    /// `,`
    #[token(",", mode = * - Template, then = switch(Operand))]
    Comma,
    /// `:`
    #[token(":", mode = * - Template, then = switch(Statement))]
    Colon,
    /// `;`
    #[token(";", mode = * - Template, then = switch(Statement))]
    Semicolon,
    /// `=>`
    #[token("=>", mode = * - Template, then = switch(Statement))]
    Arrow,
    /// `.` or `?.`, but not the start of `?.5`
    #[regex(r"\??\.(?![0-9])", mode = * - Template, then = switch(Property))]
    Dot,
    /// `...`
    #[token("...", mode = * - Template, then = switch(Operand))]
    Ellipsis,
    /// `++` or `--`, after which the same is due as before
    #[regex(r"\+\+|--", mode = * - Template)]
    Update,
    /// `=` or `>>>=`
    #[regex(
        r"([-+*%&|^]|\*\*|<<|>>>?|&&|\|\||\?\?)?=",
        mode = * - Template, then = switch(Operand)
    )]
    #[token("/=", mode = Operator, then = switch(Operand))]
    Assign,
    /// `+`, `??` or `!==`
    #[regex(
        r"[-+*%&|^~!?<>]|\*\*|<<|>>>?|&&|\|\||\?\?|[<>]=|[=!]==?",
        mode = * - Template, then = switch(Operand)
    )]
    #[regex(r"/(?!\*)", mode = Operator, then = switch(Operand))]
    Operator,
}
