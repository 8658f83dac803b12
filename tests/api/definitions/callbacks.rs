//! Every way to write a callback, and everything that one may return.

use std::borrow::Cow;
use std::num::ParseIntError;
use std::str::FromStr;

use lexgen_runtime::{Filter, FilterResult, Lexer, Lexicon, Skip};

use super::{lex, tokens};

#[derive(Clone, Debug, Default, PartialEq)]
enum Fault {
    #[default]
    Unknown,
    Number,
    Refused,
}

impl From<ParseIntError> for Fault {
    fn from(_: ParseIntError) -> Self {
        Self::Number
    }
}

#[test]
fn a_callback_may_be_written_in_every_form() {
    #[derive(Lexer, Debug, PartialEq)]
    enum Token {
        #[token("a", |lex| lex.span().end)]
        #[token("b", |lex: &mut Lexer<Token>| -> usize { lex.span().end })]
        #[token("c", end)]
        #[token("d", Token::end)]
        #[token("e", Self::end)]
        #[token("f", callback = end, priority = 9)]
        #[token("g", priority = 9, callback = |lex| { let span = lex.span(); span.end },)]
        #[token("h", sum::<3, 5>)]
        #[token("i", move |lex| { if lex.span().end > 0 { return 9; } 0 })]
        #[token("j", |lex| Some(lex.span().last()? + 1))]
        #[token("k", priority)]
        #[token("l", constant(12))]
        #[regex("13", parse::<usize, _>)]
        End(usize),
    }
    impl Token {
        fn end(lex: &mut Lexer<Self>) -> usize {
            lex.span().end
        }
    }
    fn end(lex: &Lexer<Token>) -> usize {
        lex.span().end
    }
    fn priority(lex: &mut Lexer<Token>) -> usize {
        lex.span().end
    }
    fn sum<const A: usize, const B: usize>(_: &mut Lexer<Token>) -> usize {
        A + B
    }
    fn constant(value: usize) -> impl Fn(&mut Lexer<Token>) -> usize {
        move |_| value
    }
    fn parse<'s, N: FromStr, T: Lexicon<'s, Source = str>>(lex: &mut Lexer<'s, T>) -> Option<N> {
        lex.slice().parse().ok()
    }
    assert_eq!(tokens::<Token>("abcdefghijkl13"), Vec::from_iter((1..=13).map(Token::End)));
}

#[test]
fn a_payload_comes_from_a_value_or_any_wrapper_of_one() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(error = Fault)]
    enum Token {
        #[token("v", |_| 1)]
        #[regex("o[0-9]+", |lex| lex.slice()[1..].parse().ok())]
        #[regex("r[0-9]+", |lex| lex.slice()[1..].parse())]
        #[token("e", |_| Err(Fault::Refused))]
        #[token("f+", |_| Filter::Emit(4))]
        #[token("f-", |_| Filter::Skip)]
        #[token("g+", |_| FilterResult::<_, Fault>::Emit(5))]
        #[token("g-", |_| FilterResult::<_, Fault>::Skip)]
        #[token("g!", |_| FilterResult::Error(Fault::Refused))]
        Byte(u8),
    }
    assert_eq!(tokens::<Token>("vo2r3f+f-g-g+"), [1, 2, 3, 4, 5].map(Token::Byte));
    assert_eq!(
        lex::<Token>("o256r256eg!"),
        [Fault::Unknown, Fault::Number, Fault::Refused, Fault::Refused].map(Err)
    );
}

#[test]
fn a_variant_without_a_payload_takes_every_verdict() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(error = Fault)]
    enum Token {
        #[token("a", |_| ())]
        #[token("b", |_| true)]
        #[token("c", |_| Some(()))]
        #[token("d", |_| Ok::<_, Fault>(()))]
        #[token("e", |_| Filter::Emit(()))]
        #[token("f", |_| FilterResult::<_, Fault>::Emit(()))]
        #[token("g", |_| Token::Other)]
        #[token("h", |_| Ok::<_, Fault>(Token::Other))]
        #[token("i", |_| Filter::Emit(Token::Other))]
        #[token("j", |_| FilterResult::<_, Fault>::Emit(Token::Other))]
        #[token("k", |_| Skip)]
        #[token("l", lexgen_runtime::skip)]
        #[token("m", |_| Ok::<_, Fault>(Skip))]
        #[token("n", |_| Filter::<()>::Skip)]
        #[token("o", |_| FilterResult::<Token, Fault>::Skip)]
        #[token("p", |_| false)]
        #[token("q", |_| None)]
        #[token("r", |_| Err::<(), _>(Fault::Refused))]
        #[token("s", |lex| lex.slice().parse::<u8>().map(|_| Skip))]
        #[token("t", |_| FilterResult::<Token, _>::Error(Fault::Refused))]
        Own,
        Other,
    }
    assert_eq!(tokens::<Token>("abcdef"), [const { Token::Own }; 6]);
    assert_eq!(tokens::<Token>("ghij"), [const { Token::Other }; 4]);
    assert_eq!(tokens::<Token>("klmno"), []);
    assert_eq!(
        lex::<Token>("pqrst"),
        [Fault::Unknown, Fault::Unknown, Fault::Refused, Fault::Number, Fault::Refused].map(Err)
    );
}

#[test]
fn a_payload_that_looks_like_a_verdict_is_kept_as_it_is() {
    #[derive(Lexer, Debug, PartialEq)]
    enum Token {
        #[token("a", |_| false)]
        Bool(bool),
        #[token("b", |_| None::<u8>)]
        #[token("c", |_| Some(Some(1)))]
        Maybe(Option<u8>),
        #[token("d", |_| "x".parse::<u8>().map_err(drop))]
        Parsed(Result<u8, ()>),
        #[token("e", |_| ())]
        #[token("f", |_| true)]
        Unit(()),
    }
    use Token::*;
    assert_eq!(
        tokens::<Token>("abcdef"),
        [Bool(false), Maybe(None), Maybe(Some(1)), Parsed(Err(())), Unit(()), Unit(())]
    );
}

#[test]
fn a_payload_may_borrow_from_the_source() {
    type Text<'t> = &'t str;
    #[derive(Lexer, Debug, PartialEq)]
    enum Token<'source> {
        #[regex("[a-z]+")]
        Word(&'source str),
        #[regex("[0-9]+")]
        Aliased(Text<'source>),
        #[regex("'[^']*'", inside)]
        Quoted(&'source str),
        #[regex("[A-Z]+", |lex| Cow::Borrowed(lex.slice()))]
        Upper(Cow<'source, str>),
    }
    fn inside<'s>(lex: &mut Lexer<'s, Token<'s>>) -> &'s str {
        lex.slice().trim_matches('\'')
    }
    use Token::*;
    assert_eq!(
        tokens::<Token>(&String::from("ab12'c'D")),
        [Word("ab"), Aliased("12"), Quoted("c"), Upper("D".into())]
    );
}

#[test]
fn a_skip_runs_its_callback_and_may_fail() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(extras = u32, error = Fault)]
    #[lexer(skip("\n", |lex| lex.extras += 1), skip(" ", callback = |_| Skip))]
    #[lexer(skip("#[0-9]+", |lex| lex.slice()[1..].parse().map(|line| lex.extras = line)))]
    #[lexer(skip("rem", |_| Ok::<_, Fault>(Skip), priority = 9, ignore(case)))]
    enum Token {
        #[regex("[a-z]+", |lex| lex.extras)]
        Line(u32),
    }
    assert_eq!(
        lex::<Token>("a\n b#7 rem REM c#99999999999"),
        [Ok(Token::Line(0)), Ok(Token::Line(1)), Ok(Token::Line(7)), Err(Fault::Number)]
    );
}

#[test]
fn a_callback_may_lengthen_its_lexeme_whatever_it_returns() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(skip("#", |lex| lex.bump(1)))]
    enum Token {
        #[token("<", |lex| lex.remainder().find('>').map(|end| lex.bump(end + 1)))]
        Tag,
        #[token("!", |lex| { lex.bump(1); false })]
        Never,
    }
    assert_eq!(
        Vec::from_iter(Token::lexer("#<<é>!<<").spanned()),
        [(Ok(Token::Tag), 2..6), (Err(()), 6..8), (Err(()), 8..9)]
    );
}

#[test]
fn a_callback_may_read_the_next_token_itself() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(skip " +")]
    enum Token {
        #[token("#;", |lex| { lex.next(); Skip })]
        #[token("a")]
        A,
        #[token("b")]
        B,
    }
    assert_eq!(tokens::<Token>("a #; a b"), [Token::A, Token::B]);
}

#[test]
fn a_million_skipping_callbacks_need_no_stack() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(skip(" ", |_| ()))]
    enum Token {
        #[token("-", lexgen_runtime::skip)]
        #[token("a")]
        A,
    }
    assert_eq!(tokens::<Token>(&(" -".repeat(500_000) + "a")), [Token::A]);
}
