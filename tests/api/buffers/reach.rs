//! An edit changes every token whose lexing has looked at it, in whichever way and however far away.

use std::sync::LazyLock;

use lexgen_runtime::buffer::{LiveTokens, Tokens};
use lexgen_runtime::{Diagnostic, Lexer};

macro_rules! farsighted {
    ($name:ident, $($option:tt)*) => {
        #[derive(Lexer, Clone, Copy, Debug, PartialEq)]
        #[lexer(skip r"\s+", $($option)*)]
        enum $name {
            #[regex("[0-9;<.f(]")]
            Single,
            #[regex("<[0-9<]*;")]
            #[token(".1234567;")]
            #[regex("f(?=[0-9]*;)", priority = 9)]
            #[token("{", until = r"\}[0-9]{0,12};|\}")]
            #[token("[", until = r"\]1234567;|\]")]
            #[token("a", |lex| lex.ahead(9).ends_with(';'))]
            #[token("d", |lex| lex.delegate((), |other: &mut Lexer<Self>| other.ahead(9).ends_with(';')))]
            #[token("r", |lex| {
                let before = lex.checkpoint();
                let is_closed = lex.nth(8).is_some() && lex.slice() == ";";
                lex.rewind(before);
                is_closed
            })]
            #[token("n", |lex| {
                let mut other = Self::lexer(lex.source());
                other.bump(lex.span().end);
                *lex = other;
                lex.remainder().contains(';')
            })]
            #[token("l", |lex| lex.location().line == 1)]
            #[token("s", |lex| lex.span().start % 2 == 0)]
            Far,
        }
    };
}

farsighted!(Fast,);
farsighted!(Small, optimize = size);

/// Makes the edits one after another, and compares with a fresh lex after each.
macro_rules! follow {
    ($token:ty, $text:expr, $edits:expr) => {
        let mut text: String = $text;
        let mut live = LiveTokens::new(<$token>::lexer(&text));
        for (replaced, new) in $edits {
            text.replace_range(replaced.clone(), new);
            live.relex(<$token>::lexer(&text), replaced, new.len());
            assert!(live.iter().eq(<$token>::lexer(&text).spanned()), "{text}");
        }
    };
}

/// Checks an edit of `text` with both lexers, and that it changes more than the token at its place.
fn check(text: &str, at: usize, new: &str) {
    let edited = [&text[..at], new, &text[at + 1..]].concat();
    let mut live = LiveTokens::new(Fast::lexer(text));
    let change = live.relex(Fast::lexer(&edited), at..at + 1, new.len());
    assert!(live.iter().eq(Fast::lexer(&edited).spanned()), "{edited}");
    assert!(change.removed > 1, "{edited}");

    follow!(Small, text.to_owned(), [(at..at + 1, new)]);
}

#[test]
fn text_that_was_read_ahead() {
    let long = format!("<{}<{}", "1".repeat(70), "2".repeat(70));
    let short =
        "<1234567 .1234567 f1234567 {}1234567 []1234567 a12345678 d12345678 r12345678 n12345678";
    for start in short.split(' ').chain([long.as_str()]) {
        // A chunk of 64 tokens ends at each place in it.
        for before in 54..64 {
            let text = "0".repeat(before) + start;
            check(&format!("{text}9{}", "0".repeat(70)), text.len(), ";");
        }
    }
}

#[test]
fn text_that_was_counted_behind() {
    for (token, new) in [("l", "\n"), ("s", "00")] {
        for before in [70, 128, 140, 190] {
            check(&format!("{}{token}{}", "0".repeat(before), "0".repeat(70)), 0, new);
        }
    }
}

#[test]
fn text_that_was_counted_by_a_few_tokens_that_joined_their_neighbours() {
    let text = format!("{}l{}", "0".repeat(190), "0".repeat(200));
    follow!(Fast, text, [(130..130, "0000000000"), (0..0, "\n")]);
}

#[test]
fn the_match_that_ended_other_text() {
    #[derive(Lexer, Clone, Copy, Debug, PartialEq)]
    enum Template {
        #[regex(r"0|\{[a-z]+\}")]
        Tag,
        #[lexer(other)]
        Text,
    }
    for before in 60..66 {
        let text = format!("{}text{{abcdefghij}}{}", "0".repeat(before), "0".repeat(70));
        follow!(Template, text, [(before + 15..before + 16, "!")]);
    }
}

#[test]
fn a_callback_may_go_on_in_another_text() {
    static INCLUDED: LazyLock<String> = LazyLock::new(|| "1".repeat(300));
    #[derive(Lexer, Clone, Copy, Debug, PartialEq)]
    enum Including {
        #[token("0")]
        #[token("i", |lex| { let end = lex.span().end; *lex = Self::lexer(&INCLUDED); lex.bump(end) })]
        Own,
        #[token("1")]
        Foreign,
    }
    follow!(Including, "0".repeat(400), [(70..71, "i"), (200..200, "0"), (70..71, "0")]);
}

#[test]
fn the_flood_that_an_error_is_part_of() {
    #[derive(Lexer, Clone, Copy, Debug, PartialEq)]
    #[lexer(skip " +", error(Option<Diagnostic>, |lex| lex.diagnose()))]
    enum Flooded {
        #[regex("<(?:a_*1|b_*2|c_*3|d_*4|e_*5|f_*6|g_*7|h_*8)|_+")]
        Word,
    }
    // The right letter is the last that a repair tries, and in a flood it gives up before that.
    let text = format!("<{}8 ", "_".repeat(23)).repeat(100);
    let repair = |index: usize| {
        Flooded::lexer(&text).nth(3 * index)?.err()??.repair().map(|it| it.to_string())
    };
    assert_ne!(repair(0), repair(90));

    assert!(
        Tokens::__in_pieces(Flooded::lexer(&text), 260).iter().eq(Flooded::lexer(&text).spanned())
    );
    let gap = " ".repeat(70);
    follow!(Flooded, text, [(2600..2600, " "), (1040..1040, &gap), (1040..1110, "")]);
}
