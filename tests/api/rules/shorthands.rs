//! `mode = *`, a list in `then`, and skips that pop without reading.

use lexgen_runtime::{DiagnosticKind, Lexer};

#[derive(Lexer, Debug, PartialEq)]
#[lexer(modes(Start, Line, Arguments), skip(" +", mode = *))]
#[lexer(skip(r"(?=;)", mode = Arguments, then = pop))]
enum Shell {
    #[regex("[a-z]+", then = [switch(Line), push(Arguments)])]
    Command,
    #[regex("[a-z]+", mode = Arguments)]
    Argument,
    #[token(";", mode = Line, then = switch(Start))]
    Semicolon,
}

#[test]
fn a_rule_for_every_mode_two_changes_at_once_and_a_mode_that_ends_without_reading() {
    use Shell::*;
    let tokens: Result<Vec<_>, _> = Shell::lexer(" cp a b ; ls;").collect();
    assert_eq!(tokens.unwrap(), [Command, Argument, Argument, Semicolon, Command, Semicolon]);
}

#[derive(Lexer, Debug, PartialEq)]
#[lexer(modes(A, B, C), mode_depth = 2)]
enum Stack {
    #[token("(", mode = *, then = push(A))]
    Open,
    #[token("[", mode = *, then = [switch(B), push(C), push(C)])]
    OpenTwo,
    #[token("]", |_| true, mode = *, then = [pop, pop, switch(A)])]
    CloseTwo,
}

#[test]
fn a_list_of_changes_is_made_whole_or_not_at_all() {
    let mut lex = Stack::lexer("[](]");
    assert_eq!((lex.next(), lex.mode()), (Some(Ok(Stack::OpenTwo)), StackMode::C));
    assert_eq!((lex.next(), lex.mode()), (Some(Ok(Stack::CloseTwo)), StackMode::A));

    for (text, kind) in
        [("([", DiagnosticKind::ModeOverflow), ("(]", DiagnosticKind::ModeUnderflow)]
    {
        let mut lex = Stack::lexer(text);
        lex.next();
        let before = lex.save_state();
        assert_eq!((lex.next(), lex.save_state()), (Some(Err(())), before));
        assert_eq!(lex.diagnose().unwrap().kind(), kind);
    }
}

#[derive(Lexer, Debug, PartialEq)]
#[lexer(modes(Text, Digits), skip("", mode = Digits, then = pop))]
enum Number {
    #[token("#", then = push(Digits))]
    #[token("!", then = switch(Digits))]
    Mark,
    #[regex("[0-9]", mode = Digits)]
    Digit,
}

#[test]
fn an_empty_skip_pops_where_nothing_longer_matches_and_at_the_end() {
    use Number::*;
    let tokens: Result<Vec<_>, _> = Number::lexer("#12##3").collect();
    assert_eq!(tokens.unwrap(), [Mark, Digit, Digit, Mark, Mark, Digit]);
}

#[test]
fn an_empty_skip_with_nothing_to_pop_is_an_error_that_takes_a_character() {
    let tokens: Vec<_> = Number::lexer("!é1").spanned().collect();
    assert_eq!(tokens, [(Ok(Number::Mark), 0..1), (Err(()), 1..3), (Ok(Number::Digit), 3..4)]);
}

#[test]
fn a_callback_that_undoes_the_pop_of_an_empty_skip_cannot_hang_the_lexer() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(modes(Only), skip("", |lex| _ = lex.push_mode(TokenMode::Only), then = pop))]
    enum Token {}

    assert_eq!(
        Token::lexer("ab").spanned().collect::<Vec<_>>(),
        [(Err(()), 0..1), (Err(()), 1..2)]
    );
}

#[test]
fn modes_can_be_left_out_of_the_star() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(modes(A, B, C), skip(" ", mode = * - B))]
    enum Token {
        #[token("b", mode = * - [B, C], then = switch(B))]
        #[token("c", mode = B, then = switch(C))]
        Letter,
    }

    let errors = Token::lexer(" b c b").spanned().filter(|(token, _)| token.is_err());
    assert_eq!(errors.map(|(_, span)| span).collect::<Vec<_>>(), [2..3, 5..6]);
}

#[test]
fn a_repair_may_lengthen_a_skip_that_was_empty() {
    #[derive(Lexer)]
    #[lexer(modes(Only), skip("(ab)?", then = pop))]
    enum Token {
        #[token("(", then = push(Only))]
        Open,
    }

    let mut lex = Token::lexer("(ba");
    assert!(lex.nth(1).unwrap().is_err());
    assert_eq!(lex.diagnose().unwrap().repair().unwrap().to_string(), "swap 'b' and 'a'");
}
