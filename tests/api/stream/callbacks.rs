//! Callbacks that look past their lexeme.

use std::cell::Cell;
use std::io::ErrorKind;

use lexgen_runtime::{Lexer, Skip, Span, Stream, StreamError, Streamable};

use super::drain;
use crate::support::MockReader;

#[derive(Clone, Debug, Default, PartialEq)]
struct Fault(Span);

#[derive(Lexer, Clone, Debug, PartialEq)]
#[lexer(extras = usize, skip " ", skip("#", comment), error(Fault, recover))]
enum Token<'s> {
    #[token("<", raw)]
    Raw((&'s str, &'s str)),
    #[regex("[0-9]:", |lex| lex.bump(usize::from(lex.slice().as_bytes()[0] - b'0')))]
    Counted,
    #[regex("[a-z]+", |lex| (lex.span(), lex.ahead(1) == "("))]
    Name((Span, bool)),
    #[token("[", nested)]
    Nested,
    #[token("@", |lex| lex.source().len())]
    Whole(usize),
    #[token("~", |lex| lex.next().is_some())]
    Recursive,
    #[token("(")]
    Open,
}

/// Keeps a slice from before the buffer grew.
fn raw<'s>(lex: &mut Lexer<'s, Token<'s>>) -> Option<(&'s str, &'s str)> {
    lex.extras += 1;
    let (opening, rest) = (lex.slice(), lex.remainder());
    let len = rest.find('>')?;
    lex.bump(len + 1);
    Some((opening, &rest[..len]))
}

fn comment<'s>(lex: &mut Lexer<'s, Token<'s>>) -> Skip {
    let rest = lex.remainder();
    lex.bump(rest.find('\n').map_or(rest.len(), |len| len + 1));
    Skip
}

fn recover<'s>(lex: &mut Lexer<'s, Token<'s>>) -> Fault {
    while lex.ahead(1) == "?" {
        lex.bump(1);
    }
    Fault(lex.span())
}

fn nested<'s>(lex: &mut Lexer<'s, Token<'s>>) {
    #[derive(Lexer, PartialEq)]
    #[lexer(extras = usize)]
    enum Inner {
        #[token("]")]
        Close,
        #[regex("[a-z]", |lex| lex.extras += 1)]
        Letter,
    }
    let mut inner = lex.clone().morph::<Inner>();
    inner.find(|token| *token == Ok(Inner::Close));
    *lex = inner.morph();
}

#[test]
fn callbacks_run_once_and_see_what_they_would_in_the_whole_text() {
    let unit = format!("f(x <é{}> 3:abc# note\n??? [a b] ", "-".repeat(700));
    let text = unit.repeat(12) + "< #";
    for size in [1, 3, 100, 100_000] {
        let mut stream =
            Stream::<Token, _>::new(text.as_bytes()).with_buffer_size(size).with_limit(800);
        let mut lex = Token::lexer(&text);
        while let Some(item) = stream.next() {
            assert_eq!(Some(item.unwrap()), lex.next());
            assert_eq!((stream.span(), stream.location()), (lex.span(), lex.location()));
            assert_eq!(*stream.extras(), lex.extras);
        }
        assert_eq!(lex.next(), None);
    }
}

#[test]
fn ahead_and_bump_wait_for_no_more_than_they_need() {
    let reads = Cell::new(0);
    let mut stream =
        Stream::<Token, _>::new(MockReader::chunks("2:abf( and more", 1).counting(&reads));
    assert_eq!((stream.next().unwrap().unwrap(), reads.get()), (Ok(Token::Counted), 4));
    assert_eq!((stream.next().unwrap().unwrap(), reads.get()), (Ok(Token::Name((4..5, true))), 6));
}

#[test]
fn a_callback_that_passes_the_limit_gives_an_error_and_no_shortened_token() {
    for text in ["( # a long comment\n(", "( 9:abcdefghi (", "( ?????????? ("] {
        for size in [1, 100] {
            let seen = drain(Stream::<Token, _>::new(MockReader::chunks(text, size)).with_limit(6));
            assert_eq!(
                seen,
                ["(", "<the lexeme at 1:3 is longer than the limit of 6 bytes>"],
                "{text}"
            );
        }
    }
}

#[test]
fn a_callback_that_may_have_missed_text_gives_an_error_and_the_stream_goes_on() {
    let far = " ".repeat(2000);
    let cases =
        [("<      (".into(), 6), (far + "@(", 9000), ("9:a".into(), 9), ("[      (".into(), 6)];
    for ((text, limit), rest) in cases.into_iter().zip([1, 1, 0, 1]) {
        let stream = Stream::<Token, _>::new(text.as_bytes()).with_limit(limit).with_buffer_size(1);
        let seen = drain(stream);
        assert!(seen[0].contains("may need text that the stream does not hold"), "{seen:?}");
        assert_eq!(seen[1..], ["("; 1][..rest]);
    }
}

#[test]
fn source_is_the_whole_input_while_none_has_been_dropped() {
    let mut stream = Stream::<Token, _>::new(MockReader::chunks(" @ (", 1));
    assert_eq!(stream.next().unwrap().unwrap(), Ok(Token::Whole(4)));
}

#[test]
fn a_read_that_fails_under_a_callback_loses_no_token() {
    let failure = Err(ErrorKind::TimedOut);
    for (first, second, token) in
        [("( <a", "b> (", "<ab>"), ("( 2:a", "b (", "2:ab"), ("( #a", "b\n((", "(")]
    {
        let script = MockReader::script([Ok(first.as_bytes()), failure, Ok(second.as_bytes())]);
        assert_eq!(drain(Stream::<Token, _>::new(script)), ["(", "<timed out>", token, "("]);
    }
}

/// Each item with its span, from a stream and from memory.
fn both<T>(text: &'static str, size: usize) -> [Vec<(bool, Span)>; 2]
where
    T: Streamable<Source = str, Extras: Default>,
{
    let (mut stream, mut streamed) =
        (Stream::<T, _>::new(MockReader::chunks(text, size)), Vec::new());
    while let Some(item) = stream.next_located() {
        streamed.push(item.map(|(token, span, _)| (token.is_ok(), span)).unwrap());
    }
    [streamed, T::lexer(text).spanned().map(|(token, span)| (token.is_ok(), span)).collect()]
}

#[test]
fn a_callback_may_lex_on_whatever_the_size_of_the_reads() {
    for size in 1..12 {
        let [streamed, whole] = both::<Token>("~( ~ name( ~~~( ~", size);
        assert_eq!(streamed, whole);
    }
}

#[test]
fn a_lexer_that_a_callback_puts_in_place_goes_on_as_in_memory() {
    #[derive(Lexer)]
    #[lexer(skip " ")]
    enum Replacing {
        #[regex("[a-z]+")]
        Word,
        #[token("!", |lex| *lex = Lexer::new(lex.remainder()))]
        Restart,
        #[token("<", |lex| *lex = Lexer::new("some other text"))]
        Include,
    }
    for text in ["a b ! cc dd ! e", "a < b c"] {
        for size in 1..8 {
            let [streamed, whole] = both::<Replacing>(text, size);
            assert_eq!(streamed, whole);
        }
    }
    let script = MockReader::script([Ok(&b"a ! b"[..]), Err(ErrorKind::TimedOut), Ok(b"c")]);
    assert_eq!(drain(Stream::<Replacing, _>::new(script)), ["a", "<timed out>", "", "bc"]);
    let seen = drain(Stream::<Replacing, _>::new(&b"! a b c d"[..]).with_limit(4));
    assert!(seen[0].contains("may need text"), "{seen:?}");
    assert_eq!(seen[1..], ["a", "b", "c", "d"]);
}

#[test]
fn a_peek_waits_for_the_next_token_alone() {
    #[derive(Lexer, Debug, PartialEq)]
    enum Peeking {
        #[token("a", |lex| lex.peek().is_some())]
        A,
        #[token("b")]
        B,
    }
    let reads = Cell::new(0);
    let mut stream = Stream::<Peeking, _>::new(MockReader::chunks("abbbb", 1).counting(&reads));
    assert_eq!((stream.next().unwrap().unwrap(), reads.get()), (Ok(Peeking::A), 2));
}

#[test]
fn a_callback_that_gives_up_at_a_bad_byte_lets_none_of_its_text_become_tokens() {
    for size in [1, 100] {
        let seen = drain(Stream::<Token, _>::new(MockReader::chunks(b"( <a ( \xFF>", size)));
        assert_eq!(seen, ["(", "<invalid UTF-8 at 1:8 (byte 7)>"]);
    }
}

#[test]
fn a_look_ahead_that_the_limit_cuts_short_gives_an_error_and_no_other_token() {
    #[derive(Lexer, Debug, PartialEq)]
    enum Looking {
        #[token("a", |lex| lex.ahead(20).contains('('))]
        #[token("c", |lex| lex.clone().ahead(20).contains('('))]
        #[token("d", |lex| lex.delegate((), |own: &mut Lexer<Self>| own.ahead(20).contains('(')))]
        #[token("l", |lex| lex.location_at(21).line == 2)]
        Sees(bool),
    }
    for first in ["a", "c", "d", "l"] {
        let text = format!("{first}{}\n({}", ".".repeat(18), ".".repeat(50));
        for (limit, size) in [(5, 1), (19, 1), (19, 100), (20, 1), (20, 100), (1000, 1)] {
            let mut stream =
                Stream::<Looking, _>::new(MockReader::chunks(&text, size)).with_limit(limit);
            match stream.next().unwrap() {
                Ok(token) => assert!(token == Ok(Looking::Sees(true)) && limit >= 20, "{first}"),
                Err(error) => assert!(matches!(error, StreamError::OutOfView { limit: ..20, .. })),
            }
        }
    }
}
