//! `(?<=c)` and `(?<!c)`.

use lexgen_runtime::{Lexer, Stream};

use super::shown::{names, spans};

#[derive(Lexer, Debug, PartialEq)]
enum Token {
    #[regex(r"(?<=\p{L})'")]
    Apostrophe,
    #[regex(r"(?<!\p{L})'")]
    Quote,
    #[regex(r"\p{L}+")]
    Word,
    /// It does not end in a dot.
    #[regex(r"[0-9][0-9.]*(?<!\.)")]
    Number,
    #[regex("[. ]")]
    Mark,
}

#[test]
fn it_asks_about_a_whole_character_of_the_lexeme_before() {
    assert_eq!(
        names(Token::lexer("𝒳' 'é'1'")),
        "Word Apostrophe Mark Quote Word Apostrophe Number Quote"
    );
}

#[test]
fn it_may_stand_inside_a_pattern() {
    assert_eq!(spans(Token::lexer("1.2..")), "Number@0..3 Mark@3..4 Mark@4..5");
}

#[test]
fn before_the_first_character_only_the_negative_one_holds() {
    #[derive(Lexer, Debug)]
    enum Any {
        #[regex("(?s)(?<=.)a")]
        Later,
        #[regex("(?s)(?<!.)a")]
        First,
    }
    assert_eq!(names(Any::lexer("aa")), "First Later");
    assert_eq!(names(Any::lexer("\u{FEFF}aa")), "First Later");
}

#[test]
fn over_bytes_it_asks_about_a_byte() {
    #[derive(Lexer, Debug)]
    #[lexer(utf8 = false, skip r"(?-u)[^!]")]
    enum Bytes {
        #[regex(r"(?-u)(?<=\xA9)!")]
        Bang,
    }
    assert_eq!(names(Bytes::lexer("é!è!".as_bytes())), "Bang !");
}

#[test]
fn it_follows_the_case_of_its_rule() {
    #[derive(Lexer, Debug)]
    #[lexer(skip "[a-zA-Z]")]
    enum Caseless {
        #[regex("(?<=x)1", ignore(case))]
        One,
        #[regex("(?<=x)2")]
        Two,
    }
    assert_eq!(names(Caseless::lexer("X1X2x2")), "One ! Two");
}

#[test]
fn a_closer_may_have_one() {
    #[derive(Lexer, Debug)]
    enum Emphasis {
        #[token("*", until = r"(?<! )\*")]
        Text,
    }
    assert_eq!(spans(Emphasis::lexer("*a * b**c *")), "Text@0..7 !@7..11");
}

#[test]
fn the_state_holds_just_its_answer() {
    let state = |text| {
        let mut lex = Token::lexer(text);
        lex.next();
        lex.save_state()
    };
    assert_eq!(state("a"), state("𝒳"));
    assert_ne!(state("a"), state("1"));

    for (before, text, expected) in [("é", "1'", "Apostrophe"), ("1", "a'", "Quote")] {
        let mut lex = Token::lexer(text);
        lex.resume(1, &state(before));
        assert_eq!(names(lex), expected);
    }
}

#[test]
fn a_stream_keeps_the_character_though_it_drops_the_text() {
    let text = "é'".repeat(2_000);
    let mut stream = Stream::<Token, _>::new(text.as_bytes()).with_buffer_size(1).with_limit(8);
    let tokens = std::iter::from_fn(|| stream.next().map(Result::unwrap));
    assert_eq!(tokens.filter(|token| *token == Ok(Token::Apostrophe)).count(), 2_000);
}
