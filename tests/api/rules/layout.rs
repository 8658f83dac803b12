//! `#[lexer(layout(..))]`.

use std::fmt::{self, Debug, Formatter};

use lexgen_runtime::kind::Kind;
use lexgen_runtime::stream::Feed;
use lexgen_runtime::{DiagnosticKind, Filter, Lexer, Stream};

use super::shown::{messages, names, spans};

#[derive(Lexer, PartialEq, Clone, Copy)]
#[lexer(layout(Line, In, Out), modes(Code, Raw), skip r"[ \t\x0C]+|\\\n")]
enum Outline {
    #[regex("[a-z]+")]
    Word,
    #[token("[", then = push(Code))]
    Open,
    #[token("]", then = pop)]
    Close,
    #[regex(r"\{[^}]*\}", max_len = 6)]
    #[lexer(trivia)]
    Note,
    #[token("_", |_| Filter::<()>::Skip)]
    Hidden,
    #[regex("%", after = Line)]
    First,
    #[regex(r"\r?\n")]
    #[token("|\n", then = push(Raw))]
    Line,
    #[regex("[^.]+", mode = Raw)]
    Raw,
    #[regex(r"\.\n?", mode = Raw, then = pop)]
    Stop,
    In,
    Out,
    #[lexer(end)]
    End,
}

/// One character each.
impl Debug for Outline {
    fn fmt(&self, out: &mut Formatter) -> fmt::Result {
        out.write_str(&"w[]n_%;r.<>$"[*self as usize..][..1])
    }
}

fn outline(text: &str) -> String {
    names(Outline::lexer(text)).replace(' ', "")
}

#[derive(Lexer, Debug, PartialEq, Clone, Copy)]
#[lexer(layout(Line, In, Out, blank = Blank, tab = 3, depth = 2), modes(Code))]
enum Small {
    #[regex("[a-z]+")]
    Word,
    #[regex("[ \t]")]
    #[lexer(trivia)]
    Space,
    #[token("(", then = push(Code))]
    Open,
    #[token(")", then = pop)]
    Close,
    #[regex(r"\z", after = Close)]
    Last,
    #[token("\n")]
    Line,
    Blank,
    In,
    Out,
}

fn small(text: &str) -> String {
    names(Small::lexer(text)).replace("Space ", "")
}

#[test]
fn a_line_end_is_given_only_if_its_line_has_begun_and_no_push_is_open() {
    assert_eq!(outline("\n\n  \na\r\n {n}\n\nb\n\n"), "w;nw;$");
    assert_eq!(outline("a [\n  b\n]\nc\n"), "w[w];w;$");
}

#[test]
fn any_other_is_given_as_the_blank_which_is_trivia() {
    assert_eq!(small("\na(\n)\n\n"), "Blank Word Open Blank Close Line Blank");
    assert_eq!([Small::Blank, Small::Line].map(|it| it.is_trivia()), [true, false]);
}

#[test]
fn a_line_end_changes_mode_afterwards_whether_it_is_given_or_not() {
    assert_eq!(outline("a|\nb."), "w;r.$");
    assert_eq!(outline("|\nb."), "r.$");
}

#[test]
fn an_error_or_a_lexeme_that_its_callback_skips_begins_a_line() {
    assert_eq!(outline("a\n ?\n"), "w;<!;>$");
    assert_eq!(outline("a\n _\n"), "w;<;>$");
    assert_eq!(spans(Outline::lexer(" {longer}")), "<@1..1 !@1..9 ;@9..9 >@9..9 $@9..9");
}

#[test]
fn the_width_is_that_of_the_blanks_directly_after_the_line_end() {
    assert_eq!(outline("a\n{n}  b\n {\n}  c\n d"), "w;nw;n<w;w;>$");
    assert_eq!(outline("a\n \\\n   b\n c"), "w;<w;w;>$");
    assert_eq!(outline("  a\n  b"), "<w;w;>$");
    assert_eq!(outline("\u{FEFF} a\n b"), "<w;w;>$");
}

#[test]
fn or_after_a_last_pop_that_took_a_line_end() {
    assert_eq!(outline("a|\n    b.\n c\n d"), "w;r.<w;w;>$");
    assert_eq!(outline("a|\n  b. c\n  d"), "w;r.<w;w;>$");
}

#[test]
fn a_tab_goes_to_the_next_stop_and_a_form_feed_back_to_none() {
    assert_eq!(outline("\ta\n       \tb\n        c\n  \x0C\td\n  \x0Ce"), "<w;w;w;w;>w;$");
    assert_eq!(small(" \t a\n    b"), "In Word Line Word Line Out");
}

#[test]
fn blanks_that_are_tokens_of_their_own_count_whole() {
    #[derive(Lexer, Debug)]
    #[lexer(layout(Line, In, Out))]
    enum Token {
        #[token(" ")]
        Space,
        #[token("\n")]
        Line,
        In,
        Out,
    }
    assert_eq!(
        names(Token::lexer(" \n  \n ")),
        "In Space Line In Space Space Line Out Space Line Out"
    );
}

#[test]
fn blocks_open_and_close_with_empty_spans_at_the_first_token() {
    assert_eq!(
        spans(Outline::lexer("a\n b\n  c\n{} d")),
        "w@0..1 ;@1..2 <@3..3 w@3..4 ;@4..5 <@7..7 w@7..8 ;@8..9 n@9..11 >@12..12 >@12..12 w@12..13 ;@13..13 $@13..13"
    );
}

#[test]
fn a_line_end_that_is_given_is_the_previous_token_and_a_block_is_not() {
    assert_eq!(outline("a\n %\n%"), "w;<%;>%;$");
    assert_eq!(outline("[\n%]"), "[!];$");
    assert_eq!(outline("\n%"), "!;$");
}

#[test]
fn a_misaligned_line_keeps_the_outermost_wider_block_at_its_own_width() {
    assert_eq!(outline("a\n   b\n    c\n     d\n e\n f\n   g"), "w;<w;<w;<w;>>!w;w;<w;>>$");
    let mut lex = Outline::lexer("  a\n b");
    assert_eq!((lex.nth(3), lex.span()), (Some(Err(())), 5..5));
    assert_eq!(lex.diagnose().unwrap().kind(), DiagnosticKind::Misaligned);
    assert_eq!((lex.next(), lex.diagnose()), (Some(Ok(Outline::Word)), None));
    assert_eq!(
        messages(Outline::lexer("  a\n b")),
        ["2:2: this line's indentation is that of no open block"]
    );
}

#[test]
fn a_block_too_deep_is_an_error_and_is_not_opened() {
    let text = " a\n  b\n   c\n  d";
    assert_eq!(small(text), "In Word Line In Word Line ! Word Line Word Line Out Out");
    assert_eq!(messages(Small::lexer(text)), ["3:4: too many levels of indentation"]);

    let stairs: String = (0..=101).map(|width| format!("{:width$}a\n", "")).collect();
    let mut lex = Outline::lexer(&stairs);
    assert_eq!(lex.by_ref().map_while(Result::ok).filter(|&it| it == Outline::In).count(), 100);
    assert_eq!((lex.diagnose().unwrap().kind(), lex.span().len()), (DiagnosticKind::TooDeep, 0));
}

#[test]
fn the_end_brings_empty_rules_one_error_a_line_end_and_the_dedents_in_that_order() {
    assert_eq!(small(" ((()"), "In Open Open Open Close Last ! Line Out");
    assert_eq!(outline(" a\n  [["), "<w;<[[!;>>$");
    assert_eq!(outline(" a|\n"), "<w;!>$");
    assert_eq!(outline("  "), "$");
}

#[test]
fn a_lexer_resumes_and_peeks_between_two_dedents() {
    let mut lex = Outline::lexer(" a\n  b\n   c\nd");
    assert_eq!(lex.nth(9), Some(Ok(Outline::Out)));
    assert_eq!(lex.peek(), Some((Ok(Outline::Out), 12..12)));
    let mut rest = Outline::lexer("d");
    rest.resume(0, &lex.save_state());
    assert_eq!([names(lex), names(rest)], ["> > w ; $"; 2]);
}

#[test]
fn states_differ_by_the_open_blocks_and_not_by_those_that_were() {
    let state = |text| {
        let mut lex = Lexer::<Outline>::new_partial(text);
        lex.by_ref().for_each(drop);
        lex.save_state()
    };
    assert_eq!(state(" a\n    b\n c\n"), state(" a\n"));
    assert_ne!(state("  a\n"), state(" a\n"));
}

#[test]
fn a_feed_closes_no_block_before_it_knows_the_next_line() {
    let mut feed = Feed::<Outline>::new();
    let mut push = |text: &str| {
        if text.is_empty() {
            feed.finish()
        } else {
            feed.push(text.as_bytes())
        }
        let next = || Some(format!("{:?}", feed.next()?.unwrap().unwrap()));
        std::iter::from_fn(next).collect::<String>()
    };
    assert_eq!(
        [" a\n", " ", " b\n", "\n ", "c ", ""].map(&mut push),
        ["<w;", "", "<w;", "", ">w", ";>$"]
    );
}

#[test]
fn a_stream_measures_blanks_that_are_longer_than_its_limit() {
    let text = format!("{0}a\n{0}b\n{0} c", " ".repeat(5_000));
    let mut stream = Stream::<Outline, _>::new(text.as_bytes()).with_limit(16).with_buffer_size(7);
    let next = || Some(format!("{:?}", stream.next()?.unwrap().unwrap()));
    assert_eq!(std::iter::from_fn(next).collect::<String>(), "<w;w;<w;>>$");
}
