//! `#[lexer(default(..))]`.

use lexgen_runtime::Lexer;

use super::shown::{messages, names};

#[derive(Lexer, Debug)]
#[lexer(skip "rem", invalid("goto", "no jumps"), modes(Main, Loop, Data))]
#[lexer(default(ignore(case), mode = [Main, Loop]))]
enum Basic {
    #[token("for", then = switch(Loop))]
    For,
    #[regex("é|k")]
    Letter,
    #[token("pi", ignore(none))]
    Pi,
    #[token("ès", ignore(ascii_case))]
    Ascii,
    #[token("data", mode = Loop, then = switch(Data))]
    Data,
    #[regex("[0-9]", mode = Data)]
    Digit,
}

#[test]
fn it_holds_for_rules_skips_and_invalids_wherever_it_is_written() {
    assert_eq!(names(Basic::lexer("ÉRemFORÉ\u{212A}REMGoTo")), "Letter For Letter Letter !");
    assert_eq!(messages(Basic::lexer("GOTOforGOTO")), ["1:1: no jumps", "1:8: no jumps"]);
}

#[test]
fn a_rule_may_have_its_own_case_or_none() {
    assert_eq!(names(Basic::lexer("pièS")), "Pi Ascii");
    assert_eq!(names(Basic::lexer("PÈ")), "! !");
}

#[test]
fn a_rule_with_its_own_mode_has_only_that() {
    assert_eq!(names(Basic::lexer("forDATA1k")), "For Data Digit !");
    assert_eq!(names(Basic::lexer("d1")), "! !");
}

#[test]
fn other_takes_the_mode_and_a_closer_the_case() {
    #[derive(Lexer, Debug)]
    #[lexer(modes(First, Second), default(mode = *, ignore(ascii_case)))]
    enum Token {
        #[token("begin", until = "end", then = switch(Second))]
        Block,
        #[lexer(other)]
        Text,
        #[lexer(end)]
        End,
    }
    assert_eq!(names(Token::lexer(".Begin END.")), "Text Block Text End");
}
