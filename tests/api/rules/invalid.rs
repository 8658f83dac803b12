//! `#[lexer(invalid("pattern", "message"))]`.

use lexgen_runtime::{DiagnosticKind, Lexer};

use super::shown::{messages, names, spans};

#[derive(Lexer, Debug, PartialEq)]
#[lexer(modes(Code, Path), skip " ")]
#[lexer(invalid("<>", "write `!=`"), invalid("goto", "no jumps", ignore(case), priority = 9))]
#[lexer(invalid("/\\*", "no comments", until = r"\*/"), invalid("=", "one is enough", after = Equal))]
#[lexer(invalid("", "a path ends in `]`", mode = Path, then = pop))]
#[lexer(invalid(r"\}", "a stray brace", then = [switch(Path), pop]))]
enum Token {
    #[regex("[a-zA-Z]+")]
    Name,
    #[token("<")]
    Less,
    #[token("=")]
    Equal,
    #[token("[", then = push(Path))]
    #[token("@", then = switch(Path))]
    Open,
    #[regex("[a-z]+", mode = Path)]
    Step,
    #[token("]", mode = Path, then = pop)]
    Close,
}

#[test]
fn it_competes_as_any_rule_and_takes_the_options_of_a_skip() {
    assert_eq!(names(Token::lexer("< <> GoTo gotos /* < */ ==")), "Less ! ! Name ! Equal !");
}

#[test]
fn its_diagnostic_is_the_location_and_its_message_alone() {
    assert_eq!(messages(Token::lexer("a <> [b c")), ["1:3: write `!=`", "1:8: a path ends in `]`"]);
    let mut lex = Token::lexer("goto");
    lex.next();
    assert_eq!(lex.diagnose().unwrap().kind(), DiagnosticKind::Invalid { message: "no jumps" });
}

#[test]
fn its_change_of_mode_is_made_and_with_a_pop_it_may_be_empty() {
    assert_eq!(spans(Token::lexer("[a<")), "Open@0..1 Step@1..2 !@2..2 Less@2..3");
    assert_eq!(spans(Token::lexer("[")), "Open@0..1 !@1..1");
}

#[test]
fn a_token_at_the_place_of_an_empty_one_has_no_diagnostic() {
    assert_eq!(messages(Token::lexer("[<")).len(), 1);
}

#[test]
fn if_the_change_fails_the_modes_stay_and_the_message_stands() {
    assert_eq!(names(Token::lexer("}a")), "! Name");
    assert_eq!(messages(Token::lexer("}a")), ["1:1: a stray brace"]);
}

#[test]
fn an_empty_one_then_takes_a_symbol_and_at_the_end_is_no_error() {
    assert_eq!(spans(Token::lexer("@éa")), "Open@0..1 !@1..3 Step@3..4");
    assert_eq!(messages(Token::lexer("@éa")), ["1:2: a path ends in `]`"]);
}

#[test]
fn recover_joins_it_to_nothing() {
    #[derive(Lexer, Debug)]
    #[lexer(recover, invalid("\t", "no tabs"))]
    enum Joined {
        #[token("a")]
        A,
    }
    assert_eq!(spans(Joined::lexer("??\t\t??a")), "!@0..2 !@2..3 !@3..4 !@4..6 A@6..7");
}

#[test]
fn the_callback_for_errors_makes_its_error() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(error(String, |lex| lex.diagnose().unwrap().to_string()), invalid("\t", "no tabs"))]
    enum Told {
        #[token("a")]
        A,
    }
    assert_eq!(Vec::from_iter(Told::lexer("a\t")), [Ok(Told::A), Err("1:2: no tabs".into())]);
}
