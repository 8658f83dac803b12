//! `after`, `not_after` and `trivia`.

use lexgen_runtime::kind::Kind;
use lexgen_runtime::{Filter, Lexer};

use super::shown::{messages, names, spans};

/// A minus is a sign where no value has just ended, and a number may have a unit.
#[derive(Lexer, Debug, PartialEq, Clone, Copy)]
#[lexer(skip " +")]
enum Sum {
    #[regex("[0-9]+")]
    #[regex("-[0-9]+", not_after = [Number, Unit])]
    Number,
    #[token("-")]
    Minus,
    #[token("in")]
    In,
    #[regex("[a-z]+", after = Number)]
    Unit,
    #[token("~")]
    #[lexer(trivia)]
    Tilde,
    #[token("_", lexgen_runtime::skip)]
    Low,
    #[token("#", |_| Sum::Number)]
    Hash,
    #[token("^", |_| Sum::Tilde)]
    Caret,
}

#[test]
fn a_rule_applies_only_after_the_variants_that_it_names_or_does_not_rule_out() {
    assert_eq!(
        names(Sum::lexer("1 -2 - -3 cm -4")),
        "Number Minus Number Minus Number Unit Minus Number"
    );
    assert_eq!(names(Sum::lexer("- x")), "Minus !");
}

#[test]
fn at_the_start_there_is_no_previous_token() {
    assert_eq!(names(Sum::lexer("-1")), "Number");
    assert_eq!(names(Sum::lexer("x")), "!");
}

#[test]
fn trivia_skips_and_errors_leave_the_previous_token() {
    assert_eq!(names(Sum::lexer("1 ~ _ ? m")), "Number Tilde ! Unit");
    assert_eq!([Sum::Tilde, Sum::Low, Sum::Minus].map(|it| it.is_trivia()), [true, true, false]);
}

#[test]
fn the_variant_that_a_callback_chooses_counts() {
    assert_eq!(names(Sum::lexer("# m")), "Number Unit");
    assert_eq!(names(Sum::lexer("1 ^ m")), "Number Tilde Unit");
}

#[test]
fn a_change_of_mode_leaves_the_previous_token() {
    #[derive(Lexer, Debug)]
    #[lexer(modes(Outside, Inside), skip("<", then = switch(Inside)))]
    enum Token {
        #[token("a")]
        A,
        #[token("b", mode = Inside, after = A)]
        B,
    }
    assert_eq!(names(Token::lexer("a<b")), "A B");
    assert_eq!(names(Token::lexer("<b")), "!");

    let mut lex = Token::lexer("ab");
    lex.next();
    lex.set_mode(TokenMode::Inside);
    assert_eq!(names(lex), "B");
}

#[test]
fn at_equal_length_it_beats_any_other_rule_unless_it_has_a_written_priority() {
    #[derive(Lexer, Debug)]
    enum Token {
        #[token(".")]
        Dot,
        #[token(":")]
        Colon,
        #[token("if", priority = 1000)]
        If,
        #[regex("do|if!", priority = 4)]
        Do,
        #[regex("[a-z]+", after = Dot)]
        Field,
        #[regex("[a-z]+", after = Colon, priority = 5)]
        Label,
    }
    assert_eq!(names(Token::lexer(".if.if!")), "Dot Field Dot Do");
    assert_eq!(names(Token::lexer(":if:do")), "Colon If Colon Label");
    assert_eq!(names(Sum::lexer("1 in in")), "Number Unit In");
}

#[test]
fn rules_whose_conditions_exclude_each_other_do_not_tie() {
    #[derive(Lexer, Debug)]
    enum Token {
        #[token("|", not_after = Open)]
        Open,
        #[token("|", after = Open)]
        Close,
    }
    assert_eq!(names(Token::lexer("||||")), "Open Close Open Close");
}

#[test]
fn a_rule_that_does_not_apply_lengthens_no_error() {
    #[derive(Lexer, Debug)]
    enum Token {
        #[token("a")]
        A,
        #[token("<aa>", after = A)]
        Tag,
    }
    assert_eq!(spans(Token::lexer("<aa")), "!@0..1 A@1..2 A@2..3");
    assert_eq!(spans(Token::lexer("a<aa")), "A@0..1 !@1..4");
}

#[test]
fn other_text_is_its_own_previous_token_unless_it_is_trivia() {
    macro_rules! prose {
        ($name:ident $($trivia:ident)?) => {
            #[derive(Lexer, Debug)]
            enum $name {
                #[token("@")]
                At,
                #[token("*", after = At)]
                Star,
                #[token("!", not_after = At)]
                Bang,
                #[lexer(other $(, $trivia)?)]
                Text,
            }
        };
    }
    prose!(Plain);
    prose!(Quiet trivia);
    assert_eq!(spans(Plain::lexer("@x*y!")), "At@0..1 Text@1..4 Bang@4..5");
    assert_eq!(spans(Plain::lexer("@!!")), "At@0..1 Text@1..2 Bang@2..3");
    assert_eq!(spans(Quiet::lexer("@x!y*")), "At@0..1 Text@1..4 Star@4..5");
}

#[test]
fn an_empty_match_loses_to_any_longer_one_and_comes_before_the_end() {
    #[derive(Lexer, Debug)]
    enum Token {
        #[regex("[0-9]")]
        Digit,
        #[token("+")]
        Plus,
        #[regex("[a-z]", after = [Times, Plus])]
        Name,
        #[regex("", after = Digit)]
        Times,
        #[lexer(end)]
        End,
    }
    assert_eq!(spans(Token::lexer("2x")), "Digit@0..1 Times@1..1 Name@1..2 End@2..2");
    assert_eq!(spans(Token::lexer("2+3")), "Digit@0..1 Plus@1..2 Digit@2..3 Times@3..3 End@3..3");
}

#[test]
fn an_empty_match_that_its_callback_does_not_give_takes_a_symbol_and_at_the_end_is_nothing() {
    #[derive(Lexer, Debug)]
    enum Token {
        #[token("r")]
        R,
        #[token("s")]
        S,
        #[token("c")]
        C,
        #[regex("", |_| false, after = R)]
        #[regex("", |_| Filter::<()>::Skip, after = S)]
        #[regex("", |_| Token::C, after = C)]
        Never,
    }
    for (letter, name) in [("r", "R"), ("s", "S"), ("c", "C")] {
        assert_eq!(spans(Token::lexer(&format!("{letter}é"))), format!("{name}@0..1 !@1..3"));
    }
}

#[test]
fn the_state_holds_just_what_the_rules_ask_of_the_previous_token() {
    let state = |text| {
        let mut lex = Sum::lexer(text);
        lex.by_ref().for_each(drop);
        lex.save_state()
    };
    assert_eq!(state("-"), state("in"));
    assert_eq!(state("1"), state("# ~"));
    assert_ne!(state("1"), state("1 m"));

    let mut lex = Sum::lexer("m");
    lex.resume(0, &state("1"));
    assert_eq!(names(lex), "Unit");
}

#[test]
fn peeking_and_rewinding_leave_the_previous_token() {
    let mut lex = Sum::lexer("1 in in");
    lex.next();
    let checkpoint = lex.checkpoint();
    assert_eq!((lex.peek(), lex.next()), (Some((Ok(Sum::Unit), 2..4)), Some(Ok(Sum::Unit))));
    lex.rewind(checkpoint);
    assert_eq!(names(lex), "Unit In");
}

#[test]
fn a_diagnostic_names_the_rule_that_the_previous_token_has_barred() {
    assert_eq!(
        messages(Sum::lexer("- m ?")),
        [
            "1:3: unexpected character 'm'; Unit would match here, but not after the previous token",
            "1:5: unexpected character '?'",
        ]
    );
}

#[test]
fn the_new_words_still_name_callbacks() {
    #[derive(Lexer, Debug)]
    enum Token {
        #[token("a", after)]
        #[token("b", not_after)]
        Called(u8),
    }
    fn after(_: &mut Lexer<Token>) -> u8 {
        1
    }
    fn not_after(_: &mut Lexer<Token>) -> u8 {
        2
    }
    assert!(Token::lexer("ab").flatten().map(|Token::Called(number)| number).eq([1, 2]));
}

#[test]
fn a_rule_that_can_never_apply_may_still_have_fields_a_closer_or_a_text() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(modes(Code, Here(tag)), allow(rule_never_wins))]
    #[allow(dead_code)]
    enum Token {
        #[regex("[a-z<0-9]", mode = *)]
        Letter,
        #[regex("(?<value>[0-9]+);", after = Letter, not_after = Letter)]
        Number { value: u8 },
        #[token("<<", until = ">>", after = Letter, not_after = Letter)]
        Quote,
        #[regex("<(?<tag>[a-z])", after = Letter, not_after = Letter, then = push(Here))]
        Opener,
    }
    assert_eq!(Vec::from_iter(Token::lexer("a<<b1")), [const { Ok(Token::Letter) }; 5]);
}
