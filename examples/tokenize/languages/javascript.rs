//! JavaScript (ES2024). A `/` divides after a value, and opens a regular expression anywhere else.
//! So the keywords and closing brackets that end a value are variants apart from those that do not.
//!
//! Only a parser can always tell. Here a `/` opens a regular expression after the body of a
//! function or a class, and after `await` or `yield`; and it divides after any other name.

use lexgen_runtime::{Lexer, skip};

/// A token of JavaScript. The mode says what the innermost bracket holds: the `Head` of a statement
/// such as `if`, an `Object`, the text of a `Template`, or any other `Code`.
#[derive(Lexer, Clone, Copy, Debug, PartialEq, Eq)]
#[lexer(modes(Code, Head, Object, Template), mode_depth = 1024, default(mode = * - Template))]
#[lexer(recover, skip r"[\s\u{FEFF}--\x85]+")]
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
    /// `größe` or `$`, words such as `let` that are keywords only in places, and any word after a dot
    #[regex("(?&name)")]
    #[regex("(?&name)", after = Dot)]
    Identifier,
    /// `#count`
    #[regex("#(?&name)")]
    PrivateName,
    /// `else` or `class`
    #[regex("break|catch|class|continue|debugger|do|else|enum|export|finally|function|switch|try")]
    Keyword,
    /// `this` or `null`
    #[regex("false|null|super|this|true")]
    ValueKeyword,
    /// `return` or `typeof`, which an operand follows
    #[regex("await|case|const|default|delete|extends|import|in|instanceof|new|return|throw")]
    #[regex("typeof|var|void|yield")]
    OperandKeyword,
    /// `if` or `for await`, which a head in parentheses follows
    #[regex("for|if|while|with")]
    #[token("await", after = HeadKeyword)]
    HeadKeyword,
    /// The `of` in `for (a of b)`
    #[token("of", after = [
        Identifier, PrivateName, CloseParen, CloseBracket, CloseObject, CloseBrace,
    ])]
    Of,

    /// `1_000`, `.5e-3` or `0xFF`
    #[regex(r"(?&number)(?!(?&word))|(?&digits)(?!(?&word)|\.)")]
    Number,
    /// `42n`
    #[regex("(0|[1-9](_?[0-9])*|(?&based))n(?!(?&word))")]
    BigInt,
    /// `'text'` or `"text"`
    #[regex("(?&string)")]
    String,
    /// `/[/]+/g`
    #[regex(r"/(?&piece)((?&piece)|\*)*/(?&word)*", not_after = [
        Identifier, PrivateName, ValueKeyword, Number, BigInt, String, RegularExpression,
        Backquote, CloseParen, CloseObject, CloseBracket, Postfix,
    ])]
    RegularExpression,
    /// `// note`, `/* note */`, or `#!node` on the first line. It is skipped, and is a variant so
    /// that errors can name it.
    #[regex(r"//(?&inline)*|/\*([^*]|\*+[^*/])*\*+/", skip)]
    #[regex(r"\A\u{FEFF}?#!(?&inline)*", skip)]
    Comment,

    /// What opens and closes a template
    #[token("`", then = push(Template))]
    #[token("`", mode = Template, then = pop)]
    Backquote,
    /// The text of a template, between its substitutions
    #[regex(r"(?&text)+|(?&text)*\$+(?=`|\$\{|\z)", mode = Template)]
    TemplateText,
    /// `${`, which a `CloseBrace` closes
    #[token("${", mode = Template, then = push(Code))]
    OpenSubstitution,

    /// `(`
    #[token("(", then = push(Code))]
    #[token("(", after = HeadKeyword, then = push(Head))]
    OpenParen,
    /// The `)` of `if (a)`, which a statement follows
    #[token(")", mode = Head, then = pop)]
    CloseHead,
    /// Any other `)`
    #[token(")", mode = [Code, Object], then = pop)]
    CloseParen,
    /// `{`, which opens an object where an operand is due
    #[token("{", then = push(Code))]
    #[token("{", then = push(Object), after = [
        OperandKeyword, Of, OpenSubstitution, OpenParen, OpenBracket, Comma, Ellipsis, Assign,
        Operator,
    ])]
    OpenBrace,
    /// The `}` of a block or a substitution
    #[token("}", mode = [Code, Head], then = pop)]
    CloseBrace,
    /// The `}` of an object
    #[token("}", mode = Object, then = pop)]
    CloseObject,
    /// `[`
    #[token("[")]
    OpenBracket,
    /// `]`
    #[token("]")]
    CloseBracket,

    /// `,`
    #[token(",")]
    Comma,
    /// `:`
    #[token(":")]
    Colon,
    /// `;`
    #[token(";")]
    Semicolon,
    /// `=>`
    #[token("=>")]
    Arrow,
    /// `.` or `?.`, but not the start of `?.5`
    #[regex(r"\??\.(?![0-9])")]
    Dot,
    /// `...`
    #[token("...")]
    Ellipsis,
    /// `++` or `--` before its operand
    #[regex(r"\+\+|--")]
    Update,
    /// `++` or `--` after its operand
    #[regex(r"\+\+|--", after = [Identifier, PrivateName, CloseParen, CloseBracket])]
    Postfix,
    /// `=` or `>>>=`
    #[regex(r"([-+*%&|^]|\*\*|<<|>>>?|&&|\|\||\?\?)?=")]
    #[token("/=", after = [Identifier, PrivateName, CloseParen, CloseBracket])]
    Assign,
    /// `+`, `??` or `!==`
    #[regex(r"[-+*%&|^~!?<>]|\*\*|<<|>>>?|&&|\|\||\?\?|[<>]=|[=!]==?")]
    #[regex(r"/(?!\*)", after = [
        Identifier, PrivateName, ValueKeyword, Number, BigInt, String, RegularExpression,
        Backquote, CloseParen, CloseObject, CloseBracket, Postfix,
    ])]
    Operator,
}
