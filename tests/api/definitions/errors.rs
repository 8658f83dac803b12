//! Error types, and the callbacks that make errors.

use lexgen_runtime::{Lexer, Span};

use super::lex;

#[derive(Clone, Debug, Default, PartialEq)]
struct Stray<'s>(&'s str);

impl<'s> From<&'s str> for Stray<'s> {
    fn from(text: &'s str) -> Self {
        Self(text)
    }
}

#[test]
fn the_error_callback_makes_every_error_that_no_rule_gave() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(error(Option<Span>, |lex| lex.span()))]
    enum Token {
        #[token("a", |_| false)]
        #[token("b", |_| None)]
        #[token("c", |_| Err::<(), _>(9..9))]
        #[regex("d+", max_len = 1)]
        Letter,
    }
    assert_eq!(lex::<Token>("?abcdd"), [0..1, 1..2, 2..3, 9..9, 4..6].map(Some).map(Err));
}

#[test]
fn an_error_may_borrow_from_the_source() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(error(Stray<'s>, callback = stray))]
    enum Plain {
        #[token("a")]
        A,
    }
    fn stray<'s>(lex: &mut Lexer<'s, Plain>) -> &'s str {
        lex.slice()
    }
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(error(Stray<'a>, |lex| lex.slice()))]
    enum Borrowing<'a> {
        #[token("a")]
        A(&'a str),
    }
    assert_eq!(lex::<Plain>("aé"), [Ok(Plain::A), Err(Stray("é"))]);
    assert_eq!(lex::<Borrowing>("aé"), [Ok(Borrowing::A("a")), Err(Stray("é"))]);
}

#[test]
fn the_error_callback_may_take_more_text() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(error((), |lex| lex.bump(lex.remainder().find(';').unwrap_or(0))))]
    enum Token {
        #[token(";")]
        End,
    }
    assert_eq!(
        Vec::from_iter(Token::lexer("abc;").spanned()),
        [(Err(()), 0..3), (Ok(Token::End), 3..4)]
    );
}

#[test]
fn without_a_callback_an_error_is_the_default_of_its_type() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(error(String))]
    enum Token {
        #[token("a", |_| Err::<(), _>("own"))]
        A,
    }
    assert_eq!(lex::<Token>("?a"), [Err(String::new()), Err("own".into())]);
}
