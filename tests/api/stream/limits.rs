//! The limit on a lexeme, and the bound on memory.

use std::io::{self, Read};

use lexgen_runtime::{Lexer, Stream, StreamError};

use super::{Token, drain};
use crate::support::MockReader;

#[test]
fn a_lexeme_may_reach_the_limit_and_not_pass_it_however_it_arrives() {
    let too_long = "<the lexeme at 1:3 is longer than the limit of 5 bytes>";
    let cases: [(&str, &[&str]); 7] = [
        ("a abcde f", &["a", "abcde", "f"]),
        ("a abcde", &["a", "abcde"]),
        ("a \"bcd\"", &["a", "\"bcd\""]),
        ("a abcdef", &["a", too_long]),
        ("a abcdé b", &["a", too_long]),
        ("a \"bcde\" b", &["a", too_long]),
        ("a /* bcd */", &["a", too_long]),
    ];
    for (text, expected) in cases {
        for size in 1..=text.len() {
            let stream = Stream::<Token, _>::new(MockReader::chunks(text, size)).with_limit(5);
            assert_eq!(drain(stream), expected, "{text:?} in pieces of {size}");
        }
    }
}

#[test]
fn a_lexeme_without_end_stops_at_sixteen_mebibytes() {
    let seen = drain(Stream::<Token, _>::new(b"\"".chain(io::repeat(b'a'))));
    assert_eq!(seen, ["<the lexeme at 1:1 is longer than the limit of 16777216 bytes (16 MiB)>"]);
}

#[test]
fn text_that_is_sure_to_be_skipped_has_no_limit() {
    let text = "a".to_owned() + &" \u{A0}\r\n".repeat(5000) + "b";
    for size in [1, 64, 100_000] {
        let mut stream =
            Stream::<Token, _>::new(text.as_bytes()).with_limit(300).with_buffer_size(size);
        stream.next();
        assert_eq!(stream.next().unwrap().unwrap(), Ok(Token::Word("b")));
        assert_eq!(
            (stream.span().end, stream.location().to_string()),
            (text.len(), "5001:1".into())
        );
    }
}

#[test]
fn text_that_may_yet_become_a_token_is_not_dropped() {
    #[derive(Lexer)]
    #[lexer(skip " +")]
    enum Indented {
        #[regex(" +x")]
        X,
    }
    let seen = drain(Stream::<Indented, _>::new(&b"      x"[..]).with_limit(4));
    assert_eq!(seen, ["<the lexeme at 1:1 is longer than the limit of 4 bytes>"]);
}

#[derive(Lexer)]
#[lexer(modes(Code, Text), skip r"\s+", skip "#[^\n]*")]
enum Commented {
    #[regex("[a-z]+", mode = [Code, Text])]
    Word,
}

#[test]
fn no_part_of_a_long_comment_becomes_a_token_before_a_bad_byte() {
    let text = b"ok # a comment that is longer than the limit, in a caf\xE9\nnext";
    for limit in 3..60 {
        let seen = drain(Stream::<Commented, _>::new(&text[..]).with_limit(limit));
        assert_eq!(seen, ["ok", "<invalid UTF-8 at 1:55 (byte 54)>"], "under {limit}");
    }
}

#[test]
fn nor_does_it_if_the_mode_changes_during_a_stall() {
    let script =
        MockReader::script([Ok(&b"#abcdefg"[..]), Err(io::ErrorKind::WouldBlock), Ok(b"hi\nj")]);
    let mut stream = Stream::<Commented, _>::new(script).with_limit(4);
    assert!(matches!(stream.next(), Some(Err(StreamError::Io(_)))));
    stream.set_mode(CommentedMode::Text);
    assert_eq!(drain(stream), ["!\n", "j"]);
}
