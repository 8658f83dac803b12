//! Rust. No pattern can match nested comments or count the hashes of raw strings, so those run
//! `until` their closers.

use lexgen_runtime::{Lexer, skip};

/// A token of Rust. Any literal may end in a suffix, as `1u8` does.
#[derive(Lexer, Clone, Copy, Debug, PartialEq, Eq)]
// A lone CR ends a comment, as it does a line. rustc would read on to the next LF.
#[lexer(recover, skip r"\p{Pattern_White_Space}+", skip r"//[^\r\n]*")]
#[lexer(subpattern word = r"\p{XID_Continue}", subpattern name = r"[\p{XID_Start}_](?&word)*")]
#[lexer(subpattern escape = r#"\\([nrt0\\'"]|x[0-9A-Fa-f]{2}|u\{[0-9A-Fa-f_]+\})"#)]
#[lexer(subpattern digits = "[0-9][0-9_]*", subpattern exponent = "[Ee][+-]?_*(?&digits)")]
#[lexer(subpattern based = "0b_*[01][01_]*|0o_*[0-7][0-7_]*|0x_*[0-9A-Fa-f][0-9A-Fa-f_]*")]
#[lexer(subpattern suffix = r"[\p{XID_Start}--Ee](?&word)*")]
// What may not touch the end of a number, so that `0b2` and `1.5e+` are errors.
#[lexer(subpattern more_number = r"(?&word)|\.[0-9]")]
pub enum Token {
    /// `main`
    // Before a quote, a literal's prefix is no identifier, even if the literal never ends.
    #[regex("(?&name)", not = "[bc]")]
    #[regex(r#"b(?!["'])|c(?!")"#)]
    Identifier,
    /// `r#type`
    #[regex("r#(?&name)")]
    RawIdentifier,
    /// `'a`
    #[regex("'(r#)?(?&name)(?!(?&word)|')")]
    Lifetime,
    /// `42` or `0xFF_u8`
    #[regex("(?&digits)(?&suffix)?(?!(?&more_number))", not = "0[box].*")]
    #[regex("(?&based)(?&suffix)?(?!(?&more_number))")]
    Integer,
    /// `1.5`, `1e-3f32` or `1.`, but not the start of `1..2` or `1.max(2)`
    #[regex(r"(?&digits)(\.(?&digits)(?&exponent)?|(?&exponent))(?&suffix)?(?!(?&word))")]
    #[regex(r"(?&digits)\.(?!(?&word)|\.)")]
    Float,
    /// `'a'`
    #[regex(r"'([^'\\\r\n]|(?&escape))'(?&name)?")]
    Character,
    /// `b'a'`
    #[regex(r"b'([\x00-\x7F--['\\\r\n]]|(?&escape))'(?&name)?")]
    Byte,
    /// `"text"`, `b"bytes"` or `c"text"`
    #[regex(r#"(?s)[bc]?"([^"\\]|\\.)*"(?&name)?"#)]
    String,
    /// `r"text"`, `br#"bytes"#` or `cr##"text"##`
    #[regex(r#"[bc]?r(?<hashes>#*)""#, until = r#""\k<hashes>(?&name)?"#)]
    RawString,
    /// `#!/usr/bin/env cargo` on the first line, but not the start of `#![no_std]`
    #[regex(r"(?mR)\A\u{FEFF}?#![ \t]*[^\[\s].*$", not = r".?#!\s*/[/*].*")]
    Shebang,
    /// `/* a /* b */ */`. It is skipped, and is a variant so that errors can name it.
    #[token("/*", skip, until = r"\*/", nested)]
    Comment,

    /// `as`
    #[token("as")]
    As,
    /// `async`
    #[token("async")]
    Async,
    /// `await`
    #[token("await")]
    Await,
    /// `break`
    #[token("break")]
    Break,
    /// `const`
    #[token("const")]
    Const,
    /// `continue`
    #[token("continue")]
    Continue,
    /// `crate`
    #[token("crate")]
    Crate,
    /// `dyn`
    #[token("dyn")]
    Dyn,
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
    /// `fn`
    #[token("fn")]
    Fn,
    /// `for`
    #[token("for")]
    For,
    /// `if`
    #[token("if")]
    If,
    /// `impl`
    #[token("impl")]
    Impl,
    /// `in`
    #[token("in")]
    In,
    /// `let`
    #[token("let")]
    Let,
    /// `loop`
    #[token("loop")]
    Loop,
    /// `match`
    #[token("match")]
    Match,
    /// `mod`
    #[token("mod")]
    Mod,
    /// `move`
    #[token("move")]
    Move,
    /// `mut`
    #[token("mut")]
    Mut,
    /// `pub`
    #[token("pub")]
    Pub,
    /// `ref`
    #[token("ref")]
    Ref,
    /// `return`
    #[token("return")]
    Return,
    /// `self`
    #[token("self")]
    SelfValue,
    /// `Self`
    #[token("Self")]
    SelfType,
    /// `static`
    #[token("static")]
    Static,
    /// `struct`
    #[token("struct")]
    Struct,
    /// `super`
    #[token("super")]
    Super,
    /// `trait`
    #[token("trait")]
    Trait,
    /// `true`
    #[token("true")]
    True,
    /// `type`
    #[token("type")]
    Type,
    /// `unsafe`
    #[token("unsafe")]
    Unsafe,
    /// `use`
    #[token("use")]
    Use,
    /// `where`
    #[token("where")]
    Where,
    /// `while`
    #[token("while")]
    While,
    /// `yield`, or another word that is kept for the future
    #[regex(
        "abstract|become|box|do|final|gen|macro|override|priv|try|typeof|unsized|virtual|yield"
    )]
    Reserved,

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
    /// `.`
    #[token(".")]
    Dot,
    /// `..`
    #[token("..")]
    DotDot,
    /// `...`
    #[token("...")]
    DotDotDot,
    /// `..=`
    #[token("..=")]
    DotDotEqual,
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
    PathSeparator,
    /// `->`
    #[token("->")]
    Arrow,
    /// `=>`
    #[token("=>")]
    FatArrow,
    /// `#`
    #[token("#")]
    Hash,
    /// `$`
    #[token("$")]
    Dollar,
    /// `?`
    #[token("?")]
    Question,
    /// `@`
    #[token("@")]
    At,
    /// `~`
    #[token("~")]
    Tilde,
    /// `_`
    #[token("_")]
    Underscore,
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
    /// `%`
    #[token("%")]
    Percent,
    /// `&`
    #[token("&")]
    Ampersand,
    /// `|`
    #[token("|")]
    Pipe,
    /// `^`
    #[token("^")]
    Caret,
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
