//! No prelude, and its names and the primitives' taken by other things.

#![no_implicit_prelude]

#[allow(dead_code, non_camel_case_types, non_upper_case_globals, unreachable_pub)]
pub(crate) mod impostors {
    macro_rules! impostors {
        ($($name:ident)*) => { $(pub struct $name;)* };
    }
    impostors!(Option Some None Result Ok Err Default Into From Clone Copy Debug Iterator Sized);
    impostors!(Lexer Lexicon Filter FilterResult Skip Tables Keywords Mode Then);
    impostors!(bool char str u8 u16 u32 u64 usize source lex at text start action);

    pub mod core {}
    pub mod std {}
    pub mod lexgen_runtime {}

    /// Offers a method under every name that generated code might call on a value.
    pub trait Greedy: ::core::marker::Sized {
        fn len(self) {}
        fn into(self) {}
        fn slice(self) {}
        fn find(self) {}
        fn index(self) {}
        fn is(self) {}
        fn or(self) {}
        fn outcome(self) {}
        fn kind(self) {}
        fn name(self) {}
        fn pad(self) {}
        fn unwrap(self) {}
    }
    impl<T> Greedy for T {}
}

#[allow(unused_imports, clippy::wildcard_imports)]
use self::impostors::*;

/// Variants named like associated items and like the prelude.
#[derive(
    ::lexgen_runtime::Lexer, ::core::fmt::Debug, ::core::clone::Clone, ::core::marker::Copy,
)]
#[lexer(skip r"\s+", modes(Ok, None, FIRST), error((), |_| ()), kind = Kind)]
pub enum Token<'s> {
    /// A keyword.
    #[token("error")]
    Error,
    /// A keyword.
    #[token("source", ignore(case))]
    Source,
    /// A lookahead.
    #[regex(r"[0-9]+(?=\.)", max_len = 3)]
    Extras,
    /// A push.
    #[token("(", then = push(None))]
    None,
    /// A pop.
    #[token(")", |_| true, mode = [None, FIRST], then = pop)]
    Ok,
    /// The lexeme.
    #[regex(r"\p{L}+")]
    Some(&'s ::core::primitive::str),
    /// A value.
    #[regex(r"/\*(?s:.)*?\*/", |lexer| lexer.span().end)]
    #[token("/", |_| 0)]
    Err(::core::primitive::usize),
}

/// Bytes, by the tables alone.
#[derive(
    ::lexgen_runtime::Lexer, ::core::fmt::Debug, ::core::clone::Clone, ::core::marker::Copy,
)]
#[lexer(utf8 = false, optimize = size)]
pub enum Bytes {
    /// Any one.
    #[regex(b"(?s).")]
    Byte,
    /// Fields and a closer.
    #[regex("<(?<tag>a+)(?<rest>a*)", until = r"\k<tag>[0-9]+")]
    Tagged {
        /// A parsed group.
        rest: ::core::option::Option<::core::primitive::char>,
    },
}

#[test]
fn tokens_are_found_among_impostors() {
    let mut lexer = Token::lexer("error SOURCE é /* */ () 1.");
    let mut next = || ::core::iter::Iterator::next(&mut lexer).unwrap().unwrap();
    ::core::assert!(::core::matches!(
        [next(), next(), next(), next(), next(), next(), next()],
        [
            Token::Error,
            Token::Source,
            Token::Some("é"),
            Token::Err(21),
            Token::None,
            Token::Ok,
            Token::Extras
        ]
    ));
}
