//! What a buffer holds, and the ways to read it.

use std::panic::{AssertUnwindSafe, catch_unwind};

use lexgen_runtime::Lexer;
use lexgen_runtime::buffer::{LiveTokens, Tokens};

use super::{Kind, Token};
use crate::support::Rng;

#[test]
fn a_buffer_holds_what_the_iterator_gives_and_borrows_nothing() {
    let text = String::from("ab 7 ? 300");
    let tokens = Tokens::new(Token::lexer(&text));
    drop(text);
    let expected =
        [(Ok(Kind::Name), 0..2), (Ok(Kind::Byte), 3..4), (Err(()), 5..6), (Err(()), 7..10)];
    assert_eq!(tokens.iter().collect::<Vec<_>>(), expected);
    assert_eq!((tokens.len(), tokens.get(1), tokens.get(4)), (4, Some(expected[1].clone()), None));
    assert_eq!([1, 2, 9, 10].map(|at| tokens.index_at(at)), [Some(0), None, Some(3), None]);
    assert_eq!(format!("{:?}", Tokens::new(Token::lexer("a"))), "[(Ok(Name), 0..1)]");
    assert!(Tokens::new(Token::lexer(" ")).is_empty());
}

#[test]
fn buffers_are_equal_if_their_kinds_and_spans_are() {
    let equals_first = |text| Tokens::new(Token::lexer("a 1")) == Tokens::new(Token::lexer(text));
    assert_eq!(["b 2 ", "a b", "a  1", "a 1 a"].map(equals_first), [true, false, false, false]);
}

#[test]
fn every_way_of_reading_every_buffer_agrees_across_segments() {
    let text = ("ab 1? ".repeat(9000) + &"x".repeat(70_000) + " ").repeat(2);
    let kinds =
        Token::lexer(&text).spanned().map(|(token, span)| (token.map(|it| it.kind()), span));
    let expected: Vec<_> = kinds.collect();
    let mut owners = vec![None; text.len() + 2];
    for (index, (_, span)) in expected.iter().enumerate() {
        owners[span.clone()].fill(Some(index));
    }
    macro_rules! check {
        ($buffer:expr) => {
            let buffer = $buffer.clone();
            assert!(buffer.iter().eq(expected.iter().cloned()));
            assert!(buffer.iter().rev().step_by(7).eq(expected.iter().cloned().rev().step_by(7)));
            assert_eq!(buffer.iter().skip(5000).len(), expected.len() - 5000);
            assert!((0..=expected.len()).all(|at| buffer.get(at) == expected.get(at).cloned()));
            assert!((0..owners.len()).step_by(5).all(|at| buffer.index_at(at) == owners[at]));
            assert_eq!((buffer.get(usize::MAX), buffer.index_at(usize::MAX)), (None, None));
        };
    }
    check!(Tokens::new(Token::lexer(&text)));
    check!(Tokens::__in_pieces(Token::lexer(&text), 20_000));
    check!(LiveTokens::new(Token::lexer(&text)));
}

#[test]
fn a_buffer_takes_what_its_lexer_has_left() {
    let mut lex = Lexer::<Token>::new_partial("a b c");
    lex.next();
    assert!(Tokens::new(lex.clone()).iter().eq([(Ok(Kind::Name), 2..3)]));
    assert!(LiveTokens::new(lex).iter().eq([(Ok(Kind::Name), 2..3)]));
}

#[test]
fn a_callback_that_panics_leaves_a_whole_buffer() {
    #[derive(Lexer, Debug, PartialEq)]
    enum Fragile {
        #[regex("[a!]", |lex| assert_ne!(lex.slice(), "!"))]
        A,
    }
    let (mut tokens, text) = (Tokens::new(Fragile::lexer("aaa")), "a".repeat(5000) + "!");
    assert!(catch_unwind(AssertUnwindSafe(|| tokens.refill(Fragile::lexer(&text)))).is_err());
    assert!(tokens.iter().eq(Fragile::lexer(&text).spanned().take(tokens.len())));

    let mut live = LiveTokens::new(Fragile::lexer("aaa"));
    assert!(
        catch_unwind(AssertUnwindSafe(|| live.relex(Fragile::lexer("aaa!"), 3..3, 1))).is_err()
    );
    assert_eq!(live.relex(Fragile::lexer("aa"), 2..3, 0).removed, 1);
}

/// Such text is lexed in lanes.
#[test]
fn a_long_text_without_any_order_is_lexed_alike_in_every_buffer() {
    let pieces = ["ab", " ", "\n", "7", "300", ",", ":", "/", "*", "\"é\"", "/* \" */", "é", "  "];
    let mut rng = Rng::new(4);
    let text: String = (0..150_000).map(|_| pieces[rng.below(13).min(rng.below(13))]).collect();
    let expected =
        || Token::lexer(&text).spanned().map(|(it, span)| (it.map(|it| it.kind()), span));
    assert!(Tokens::new(Token::lexer(&text)).iter().eq(expected()));
    assert!(Tokens::parallel(Token::lexer(&text)).iter().eq(expected()));
    assert!(LiveTokens::new(Token::lexer(&text)).iter().eq(expected()));
}

/// The linker may fold their tables into one.
#[test]
fn lexers_that_differ_only_in_their_actions_keep_their_own_tokens_in_lanes() {
    macro_rules! check {
        ($($option:tt)*) => {{
            #[derive(Lexer, Clone, Copy, Debug, PartialEq)]
            #[lexer(skip " +", optimize = size)]
            enum Twin {
                #[regex("[a-z]+")]
                Word,
                #[regex("[0-9]+", $($option)*)]
                Number,
            }
            let text = "a 12 bc 3 ".repeat(5000);
            assert!(Tokens::new(Twin::lexer(&text)).iter().eq(Twin::lexer(&text).spanned()));
        }};
    }
    check!();
    check!(max_len = 1);
    check!(|lex| lex.slice() == "12");
}
