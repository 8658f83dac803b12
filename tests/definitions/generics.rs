//! Enums with lifetimes, type parameters and constants.

use std::collections::HashMap;
use std::marker::PhantomData;
use std::str::FromStr;

use lexgen_runtime::{Lexer, Lexicon};

use crate::tokens;

#[test]
fn a_fixed_type_may_borrow_from_the_source() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(type S = &str, type N = u64)]
    enum Token<S, N> {
        #[regex("[a-z]+")]
        Word(S),
        #[regex("[0-9]+", |lex| lex.slice().parse().ok())]
        Number(N),
    }
    let source = String::from("ab12");
    assert_eq!(
        Vec::from_iter(Token::lexer(&source)),
        [Ok(Token::Word("ab")), Ok(Token::Number(12))]
    );
}

#[test]
fn a_parameter_that_is_not_fixed_stays_generic() {
    #[derive(Lexer, Debug, PartialEq)]
    enum Token<'s, N: FromStr = u8, const WIDTH: usize = 2>
    where
        N: Copy,
    {
        #[regex("[0-9]+", |lex| lex.slice().parse().ok().map(|n| [n; WIDTH]))]
        Number([N; WIDTH]),
        #[regex("[a-z]+")]
        Word(&'s str),
    }
    assert_eq!(tokens::<Token>("7a"), [Token::Number([7, 7]), Token::Word("a")]);
    assert_eq!(Token::<f32, 1>::lexer("7").next(), Some(Ok(Token::Number([7.0]))));
}

#[test]
fn a_fixed_parameter_is_replaced_only_where_it_is_meant() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(type Error = u8, extras = (Error, std::fmt::Error))]
    enum Token<Error> {
        #[token("a", |lex| lex.extras.0)]
        A(Error),
    }
    assert_eq!(tokens::<Token<u8>>("a"), [Token::A(0)]);
}

#[test]
fn of_several_lifetimes_one_is_the_sources() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(lifetime = 'text, extras = &'names HashMap<u8, String>)]
    enum Token<'names, 'text: 'names> {
        #[regex("[0-9]", |lex| lex.extras.get(&lex.slice().parse().ok()?).map(String::as_str))]
        Name(&'names str),
        #[regex("[a-z]+")]
        Word(&'text str),
    }
    let names = HashMap::from([(1, String::from("one"))]);
    assert_eq!(
        Vec::from_iter(Token::lexer_with_extras("1ab2", &names)),
        [Ok(Token::Name("one")), Ok(Token::Word("ab")), Err(())]
    );
}

#[test]
fn with_no_lifetime_of_the_source_tokens_outlive_it() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(lifetime = none, type T = &'static str)]
    enum Token<'s, T> {
        #[token("a", |_| "first")]
        A(&'s str),
        #[token("b", |_| "second")]
        B(T),
    }
    let kept: Vec<Token<'static, _>> = Token::lexer(&String::from("ab")).flatten().collect();
    assert_eq!(kept, [Token::A("first"), Token::B("second")]);
}

#[test]
fn the_source_is_s_in_an_option_whatever_the_enum_calls_it() {
    #[derive(Lexer)]
    #[lexer(extras = Box<dyn Fn(&str) -> bool + 's>)]
    enum Token<'a> {
        #[regex("[a-z]", |lex| (lex.extras)(lex.slice()).then_some(PhantomData))]
        Letter(PhantomData<&'a ()>),
    }
    let allowed = String::from("ab");
    let lex = Token::lexer_with_extras("abc", Box::new(|letter| allowed.contains(letter)));
    assert_eq!(lex.flatten().count(), 2);
}

#[test]
#[deny(unused_parens)]
fn a_type_may_stand_in_parentheses() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(extras = (HashMap<u8, u8>))]
    enum Token {
        #[token("a", |lex| lex.extras.is_empty())]
        A,
    }
    assert_eq!(tokens::<Token>("a"), [Token::A]);
}
