//! `#[lexer(other)]`.

use lexgen_runtime::stream::Feed;
use lexgen_runtime::{DiagnosticKind, Lexer, Stream, StreamError};

#[derive(Lexer, Debug, PartialEq)]
enum Token<'s> {
    #[regex(r"\{\{[a-z]+\}\}")]
    Tag(&'s str),
    #[lexer(other)]
    Text(&'s str),
    #[lexer(end)]
    End,
}
use Token::*;

fn tokens(text: &str) -> Vec<Token<'_>> {
    Token::lexer(text).collect::<Result<_, _>>().unwrap()
}

#[test]
fn it_takes_the_text_between_tokens_and_the_end_comes_once() {
    assert_eq!(tokens("a {b} {{{c}}{{d"), [Text("a {b} {"), Tag("{{c}}"), Text("{{d"), End]);
    assert_eq!(tokens("{{a}}{{b}}"), [Tag("{{a}}"), Tag("{{b}}"), End]);
    assert_eq!(Token::lexer("").spanned().collect::<Vec<_>>(), [(Ok(End), 0..0)]);
}

#[test]
fn a_match_is_found_at_every_distance_and_after_every_near_miss() {
    for filler in ["x", "é", "{", "{x", "{{", "{{a", "{{a}", "\u{FFFD}"] {
        for count in 1..700 {
            let before = filler.repeat(count);
            let text = format!("{before}{{{{a}}}}{before}");
            assert_eq!(tokens(&text), [Text(&before), Tag("{{a}}"), Text(&before), End]);
        }
    }
}

#[test]
fn a_leading_byte_order_mark_is_passed_over() {
    assert_eq!(tokens("\u{FEFF}a\u{FEFF}"), [Text("a\u{FEFF}"), End]);
}

#[test]
fn a_feed_hands_it_over_once_the_next_match_is_certain() {
    let mut feed = Feed::<Token>::new();
    for byte in b"a {{b} {{c}" {
        feed.push(&[*byte]);
        assert!(feed.next().is_none());
    }
    feed.push(b"}");
    assert_eq!(feed.next().unwrap().unwrap(), Ok(Text("a {{b} ")));
    assert_eq!(feed.next().unwrap().unwrap(), Ok(Tag("{{c}}")));
}

#[test]
fn a_stream_limits_it_and_gives_it_before_a_bad_byte_whatever_the_buffer_size() {
    for size in 1..20 {
        let mut stream = Stream::<Token, _>::new(&b"{{a}}0123456789{{a}}"[..])
            .with_limit(8)
            .with_buffer_size(size);
        assert_eq!(stream.next().unwrap().unwrap(), Ok(Tag("{{a}}")));
        assert!(matches!(stream.next(), Some(Err(StreamError::TooLong { offset: 5, .. }))));

        let mut stream = Stream::<Token, _>::new(&b"ab {{c\xFF"[..]).with_buffer_size(size);
        assert_eq!(stream.next().unwrap().unwrap(), Ok(Text("ab {{c")));
        assert!(matches!(stream.next(), Some(Err(StreamError::InvalidUtf8 { offset: 6, .. }))));
    }
}

#[derive(Lexer, Debug, PartialEq)]
#[lexer(utf8 = false, optimize = size, modes(Line, Value, Rest), skip(" ", mode = Value))]
enum Setting {
    #[token("=", then = switch(Value))]
    Equals,
    #[token("#", mode = Value, then = switch(Rest))]
    Hash,
    #[lexer(other(max_len = 3))]
    Key,
    #[lexer(other(|lex| lex.slice().len(), mode = [Value, Rest]))]
    Bytes(usize),
}

#[test]
fn each_mode_has_its_own_which_stops_at_skips_too() {
    use Setting::*;
    let tokens: Result<Vec<_>, _> = Setting::lexer(b"a b=\xFF\xFE x#= #").collect();
    assert_eq!(tokens.unwrap(), [Key, Equals, Bytes(2), Bytes(1), Hash, Bytes(3)]);
}

#[test]
fn one_that_is_too_long_is_diagnosed_and_repaired() {
    let mut lex = Setting::lexer(b"abcd=x");
    assert_eq!((lex.next(), lex.span()), (Some(Err(())), 0..4));
    let error = lex.diagnose().unwrap();
    assert_eq!(error.kind(), DiagnosticKind::TooLong { variant: Some("Key"), max_len: 3 });
    assert_eq!(error.repair().unwrap().to_string(), "delete 'd'");
}

#[test]
fn it_changes_mode_and_a_mode_may_have_nothing_else() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(modes(Head, Gap, Body))]
    enum Mail<'s> {
        #[token("\n\n", mode = [Head, Gap], then = switch(Body))]
        Blank,
        #[lexer(other(then = switch(Gap)), other(mode = Body))]
        Part(&'s str),
    }

    let tokens: Result<Vec<_>, _> = Mail::lexer("a\nb\n\nc\n\nd").collect();
    assert_eq!(tokens.unwrap(), [Mail::Part("a\nb"), Mail::Blank, Mail::Part("c\n\nd")]);
}

#[test]
fn a_partial_lexer_waits_as_the_tables_do_for_a_test_after_the_match() {
    #[derive(Lexer, Debug, PartialEq)]
    enum Token {
        #[regex(r"b\bc|b")]
        B,
        #[lexer(other)]
        Text,
    }

    assert_eq!(Lexer::<Token>::new_partial("ab").next(), None);
    assert_eq!(Lexer::<Token>::new_partial("ab ").next(), Some(Ok(Token::Text)));
}
