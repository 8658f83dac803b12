//! The shapes of token types, extras and readers that a stream takes.

use std::rc::Rc;
use std::{io, thread};

use lexgen_runtime::{Lexer, Stream};

use super::{Token, drain};
use crate::support::MockReader;

#[test]
fn a_stream_can_move_to_another_thread_between_tokens() {
    #[derive(Lexer)]
    enum Pair {
        #[regex(".", |lex| lex.bump(1))]
        Two,
    }
    let mut stream = Stream::<Pair, _>::new(&b"abcd"[..]).with_buffer_size(1);
    stream.next();
    assert_eq!(thread::spawn(|| drain(stream)).join().unwrap(), ["cd"]);
}

#[test]
fn a_reader_need_not_be_send_or_static() {
    let text = String::from("a b");
    let reader: Box<dyn io::Read + '_> = Box::new(text.as_bytes());
    assert_eq!(drain(Stream::<Token, _>::new(reader)), ["a", "b"]);
}

#[test]
fn extras_may_borrow_from_elsewhere_and_are_dropped_with_the_stream() {
    #[derive(Lexer)]
    #[lexer(lifetime = none, extras = (&'a mut Vec<String>, Rc<()>), skip " ")]
    enum Interned<'a> {
        #[regex("[a-z]+", |lex| lex.extras.0.push(lex.slice().into()))]
        Name,
        #[token("!", |_| "bang")]
        Bang(&'a str),
    }
    let (mut names, counted) = (Vec::new(), Rc::new(()));
    let mut stream =
        Stream::<Interned, _>::with_extras(&b"! a b"[..], (&mut names, counted.clone()));
    assert!(matches!(stream.next(), Some(Ok(Ok(Interned::Bang("bang"))))));
    stream.extras_mut().0.push("first".into());
    drain(stream);
    assert_eq!((names.join(" "), Rc::strong_count(&counted)), ("first a b".into(), 1));
}

#[test]
fn errors_may_borrow_and_payloads_may_be_generic() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(error(&'s str, |lex| lex.slice()))]
    enum Generic<'s, N: std::str::FromStr> {
        #[regex("[0-9]+", |lex| lex.slice().parse::<N>().ok())]
        Number(N),
        #[regex("[a-z]+")]
        Word(&'s str),
    }
    let mut stream = Stream::<Generic<u8>, _>::new(MockReader::chunks("12ab?", 1));
    assert_eq!(stream.next().unwrap().unwrap(), Ok(Generic::Number(12)));
    assert_eq!(stream.next().unwrap().unwrap(), Ok(Generic::Word("ab")));
    assert_eq!(stream.next().unwrap().unwrap(), Err("?"));
}

#[derive(Lexer)]
#[lexer(modes(Code, Text))]
enum Quoted {
    #[token("'", then = push(Text))]
    Open,
    #[regex("[a-z]+", mode = Text)]
    Letters,
}

#[test]
fn a_parser_can_change_the_mode_of_a_stream() {
    let mut stream = Stream::<Quoted, _>::new(MockReader::chunks("ab", 1));
    assert!(!stream.pop_mode() && stream.push_mode(QuotedMode::Text));
    assert_eq!(stream.mode(), QuotedMode::Text);
    assert_eq!(drain(stream), ["ab", "!"]);
}

#[test]
fn a_mode_that_invalid_utf8_leaves_open_is_not_blamed() {
    let seen = drain(Stream::<Quoted, _>::new(&b"'ab\xFF"[..]));
    assert_eq!(seen, ["'", "ab", "<invalid UTF-8 at 1:4 (byte 3)>"]);
}
