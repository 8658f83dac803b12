//! `#[lexer(end)]`.

use lexgen_runtime::stream::Feed;
use lexgen_runtime::{Lexer, Stream, StreamError};

#[derive(Lexer, Debug, PartialEq, Clone, Copy)]
#[lexer(modes(Code), skip " ")]
enum Token {
    #[token("(", then = push(Code))]
    Open,
    #[token("x")]
    X,
    #[lexer(end)]
    End,
}

#[test]
fn it_comes_once_with_an_empty_span_after_the_skips() {
    let mut lex = Token::lexer("x  ").spanned();
    assert_eq!(lex.by_ref().collect::<Vec<_>>(), [(Ok(Token::X), 0..1), (Ok(Token::End), 3..3)]);
    assert_eq!(lex.next(), None);
}

#[test]
fn it_follows_the_error_for_an_open_mode_also_in_a_resumed_lexer() {
    let mut lex = Token::lexer("(");
    assert_eq!(lex.nth(1), Some(Err(())));
    let between = lex.save_state();
    assert_eq!((lex.next(), lex.diagnose()), (Some(Ok(Token::End)), None));
    assert_ne!(lex.save_state(), between);
    assert_eq!(lex.next(), None);

    lex.resume(1, &between);
    assert_eq!(lex.collect::<Vec<_>>(), [Ok(Token::End)]);
}

#[test]
fn it_never_comes_while_more_text_may() {
    assert_eq!(Lexer::<Token>::new_partial("x ").collect::<Vec<_>>(), [Ok(Token::X)]);

    let mut feed = Feed::<Token>::new();
    assert!(feed.next().is_none());
    feed.finish();
    assert_eq!(feed.next().unwrap().unwrap(), Ok(Token::End));
    assert!(feed.next().is_none());
}

#[test]
fn a_stream_that_breaks_off_has_no_end() {
    let mut stream = Stream::<Token, _>::new(&b"x\xFF"[..]);
    assert_eq!(stream.next().unwrap().unwrap(), Ok(Token::X));
    assert!(matches!(stream.next(), Some(Err(StreamError::InvalidUtf8 { .. }))));
    assert!(stream.next().is_none());
}

#[test]
fn peeking_does_not_use_it_up_and_morphing_renews_it() {
    let mut lex = Token::lexer("");
    assert_eq!(lex.peek(), Some((Ok(Token::End), 0..0)));
    assert_eq!((lex.next(), lex.next()), (Some(Ok(Token::End)), None));
    assert_eq!(lex.morph::<Token>().collect::<Vec<_>>(), [Ok(Token::End)]);
}

#[test]
fn a_callback_fills_its_payload() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(extras = usize, skip("\n", |lex| lex.extras += 1))]
    enum Lines {
        #[lexer(end(|lex| lex.extras))]
        Count(usize),
    }

    assert_eq!(Lines::lexer("\n\n").collect::<Vec<_>>(), [Ok(Lines::Count(2))]);
}
