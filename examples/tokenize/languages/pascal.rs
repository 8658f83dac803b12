//! The Pascal of compiler textbooks.

use lexgen_runtime::{Lexer, skip};

/// A token of Pascal. Keywords may be in any letter case.
#[derive(Lexer, Clone, Copy, Debug, PartialEq, Eq)]
#[lexer(recover, skip r"\s+")]
#[lexer(subpattern digits = "[0-9]+", subpattern exponent = "[Ee][+-]?(?&digits)")]
// What may not touch the end of a number, so that `2nd` and `1.5E` are errors.
#[lexer(subpattern word = "[A-Za-z0-9_]")]
pub enum Token {
    /// `count`, of at most 63 characters
    #[regex("[A-Za-z_](?&word)*", max_len = 63)]
    Identifier,
    /// `5280`
    #[regex(r"(?&digits)(?!(?&word)|\.)")]
    #[regex(r"(?&digits)(?=\.\.)")]
    Integer,
    /// `0.01234`, `6.336E4` or `1.89E-4`
    #[regex(r"(?&digits)(\.(?&digits)(?&exponent)?|(?&exponent))(?!(?&word)|\.[0-9])")]
    Real,
    /// `'it''s'`
    #[regex(r"'([^'\r\n]|'')*'(?!')")]
    String,
    /// `{ note }` or `(* note *)`. It is skipped, and is a variant so that errors can name it.
    #[regex(r"\{[^}]*\}", skip)]
    #[regex(r"(?s)\(\*.*?\*\)", skip)]
    Comment,

    /// `and`
    #[token("and", ignore(ascii_case))]
    And,
    /// `array`
    #[token("array", ignore(ascii_case))]
    Array,
    /// `begin`
    #[token("begin", ignore(ascii_case))]
    Begin,
    /// `case`
    #[token("case", ignore(ascii_case))]
    Case,
    /// `const`
    #[token("const", ignore(ascii_case))]
    Const,
    /// `div`
    #[token("div", ignore(ascii_case))]
    Div,
    /// `do`
    #[token("do", ignore(ascii_case))]
    Do,
    /// `downto`
    #[token("downto", ignore(ascii_case))]
    Downto,
    /// `else`
    #[token("else", ignore(ascii_case))]
    Else,
    /// `end`
    #[token("end", ignore(ascii_case))]
    End,
    /// `file`
    #[token("file", ignore(ascii_case))]
    File,
    /// `for`
    #[token("for", ignore(ascii_case))]
    For,
    /// `function`
    #[token("function", ignore(ascii_case))]
    Function,
    /// `goto`
    #[token("goto", ignore(ascii_case))]
    Goto,
    /// `if`
    #[token("if", ignore(ascii_case))]
    If,
    /// `in`
    #[token("in", ignore(ascii_case))]
    In,
    /// `label`
    #[token("label", ignore(ascii_case))]
    Label,
    /// `mod`
    #[token("mod", ignore(ascii_case))]
    Mod,
    /// `nil`
    #[token("nil", ignore(ascii_case))]
    Nil,
    /// `not`
    #[token("not", ignore(ascii_case))]
    Not,
    /// `of`
    #[token("of", ignore(ascii_case))]
    Of,
    /// `or`
    #[token("or", ignore(ascii_case))]
    Or,
    /// `packed`
    #[token("packed", ignore(ascii_case))]
    Packed,
    /// `procedure`
    #[token("procedure", ignore(ascii_case))]
    Procedure,
    /// `program`
    #[token("program", ignore(ascii_case))]
    Program,
    /// `record`
    #[token("record", ignore(ascii_case))]
    Record,
    /// `repeat`
    #[token("repeat", ignore(ascii_case))]
    Repeat,
    /// `set`
    #[token("set", ignore(ascii_case))]
    Set,
    /// `then`
    #[token("then", ignore(ascii_case))]
    Then,
    /// `to`
    #[token("to", ignore(ascii_case))]
    To,
    /// `type`
    #[token("type", ignore(ascii_case))]
    Type,
    /// `until`
    #[token("until", ignore(ascii_case))]
    Until,
    /// `var`
    #[token("var", ignore(ascii_case))]
    Var,
    /// `while`
    #[token("while", ignore(ascii_case))]
    While,
    /// `with`
    #[token("with", ignore(ascii_case))]
    With,

    /// `<`
    #[token("<")]
    Less,
    /// `<=`
    #[token("<=")]
    LessEqual,
    /// `=`
    #[token("=")]
    Equal,
    /// `<>`
    #[token("<>")]
    NotEqual,
    /// `>`
    #[token(">")]
    Greater,
    /// `>=`
    #[token(">=")]
    GreaterEqual,
    /// `:=`
    #[token(":=")]
    Assign,
    /// `+`
    #[token("+")]
    Plus,
    /// `-`
    #[token("-")]
    Minus,
    /// `*`
    #[token("*")]
    Star,
    /// `/`
    #[token("/")]
    Slash,
    /// `^`
    #[token("^")]
    Caret,
    /// `@`
    #[token("@")]
    At,
    /// `.`
    #[token(".")]
    Dot,
    /// `..`
    #[token("..")]
    DotDot,
    /// `,`
    #[token(",")]
    Comma,
    /// `:`
    #[token(":")]
    Colon,
    /// `;`
    #[token(";")]
    Semicolon,
    /// `[`
    #[token("[")]
    OpenBracket,
    /// `]`
    #[token("]")]
    CloseBracket,
    /// `(`, unless it opens a comment
    #[regex(r"\((?!\*)")]
    OpenParen,
    /// `)`
    #[token(")")]
    CloseParen,
}
