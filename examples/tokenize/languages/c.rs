//! C23 before preprocessing, with the `$` that gcc allows in identifiers.

use lexgen_runtime::{Lexer, skip};

/// A token of C.
#[derive(Lexer, Clone, Copy, Debug, PartialEq, Eq)]
#[lexer(recover, skip r"[ \t\r\n\v\f]+", skip "(?&continuation)")]
#[lexer(subpattern continuation = r"\\[ \t]*(\r\n?|\n)")]
#[lexer(subpattern universal = r"\\u[0-9A-Fa-f]{4}|\\U[0-9A-Fa-f]{8}")]
#[lexer(subpattern word = r"[\p{XID_Continue}$]|(?&universal)")]
#[lexer(subpattern encoding = "u8|[uUL]")]
#[lexer(subpattern escape = r"\\[^\r\n]|(?&continuation)")]
#[lexer(subpattern character = r"'([^'\\\r\n]|(?&escape))+'")]
#[lexer(subpattern string = r#""([^"\\\r\n]|(?&escape))*""#)]
#[lexer(subpattern block_comment = r"/\*([^*]|\*+[^*/])*\*+/")]
#[lexer(subpattern rest_of_line = r"([^\r\n]|(?&continuation))*")]
// A piece of a directive. A `/*` in quotes opens no comment.
#[lexer(subpattern piece = r#"\*|/?([^\r\n"'*/\\]|(?&escape)|(?&character)|(?&string))"#)]
#[lexer(subpattern digits = "[0-9]('?[0-9])*", subpattern hex = "[0-9A-Fa-f]('?[0-9A-Fa-f])*")]
#[lexer(subpattern exponent = "[Ee][+-]?(?&digits)")]
#[lexer(subpattern integer = "[1-9]('?[0-9])*|0('?[0-7])*|0[Xx](?&hex)|0[Bb][01]('?[01])*")]
#[lexer(subpattern size = "[lL]|ll|LL|wb|WB|i(8|16|32|64)")]
#[lexer(subpattern fraction = r"(?&digits)\.(?&digits)?|\.(?&digits)")]
#[lexer(subpattern decimal_float = "(?&fraction)(?&exponent)?|(?&digits)(?&exponent)")]
#[lexer(subpattern hex_float = r"0[Xx]((?&hex)\.?|(?&hex)?\.(?&hex))[Pp][+-]?(?&digits)")]
#[lexer(subpattern precision = "[fFlLqQ]|[fF](16|32|64|128)x?|d[fdl]|D[FDL]")]
// What may not touch the end of a number, so that `0x`, `1e+` and `09` are errors.
#[lexer(subpattern more_number = "[0-9A-Za-z_.]")]
pub enum Token {
    /// `main` or `sys$open`
    #[regex(r"([\p{XID_Start}_$]|(?&universal))((?&continuation)*(?&word))*")]
    Identifier,
    /// `42`, `0x2Au` or `1'000L`
    #[regex("(?&integer)([uU](?&size)?|(?&size)[uU]?)?(?!(?&more_number))")]
    Integer,
    /// `1.5f`, `1e-3` or `0x1.8p1`
    #[regex("((?&decimal_float)|(?&hex_float))(?&precision)?(?!(?&more_number))")]
    FloatingPoint,
    /// `'a'` or `L'\n'`
    #[regex("(?&encoding)?(?&character)")]
    Character,
    /// `"text"` or `u8"text"`
    #[regex("(?&encoding)?(?&string)")]
    String,
    /// `// note` or `/* note */`. It is skipped, and is a variant so that errors can name it.
    #[regex("//(?&rest_of_line)|(?&block_comment)", skip)]
    Comment,
    /// `#include <stdio.h>` or `#define VERSION 1.2.3`: a whole line, which need not be C
    #[regex(r#"(?mR)(#|%:)((?&piece)|(?&block_comment))*(/|(//|/?["'])(?&rest_of_line))?$"#)]
    Directive,
    /// `#if 0` and the text up to the next directive, which need not be C either
    #[regex(r"#[ \t]*if[ \t]+0[ \t]*(/[*/][^\r\n]*)?([\r\n]\s*[^#\s][^\r\n]*)+")]
    Disabled,

    /// `alignas` or `_Alignas`
    #[token("alignas")]
    #[token("_Alignas")]
    Alignas,
    /// `alignof` or `_Alignof`
    #[token("alignof")]
    #[token("_Alignof")]
    Alignof,
    /// `_Atomic`
    #[token("_Atomic")]
    Atomic,
    /// `auto`
    #[token("auto")]
    Auto,
    /// `_BitInt`
    #[token("_BitInt")]
    BitInt,
    /// `bool` or `_Bool`
    #[token("bool")]
    #[token("_Bool")]
    Bool,
    /// `break`
    #[token("break")]
    Break,
    /// `case`
    #[token("case")]
    Case,
    /// `char`
    #[token("char")]
    Char,
    /// `_Complex`
    #[token("_Complex")]
    Complex,
    /// `const`
    #[token("const")]
    Const,
    /// `constexpr`
    #[token("constexpr")]
    Constexpr,
    /// `continue`
    #[token("continue")]
    Continue,
    /// `default`
    #[token("default")]
    Default,
    /// `do`
    #[token("do")]
    Do,
    /// `double`
    #[token("double")]
    Double,
    /// `else`
    #[token("else")]
    Else,
    /// `enum`
    #[token("enum")]
    Enum,
    /// `extern`
    #[token("extern")]
    Extern,
    /// `false`
    #[token("false")]
    False,
    /// `float`
    #[token("float")]
    Float,
    /// `for`
    #[token("for")]
    For,
    /// `_Generic`
    #[token("_Generic")]
    Generic,
    /// `goto`
    #[token("goto")]
    Goto,
    /// `if`
    #[token("if")]
    If,
    /// `_Imaginary`
    #[token("_Imaginary")]
    Imaginary,
    /// `inline`
    #[token("inline")]
    Inline,
    /// `int`
    #[token("int")]
    Int,
    /// `long`
    #[token("long")]
    Long,
    /// `_Noreturn`
    #[token("_Noreturn")]
    Noreturn,
    /// `nullptr`
    #[token("nullptr")]
    Nullptr,
    /// `register`
    #[token("register")]
    Register,
    /// `restrict`
    #[token("restrict")]
    Restrict,
    /// `return`
    #[token("return")]
    Return,
    /// `short`
    #[token("short")]
    Short,
    /// `signed`
    #[token("signed")]
    Signed,
    /// `sizeof`
    #[token("sizeof")]
    Sizeof,
    /// `static`
    #[token("static")]
    Static,
    /// `static_assert` or `_Static_assert`
    #[token("static_assert")]
    #[token("_Static_assert")]
    StaticAssert,
    /// `struct`
    #[token("struct")]
    Struct,
    /// `switch`
    #[token("switch")]
    Switch,
    /// `thread_local` or `_Thread_local`
    #[token("thread_local")]
    #[token("_Thread_local")]
    ThreadLocal,
    /// `true`
    #[token("true")]
    True,
    /// `typedef`
    #[token("typedef")]
    Typedef,
    /// `typeof`
    #[token("typeof")]
    Typeof,
    /// `typeof_unqual`
    #[token("typeof_unqual")]
    TypeofUnqual,
    /// `union`
    #[token("union")]
    Union,
    /// `unsigned`
    #[token("unsigned")]
    Unsigned,
    /// `void`
    #[token("void")]
    Void,
    /// `volatile`
    #[token("volatile")]
    Volatile,
    /// `while`
    #[token("while")]
    While,

    /// `(`
    #[token("(")]
    OpenParen,
    /// `)`
    #[token(")")]
    CloseParen,
    /// `[` or `<:`
    #[token("[")]
    #[token("<:")]
    OpenBracket,
    /// `]` or `:>`
    #[token("]")]
    #[token(":>")]
    CloseBracket,
    /// `{` or `<%`
    #[token("{")]
    #[token("<%")]
    OpenBrace,
    /// `}` or `%>`
    #[token("}")]
    #[token("%>")]
    CloseBrace,
    /// `.`, unless it begins a number
    #[regex(r"\.(?![0-9])")]
    Dot,
    /// `...`
    #[token("...")]
    Ellipsis,
    /// `->`
    #[token("->")]
    Arrow,
    /// `,`
    #[token(",")]
    Comma,
    /// `;`
    #[token(";")]
    Semicolon,
    /// `:`
    #[token(":")]
    Colon,
    /// `::`
    #[token("::")]
    ColonColon,
    /// `?`
    #[token("?")]
    Question,
    /// `+`
    #[token("+")]
    Plus,
    /// `-`
    #[token("-")]
    Minus,
    /// `*`
    #[token("*")]
    Star,
    /// `/`, unless it opens a comment
    #[regex(r"/(?!\*)")]
    Slash,
    /// `%`
    #[token("%")]
    Percent,
    /// `++`
    #[token("++")]
    Increment,
    /// `--`
    #[token("--")]
    Decrement,
    /// `&`
    #[token("&")]
    Ampersand,
    /// `|`
    #[token("|")]
    Pipe,
    /// `^`
    #[token("^")]
    Caret,
    /// `~`
    #[token("~")]
    Tilde,
    /// `<<`
    #[token("<<")]
    ShiftLeft,
    /// `>>`
    #[token(">>")]
    ShiftRight,
    /// `!`
    #[token("!")]
    Not,
    /// `&&`
    #[token("&&")]
    And,
    /// `||`
    #[token("||")]
    Or,
    /// `==`
    #[token("==")]
    Equal,
    /// `!=`
    #[token("!=")]
    NotEqual,
    /// `<`
    #[token("<")]
    Less,
    /// `<=`
    #[token("<=")]
    LessEqual,
    /// `>`
    #[token(">")]
    Greater,
    /// `>=`
    #[token(">=")]
    GreaterEqual,
    /// `=`
    #[token("=")]
    Assign,
    /// `+=`
    #[token("+=")]
    PlusAssign,
    /// `-=`
    #[token("-=")]
    MinusAssign,
    /// `*=`
    #[token("*=")]
    StarAssign,
    /// `/=`
    #[token("/=")]
    SlashAssign,
    /// `%=`
    #[token("%=")]
    PercentAssign,
    /// `&=`
    #[token("&=")]
    AmpersandAssign,
    /// `|=`
    #[token("|=")]
    PipeAssign,
    /// `^=`
    #[token("^=")]
    CaretAssign,
    /// `<<=`
    #[token("<<=")]
    ShiftLeftAssign,
    /// `>>=`
    #[token(">>=")]
    ShiftRightAssign,
}
