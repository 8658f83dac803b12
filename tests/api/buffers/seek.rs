//! Going from a buffer back to a lexer, for a payload or a diagnostic.

use std::cell::Cell;

use lexgen_runtime::Lexer;
use lexgen_runtime::buffer::{LiveTokens, Tokens};

use super::{Explained, Token};

thread_local!(static RUNS: Cell<usize> = const { Cell::new(0) });

#[derive(Lexer, Debug, PartialEq)]
#[lexer(kind = Kind, modes(Code, Text), skip r"\s+", extras = usize)]
enum Quoting<'s> {
    #[regex("[0-9]+", |lex| { RUNS.set(RUNS.get() + 1); lex.extras += 1; lex.slice().parse().ok() })]
    Number(u8),
    #[token("'", then = push(Text))]
    #[token("'", mode = Text, then = pop)]
    Quote,
    #[regex("[0-9]+", mode = Text)]
    Digits(&'s str),
    #[lexer(end)]
    End,
}

/// Runs a block for each kind of buffer that the lexer can fill.
macro_rules! for_each_buffer {
    ($buffer:ident of $lexer:expr => $block:block) => {
        for $buffer in [Tokens::new($lexer), Tokens::__in_pieces($lexer, 1000)] $block
        let $buffer = LiveTokens::new($lexer);
        $block
    };
}

#[test]
fn any_token_comes_with_its_payload_or_its_diagnostic_after_few_callbacks() {
    let text = "1 '2' 999\n".repeat(2000);
    for_each_buffer!(buffer of Quoting::lexer(&text) => {
        let mut lex = Quoting::lexer(&text);
        for line in [1999, 0, 819, 820, 51, 1024] {
            RUNS.set(0);
            buffer.seek(&mut lex, 5 * line + 2);
            assert!(RUNS.get() <= 110, "{} callbacks", RUNS.get());
            assert_eq!((lex.next(), lex.span().start), (Some(Ok(Quoting::Digits("2"))), 10 * line + 3));
            assert_eq!(lex.nth(1), Some(Err(())));
            assert_eq!(lex.diagnose().unwrap().location().to_string(), format!("{}:7", line + 1));
        }
        buffer.seek(&mut lex, buffer.len());
        assert_eq!(lex.next(), None);
        buffer.seek(&mut lex, buffer.len() - 1);
        assert_eq!(lex.next(), Some(Ok(Quoting::End)));
    });
}

#[test]
fn live_tokens_restore_the_extras_and_a_lexer_without_modes_runs_no_callback() {
    let text = "1 ".repeat(500);
    let mut lex = Quoting::lexer(&text);
    LiveTokens::new(Quoting::lexer(&text)).seek(&mut lex, 300);
    assert_eq!(lex.extras, 300);

    #[derive(Lexer, Clone, Copy)]
    #[lexer(skip " ", extras = &'s mut usize)]
    enum Counting {
        #[token("1", |lex| *lex.extras += 1)]
        One,
    }
    let (mut first, mut second) = (0, 0);
    let tokens = Tokens::new(Lexer::<Counting>::with_extras(&text, &mut first));
    tokens.seek(&mut Lexer::<Counting>::with_extras(&text, &mut second), 300);
    assert_eq!((first, second), (500, 0));
}

#[test]
fn a_lexer_is_put_right_whatever_it_was_doing() {
    #[derive(Lexer, Clone, Copy, Debug, PartialEq)]
    enum Anchored {
        #[regex("(?m)^a", priority = 9)]
        First,
        #[regex("[a\n]")]
        Other,
    }
    let text = "\u{FEFF}aa\na";
    for_each_buffer!(buffer of Anchored::lexer(text) => {
        for (index, token) in [(0, Anchored::First), (1, Anchored::Other), (3, Anchored::First)] {
            let mut lex = Lexer::<Anchored>::new_partial(text);
            lex.resume(4, &Anchored::lexer("").save_state());
            buffer.seek(&mut lex, index);
            assert_eq!((lex.next(), lex.span()), (Some(Ok(token)), index + 3..index + 4));
        }
    });
}

#[test]
fn an_unclosed_mode_still_tells_where_it_was_opened() {
    let words = "a ".repeat(3000);
    let text = format!("({words}({words}(a){words}");
    for_each_buffer!(buffer of Explained::lexer(&text) => {
        for index in [0, 2000, 5000, 9000, buffer.len() - 1] {
            let mut lex = Explained::lexer(&text);
            buffer.seek(&mut lex, index);
            assert_eq!(lex.last().unwrap().unwrap_err().unwrap().opened(), Some(6001..6002));
        }
    });
}

#[test]
#[should_panic = "cannot seek token 3 of 2"]
fn an_index_past_the_end_panics() {
    Tokens::new(Token::lexer("a b")).seek(&mut Token::lexer("a b"), 3);
}

#[test]
#[should_panic = "a text of 3 bytes, and the lexer's has 4"]
fn a_lexer_on_another_text_panics() {
    LiveTokens::new(Token::lexer("a b")).seek(&mut Token::lexer("a bc"), 1);
}
