//! Lexers that remember more than their modes, among impostors and under every lint.

#![no_implicit_prelude]

#[allow(unused_imports, clippy::wildcard_imports)]
use crate::shadowed::impostors::*;

/// Every feature, with variants and modes named like the prelude.
#[derive(
    ::lexgen_runtime::Lexer, ::core::fmt::Debug, ::core::clone::Clone, ::core::marker::Copy,
)]
#[lexer(layout(Ok, Some, None, blank = Err), modes(Default, Option(r#type)), kind = Kind)]
#[lexer(default(mode = Default, ignore(case)), skip " +", error((), |_| ()))]
#[lexer(invalid(r"(?<=\n)\z", "unclosed", mode = Option, then = pop), invalid("\t", "a tab"))]
pub enum Token<'s> {
    /// A line's end.
    #[token("\n", then = dequeue)]
    Ok,
    /// A block's start.
    Some,
    /// A block's end.
    None,
    /// A line that is blank.
    Err,
    /// A comment.
    #[regex("#.*")]
    #[lexer(trivia)]
    Layout,
    /// An opener.
    #[regex("<(?<type>[a-z]+)", then = queue(Option))]
    Source(&'s ::core::primitive::str),
    /// What may be empty after that.
    #[regex("!?", |_| true, after = Source)]
    After,
    /// Its closer.
    #[regex(r"(?m)^ *\k<type>$", mode = Option, then = pop)]
    Extras,
    /// What stands between.
    #[lexer(other(mode = Option))]
    Error,
}

/// By the tables alone, over bytes, and with variants on their way out.
#[derive(
    ::lexgen_runtime::Lexer, ::core::fmt::Debug, ::core::clone::Clone, ::core::marker::Copy,
)]
#[lexer(utf8 = false, optimize = size, layout(Line, In, Out))]
pub enum Bytes {
    /// A line's end.
    #[token("\n", not_after = Line)]
    Line,
    /// A block's start.
    #[deprecated]
    In,
    /// A block's end.
    #[deprecated]
    Out,
}

#[test]
fn tokens_are_found_among_impostors() {
    let mut lexer = Token::lexer(" <a!\nb\nA");
    let mut next = || ::core::iter::Iterator::next(&mut lexer).unwrap().unwrap();
    ::core::assert!(::core::matches!(
        [next(), next(), next(), next(), next(), next(), next()],
        [
            Token::Some,
            Token::Source("<a"),
            Token::After,
            Token::Ok,
            Token::Error,
            Token::Extras,
            Token::None
        ]
    ));
}
