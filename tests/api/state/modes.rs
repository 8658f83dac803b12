//! The mode stack under callbacks, and the error for a mode left open.

use lexgen_runtime::{DiagnosticKind, Lexer, Stream};

use super::Token;

#[test]
fn an_unclosed_mode_is_reported_where_it_was_opened() {
    for (text, opened, message) in [
        ("a\n \"b {c} d", 3..4, "2:2: unclosed Text at the end of the input"),
        ("{} {\n\"a", 5..6, "2:1: unclosed Text at the end of the input"),
        ("{} { \"a\" {}", 3..4, "1:4: unclosed Code at the end of the input"),
    ] {
        let mut lex = Token::lexer(text);
        assert!(lex.any(|token| token.is_err()));
        let error = lex.diagnose().unwrap();
        assert_eq!((error.opened(), error.to_string()), (Some(opened), message.into()));
        assert_eq!(error.span(), text.len()..text.len());
    }
}

#[test]
fn it_names_the_mode_that_was_pushed_and_not_the_one_switched_to() {
    let mut lex = Token::lexer("\"");
    lex.next();
    lex.set_mode(super::TokenMode::Code);
    lex.next();
    assert_eq!(lex.diagnose().unwrap().kind(), DiagnosticKind::UnclosedMode { mode: "Text" });
}

#[test]
fn a_stream_knows_where_after_it_has_dropped_that_text() {
    let text = "é\n".repeat(500) + "  {" + &"a\n".repeat(5000);
    let mut stream = Stream::<Token, _>::new(text.as_bytes()).with_buffer_size(64);
    while stream.next().is_some() && !stream.span().is_empty() {}
    let error = stream.diagnose().unwrap();
    assert_eq!(error.opened(), Some(1502..1503));
    assert_eq!(error.to_string(), "501:3: unclosed Code at the end of the input");
}

#[derive(Lexer, Debug, PartialEq)]
#[lexer(modes(A, B))]
enum Meddling {
    #[token("a", mode = [A, B], then = push(A))]
    PushA,
    #[token("b", mode = [A, B], then = push(B))]
    PushB,
    #[token("!", meddle, mode = [A, B])]
    #[token("0", |lex| { *lex = lex.clone().morph(); false }, mode = [A, B])]
    Never,
    #[token("<", |lex| lex.delegate((), |inner: &mut Lexer<Token>| inner.nth(1).is_some()), mode = B)]
    Two,
}

fn meddle(lex: &mut Lexer<Meddling>) -> bool {
    (0..20).for_each(|_| _ = lex.pop_mode());
    lex.set_mode(MeddlingMode::B);
    (0..40).for_each(|_| _ = lex.push_mode(MeddlingMode::B));
    false
}

#[test]
fn a_callback_that_fails_leaves_the_modes_as_they_were() {
    for (pushes, last) in [("abaab", "!"), ("abaab", "0"), (&"aab".repeat(30), "!")] {
        let text = pushes.to_owned() + last;
        let mut lex = Meddling::lexer(&text);
        lex.nth(pushes.len() - 1);
        let before = lex.save_state();
        assert_eq!((lex.next(), lex.save_state()), (Some(Err(())), before));
    }
}

#[test]
fn delegating_keeps_the_modes_and_the_start_of_the_lexeme() {
    let mut lex = Meddling::lexer("ab<x {a");
    lex.nth(1);
    let before = lex.save_state();
    assert_eq!((lex.next(), lex.slice()), (Some(Ok(Meddling::Two)), "<x {"));
    assert_eq!(lex.save_state(), before);
}

#[test]
fn a_push_and_a_pop_tell_whether_they_were_made() {
    let mut lex = Meddling::lexer("");
    assert_eq!((0..300).take_while(|_| lex.push_mode(MeddlingMode::B)).count(), 256);
    assert_eq!((0..300).take_while(|_| lex.pop_mode()).count(), 256);
}
