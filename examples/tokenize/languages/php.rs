//! PHP 8.2, without short open tags. Every byte is in a token, as with `token_get_all`.
//!
//! A string with *holes* for variables or code comes in parts: `"a $b"` is a `Quote`, `Text`, a
//! `Variable` and a `Quote`. `Text` takes one character where no other rule matches, and runs on to
//! the next hole. `HeredocText` must stop at the tag too, so it is `other` text, which knows no
//! escapes. There a hole has a second rule, which looks behind for a `\`.

use lexgen_runtime::Lexer;

/// A token of PHP.
///
/// | Mode | Holds |
/// |---|---|
/// | `Html` | What is outside `<?php` and `?>` |
/// | `Code` | What is inside them, or in a hole with braces |
/// | `Quoted`, `Command` | A string with holes, in double quotes or backquotes |
/// | `Heredoc`, `Nowdoc` | The lines up to the `tag`, with holes or without |
/// | `Index` | The `0` of `"$a[0]"` |
/// | `Halt`, `Data` | The `();` after `__halt_compiler`, and the rest of the file |
#[derive(Lexer, Clone, Copy, Debug, PartialEq, Eq)]
#[lexer(modes(Html, Code, Quoted, Command, Heredoc(tag), Nowdoc(tag), Index, Halt, Data))]
#[lexer(recover, default(mode = Code, ignore(ascii_case)))]
#[lexer(subpattern space = r"[ \t\r\n]", subpattern newline = r"\r\n?|\n")]
#[lexer(subpattern open = r"<\?php([ \t]|(?&newline)|\z)|<\?=")]
#[lexer(subpattern letter = r"[a-z_[:^ascii:]]", subpattern word = r"[0-9a-z_[:^ascii:]]")]
#[lexer(subpattern name = "(?&letter)(?&word)*", subpattern hole = r"\$(?&letter)|\$\{|\{\$")]
#[lexer(subpattern escape = r"(?s)\\.", subpattern char = r"[^\\]|(?&escape)")]
#[lexer(subpattern digits = "[0-9](_?[0-9])*", subpattern exponent = "e[+-]?(?&digits)")]
#[lexer(subpattern based = "0b[01](_?[01])*|0o[0-7](_?[0-7])*|0x[0-9a-f](_?[0-9a-f])*")]
#[lexer(subpattern type = "array|binary|bool|boolean|double|float|int|integer|object|string|unset")]
pub enum Token {
    /// Text that is not PHP
    #[lexer(other(mode = [Html, Data]))]
    // Without a rule, a byte-order mark would be passed over.
    #[regex(r"\A\u{FEFF}", until = r"(?=(?&open))|\z", mode = Html)]
    InlineHtml,
    /// `<?php` with one blank or line end, or `<?=`
    #[regex("(?&open)", mode = Html, then = switch(Code))]
    OpenTag,
    /// `?>`, with the line end after it
    #[regex(r"\?>(?&newline)?", then = switch(Html))]
    #[regex(r"\?>(?&newline)?", mode = Halt, then = switch(Data))]
    CloseTag,
    /// Blanks and line ends
    #[regex("(?&space)+", mode = [Code, Halt])]
    #[lexer(trivia)]
    Whitespace,
    /// `/* note */`, or `// note` or `# note` up to the line's end or a `?>`
    #[token("/*", until = r"\*/", mode = [Code, Halt])]
    #[regex("//|#", until = r"(?=[\r\n]|\?>)|\z", mode = [Code, Halt])]
    #[lexer(trivia)]
    Comment,
    /// `/** note */`
    #[regex(r"/\*\*(?&space)", until = r"\*/", mode = [Code, Halt])]
    #[lexer(trivia)]
    DocComment,

    /// `strlen` or `true`, and any word after an arrow
    #[regex("(?&name)", mode = [Code, Index])]
    #[regex("(?&name)", mode = [Code, Quoted, Command, Heredoc], after = Arrow)]
    Name,
    /// `App\User` or `\strlen`
    #[regex(r"(?&name)?(\\(?&name))+")]
    QualifiedName,
    /// `function`, `yield from` or `__LINE__`
    #[regex("abstract|and|array|as|break|callable|case|catch|class|clone|const|continue|declare")]
    #[regex("default|die|do|echo|else|elseif|empty|end(declare|for|foreach|if|switch|while)|eval")]
    #[regex("exit|extends|final|finally|fn|for|foreach|function|global|goto|if|implements")]
    #[regex("(include|require)(_once)?|instanceof|insteadof|interface|isset|list|match|namespace")]
    #[regex("new|or|print|private|protected|public|readonly|return|static|switch|throw|trait|try")]
    #[regex("unset|use|var|while|xor|yield|yield(?&space)+from(?!(?&word))")]
    #[regex("enum(?=(?&space)+(?&letter))(?!(?&space)+(extends|implements))")]
    #[regex("__(class|dir|file|function|line|method|namespace|trait)__")]
    #[token("__halt_compiler", then = switch(Halt))]
    Keyword,
    /// `$größe`
    #[regex(r"\$(?&name)", mode = [Code, Quoted, Command, Heredoc, Index], not_after = HeredocText)]
    #[regex(r"(?<!\\)\$(?&name)", mode = Heredoc)]
    Variable,
    /// `1_000` or `0xFF`
    #[regex("(?&digits)|(?&based)", mode = [Code, Index])]
    Integer,
    /// `1.`, `.5` or `1e-3`
    #[regex(r"((?&digits)\.(?&digits)?|\.(?&digits))(?&exponent)?|(?&digits)(?&exponent)")]
    Float,
    /// `(int)`
    #[regex(r"\([ \t]*(?&type)[ \t]*\)")]
    Cast,

    /// `'text'`, or `"text"` without holes
    #[regex(r"b?'([^'\\]|(?&escape))*'")]
    #[regex(r#"b?"([^"\\]|(?&escape))*""#, not = "(?s)(?&char)*(?&hole).*")]
    String,
    /// What opens and closes a string with holes
    #[regex("b?\"", then = push(Quoted))]
    #[token("\"", mode = Quoted, then = pop)]
    Quote,
    /// What opens and closes a shell command
    #[token("`", then = push(Command))]
    #[token("`", mode = Command, then = pop)]
    Backquote,
    /// `<<<END` or `<<<'END'`, with its line end
    #[regex(r#"b?<<<[ \t]*((?<tag>(?&name))|"(?<tag>(?&name))")(?&newline)"#, then = push(Heredoc))]
    #[regex(r"b?<<<[ \t]*'(?<tag>(?&name))'(?&newline)", then = push(Nowdoc))]
    OpenHeredoc,
    /// `END`, with its indentation
    #[regex(
        r"(?mR)^[ \t]*\k<tag>(?![0-9A-Za-z_[:^ascii:]])",
        mode = [Heredoc, Nowdoc], ignore(none), then = pop
    )]
    CloseHeredoc,
    /// The text of a string or a command between its holes, or `\\` before a hole of a heredoc
    #[regex(
        "(?&char)", until = "(?=\"|(?&hole))", escape = "(?&escape)",
        mode = Quoted, priority = 1
    )]
    #[regex(
        "(?&char)", until = "(?=`|(?&hole))", escape = "(?&escape)",
        mode = Command, priority = 1
    )]
    #[regex(r"(?<!\\)(\\\\)+(?=(?&hole))", mode = Heredoc)]
    Text,
    /// The text of a heredoc, between its holes
    #[lexer(other(mode = [Heredoc, Nowdoc]))]
    HeredocText,
    /// `${`, or the `{` of `{$`, which a `CloseBrace` closes
    #[regex(
        r"\$\{|\{(?=\$)",
        mode = [Quoted, Command, Heredoc], not_after = HeredocText, then = push(Code)
    )]
    #[regex(r"(?<!\\)(\$\{|\{(?=\$))", mode = Heredoc, then = push(Code))]
    OpenHole,
    /// The `a` of `"${a}"`
    #[regex(r"(?<=\{)(?&name)(?=[\[}])", after = OpenHole)]
    VariableName,

    /// `->` or `?->`
    #[regex(r"\??->")]
    #[regex(r"\??->(?=(?&letter))", mode = [Quoted, Command, Heredoc], after = Variable)]
    Arrow,
    /// `(`
    #[token("(", mode = [Code, Halt])]
    OpenParen,
    /// `)`
    #[token(")", mode = [Code, Halt])]
    CloseParen,
    /// `[`, or the `#[` of an attribute
    #[regex(r"#?\[")]
    #[token("[", mode = [Quoted, Command, Heredoc], after = Variable, then = push(Index))]
    OpenBracket,
    /// `]`
    #[token("]")]
    #[token("]", mode = Index, then = pop)]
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
    /// `;`
    #[token(";")]
    #[token(";", mode = Halt, then = switch(Data))]
    Semicolon,
    /// `=` or `??=`
    #[regex(r"([-+*/%.&|^]|\*\*|<<|>>|\?\?)?=")]
    Assign,
    /// `+`, `::` or `<=>`
    #[regex(r"[-+*/%.&|^~!?:<>@$\\]|\+\+|--|\*\*|<<|>>|&&|\|\||\?\?|::|=>|\.\.\.")]
    #[regex("[<>]=|[=!]==?|<>|<=>")]
    #[token("-", mode = Index)]
    Operator,
}
