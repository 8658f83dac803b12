//! Text that is pushed.

use lexgen_runtime::stream::Feed;
use lexgen_runtime::{Lexer, StreamError};

use super::Token;

#[test]
fn bytes_pushed_in_pieces_give_the_tokens_of_the_whole_text() {
    let text = "çà et /* là */ ? 日本語";
    let whole: Vec<_> = Token::lexer(text).spanned().map(|item| format!("{item:?}")).collect();
    for size in 1..8 {
        let (mut feed, mut tokens) = (Feed::<Token>::new(), Vec::new());
        for piece in text.as_bytes().chunks(size).map(Some).chain([None]) {
            match piece {
                Some(piece) => feed.push(piece),
                None => feed.finish(),
            }
            while let Some(item) = feed.next_located() {
                tokens.push(item.map(|(token, span, _)| format!("{:?}", (token, span))).unwrap());
            }
        }
        assert_eq!(tokens, whole);
    }
}

#[test]
fn an_empty_push_does_not_end_the_input_nor_does_a_push_move_the_lexeme() {
    let mut feed = Feed::<Token>::new();
    feed.push(b"a b");
    feed.push(b"");
    feed.next();
    feed.push(&[b'c'; 100_000]);
    assert_eq!(feed.slice(), "a");
    assert!(feed.next().is_none());
}

#[test]
fn a_character_cut_short_by_the_end_and_a_lexeme_past_the_limit_are_errors() {
    let mut feed = Feed::<Token>::new();
    feed.push(b"\xC3");
    assert!(feed.next().is_none());
    feed.finish();
    assert!(matches!(feed.next(), Some(Err(StreamError::InvalidUtf8 { offset: 0, .. }))));

    let mut feed = Feed::<Token>::new().with_limit(3);
    feed.push(b"abcd");
    assert!(matches!(feed.next(), Some(Err(StreamError::TooLong { limit: 3, .. }))));
    feed.push(b" a ");
    assert!(feed.next().is_none());
}

#[test]
#[should_panic = "after `finish`"]
fn text_pushed_after_the_end_is_not_lost_in_silence() {
    let mut feed = Feed::<Token>::new();
    feed.finish();
    feed.push(b"a");
}

#[test]
fn a_callback_runs_again_only_once_its_text_has_come() {
    #[derive(Lexer)]
    #[lexer(extras = usize)]
    enum Counted {
        #[token("!", |lex| { lex.extras += 1; lex.bump(100) })]
        Hundred,
    }
    let mut feed = Feed::<Counted>::new();
    for _ in 0..100 {
        feed.push(b"!");
        assert!(feed.next().is_none());
    }
    feed.push(b"!");
    assert!(matches!(feed.next(), Some(Ok(Ok(Counted::Hundred)))));
    assert_eq!((feed.span(), *feed.extras()), (0..101, 2));
}

#[test]
fn a_callback_that_asks_whether_text_was_missing_changes_the_extras_once() {
    #[derive(Lexer)]
    #[lexer(extras = Vec<String>)]
    enum Heredoc {
        #[token("r", |lex| { let rest = lex.remainder(); keep(lex, rest) })]
        #[token("a", |lex| { let rest = lex.ahead(5); keep(lex, rest) })]
        #[token("c", |lex| { let rest = lex.clone().remainder(); keep(lex, rest) })]
        Body,
    }
    fn keep(lex: &mut Lexer<Heredoc>, rest: &str) -> Option<()> {
        let (body, _) = rest.split_once(';')?;
        lex.bump(body.len() + 1);
        (!lex.text_was_missing()).then(|| lex.extras.push(body.into()))
    }
    for text in ["r1;r22;r333;", "a1;a22;a333;", "c1;c22;c333;"] {
        for size in 1..=text.len() {
            let (mut feed, mut count) = (Feed::<Heredoc>::new(), 0);
            for piece in text.as_bytes().chunks(size).map(Some).chain([None]) {
                match piece {
                    Some(piece) => feed.push(piece),
                    None => feed.finish(),
                }
                count += std::iter::from_fn(|| feed.next()?.ok()?.ok()).count();
            }
            assert_eq!((count, feed.extras().join(" ")), (3, "1 22 333".into()), "{text}, {size}");
        }
    }
}
