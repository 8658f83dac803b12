//! Short, slow and failing reads, and input that is not UTF-8.

use std::cell::Cell;
use std::io::{self, ErrorKind};

use lexgen_runtime::{Lexer, Location, Stream, StreamError};

use super::{Token, drain};
use crate::support::MockReader;

#[test]
fn payloads_spans_and_locations_are_those_of_the_whole_text_under_every_chunking() {
    let text = "\u{FEFF}é🦀\r\n\"a\rb\";ж";
    for cuts in 0..1_u32 << (text.len() - 6) {
        let mut index = 0;
        let pieces = text.as_bytes().split_inclusive(|_| {
            index += 1;
            cuts.rotate_left(cuts % 5) >> index & 1 != 0
        });
        let mut stream =
            Stream::<Token, _>::new(MockReader::script(pieces.map(Ok))).with_buffer_size(32);
        let mut lex = Token::lexer(text);
        while let Some(item) = stream.next_located() {
            assert_eq!(item.unwrap(), (lex.next().unwrap(), lex.span(), lex.location()));
        }
        assert_eq!(lex.next(), None);
    }
}

#[test]
fn locations_stay_right_when_text_is_dropped_unasked() {
    let text =
        "\u{FEFF}".to_owned() + &"ж a\r\n\r\"\n\" \u{FEFF}é é é\n".repeat(900) + &"é ".repeat(900);
    for (size, every) in [(1, 1), (1, 700), (7, 311), (1000, 1999)] {
        let mut stream = Stream::<Token, _>::new(text.as_bytes()).with_buffer_size(size);
        let mut lex = Token::lexer(&text);
        for count in 0.. {
            assert_eq!(stream.next().map(Result::unwrap), lex.next());
            if count % every == 0 || lex.span().is_empty() {
                assert_eq!((stream.span(), stream.location()), (lex.span(), lex.location()));
            }
            if lex.span().is_empty() {
                break;
            }
        }
    }
}

#[test]
fn a_token_is_handed_over_as_soon_as_it_is_certain() {
    let reads = Cell::new(0);
    let mut stream = Stream::<Token, _>::new(MockReader::chunks("ab;\"c\"/ d", 1).counting(&reads));
    let mut seen = Vec::new();
    while stream.next().is_some() {
        seen.push(reads.get());
    }
    assert_eq!(seen, [3, 3, 6, 8, 10]);
    assert!(stream.next().is_none());
    assert_eq!(reads.get(), 10, "a terminal is not read again after its end");
}

#[test]
fn an_interrupted_read_is_repeated() {
    let script = MockReader::script([Ok(&b"a"[..]), Err(ErrorKind::Interrupted), Ok(b"b")]);
    assert_eq!(drain(Stream::<Token, _>::new(script)), ["ab"]);
}

#[test]
fn a_failed_read_loses_no_token_and_reading_goes_on() {
    let failure = Err(ErrorKind::TimedOut);
    let script = MockReader::script([Ok(&b"a b\xC3"[..]), failure, failure, Ok(b"\xA9 c")]);
    let seen = drain(Stream::<Token, _>::new(script));
    assert_eq!(seen, ["a", "<timed out>", "<timed out>", "bé", "c"]);
}

#[test]
fn invalid_utf8_comes_after_the_tokens_before_it_and_ends_the_stream() {
    let cases: [(&[u8], &[&str]); 6] = [
        (b"a\n b \xFF c", &["a", "b", "<invalid UTF-8 at 2:4 (byte 5)>"]),
        (b"a caf\xE9 c", &["a", "caf", "<invalid UTF-8 at 1:6 (byte 5)>"]),
        (b"a \"caf\xE9\"", &["a", "<invalid UTF-8 at 1:7 (byte 6)>"]),
        (b"a /* caf\xE9 */", &["a", "<invalid UTF-8 at 1:9 (byte 8)>"]),
        (b"a;\xE2\x82", &["a", ";", "<invalid UTF-8 at 1:3 (byte 2)>"]),
        (b"\x80", &["<invalid UTF-8 at 1:1 (byte 0)>"]),
    ];
    for (text, expected) in cases {
        for size in 1..=text.len() {
            assert_eq!(drain(Stream::<Token, _>::new(MockReader::chunks(text, size))), expected);
        }
    }
}

#[test]
fn a_stream_error_has_its_position_and_converts_to_an_io_error() {
    let text = [" \n".repeat(100_000).as_bytes(), b"  \xFF"].concat();
    let error = Stream::<Token, _>::new(&text[..]).next().unwrap().unwrap_err();
    let location = Location { line: 100_001, column: 3 };
    assert!(
        matches!(error, StreamError::InvalidUtf8 { offset: 200_002, location: at, .. } if at == location)
    );
    assert_eq!(io::Error::from(error).kind(), ErrorKind::InvalidData);
}

#[test]
fn a_byte_lexer_takes_any_bytes() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(utf8 = false, skip " ")]
    enum Bytes<'s> {
        #[regex(b"[\x80-\xFF]+")]
        High(&'s [u8]),
    }
    let mut stream = Stream::<Bytes, _>::new(MockReader::chunks(b" \xFF\xC3", 1));
    assert_eq!(stream.next().unwrap().unwrap(), Ok(Bytes::High(b"\xFF\xC3")));
    assert!(stream.next().is_none());
}

#[test]
fn the_text_around_a_lexeme_is_at_hand_however_it_arrived() {
    let text = "é ".repeat(1000) + "; ж…";
    for size in [1, 50, 5000] {
        let mut stream = Stream::<Token, _>::new(text.as_bytes()).with_buffer_size(size);
        while stream.next().unwrap().unwrap() != Ok(Token::Mark) {}
        assert_eq!(stream.behind(), " ".to_owned() + &"é ".repeat(85));
        assert_eq!([stream.ahead(0), stream.ahead(2), stream.ahead(99)], ["", " ж", " ж…"]);
        assert_eq!(drain(stream), ["ж", "!…"]);
    }
}

#[test]
fn a_location_asked_during_a_stall_changes_no_later_one() {
    #[derive(Lexer)]
    #[lexer(skip r"\s+", skip "#[^\n]*")]
    enum Commented {
        #[regex("[a-z]+")]
        Word,
    }
    let head = "a #c\r\n".repeat(10_000);
    let script = MockReader::script([Ok(head.as_bytes()), Err(ErrorKind::WouldBlock), Ok(b"last")]);
    let (mut stream, mut lines) = (Stream::<Commented, _>::new(script), Vec::new());
    while let Some(item) = stream.next() {
        if item.is_err() || stream.slice() == "last" {
            lines.push(stream.location().line);
        }
    }
    assert_eq!(lines, [10_000, 10_001]);
}

#[test]
fn a_stall_that_ahead_meets_is_forgotten_and_any_other_failure_is_kept() {
    for (kind, expected) in [
        (ErrorKind::WouldBlock, &["b"][..]),
        (ErrorKind::TimedOut, &["b"]),
        (ErrorKind::BrokenPipe, &["<broken pipe>", "b"]),
    ] {
        let mut stream =
            Stream::<Token, _>::new(MockReader::script([Ok(&b";"[..]), Err(kind), Ok(b"b")]));
        stream.next();
        assert_eq!(stream.ahead(1), "");
        assert_eq!(drain(stream), expected);
    }
}

#[test]
fn the_reader_can_be_seen_changed_and_taken_back() {
    let mut stream = Stream::<Token, _>::new(io::Cursor::new("a;b;c;d")).with_buffer_size(2);
    stream.next();
    let reader = stream.get_ref();
    assert_eq!((stream.ahead(3), reader.position()), (";", 2));
    stream.next();
    assert_eq!(stream.ahead(1), "b");
    stream.get_mut().set_position(6);
    for expected in ["b", ";", "d"] {
        stream.next();
        assert_eq!(stream.slice(), expected);
    }
    assert_eq!(stream.into_inner().position(), 7);
}
