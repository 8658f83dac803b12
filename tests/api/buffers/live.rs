//! Following edits.

use std::cell::Cell;
use std::panic::{AssertUnwindSafe, catch_unwind};

use lexgen_runtime::buffer::{Change, LiveTokens};
use lexgen_runtime::{Lexer, Span};

use super::{Explained, Token};
use crate::support::Rng;

#[test]
fn the_change_names_the_few_tokens_that_differ_however_far_they_lie() {
    let mut text = "name ".repeat(1000) + "/* a b c d";
    let mut live = LiveTokens::new(Token::lexer(&text));
    let mut edit = |replaced: Span, new: &str| {
        text.replace_range(replaced.clone(), new);
        let Change { first, removed, inserted } =
            live.relex(Token::lexer(&text), replaced, new.len());
        (first, removed, inserted)
    };
    assert_eq!(edit(502..502, " "), (100, 1, 2));
    assert_eq!(edit(5011..5011, " */"), (1001, 6, 1));
    assert_eq!(edit(4..4, " "), (1, 0, 0));
    assert_eq!(edit(0..1, "g"), (0, 1, 1));
    assert_eq!(edit(0..0, "/*"), (0, 1002, 1));
    assert_eq!(edit(0..5017, ""), (0, 1, 0));
}

#[test]
fn an_edit_that_does_not_fit_panics_and_changes_nothing() {
    let mut live = LiveTokens::new(Token::lexer("a b"));
    let backwards = Span { start: 2, end: 1 };
    for (replaced, len) in [(0..0, 0), (0..1, 1), (4..4, 1), (backwards, 0), (0..0, usize::MAX)] {
        let relex = || live.relex(Token::lexer("a bc"), replaced, len);
        assert!(catch_unwind(AssertUnwindSafe(relex)).is_err());
    }
    assert_eq!(live.relex(Token::lexer("a bc"), 3..3, 1).first, 1);
}

thread_local!(static RUNS: Cell<usize> = const { Cell::new(0) });

#[derive(Lexer, Debug, PartialEq)]
#[lexer(modes(Code), skip " +", extras = bool)]
enum Counted {
    #[regex("[a-z]+", |lex| { RUNS.set(RUNS.get() + 1); !lex.extras })]
    Word,
    #[token("(", then = push(Code))]
    Open,
    #[token("~", |lex| lex.extras ^= true)]
    Toggle,
    #[token("?", |lex| lex.remainder().ends_with('z'))]
    Far,
}

#[test]
fn typing_lexes_a_few_tokens_however_long_the_text_and_the_session() {
    let mut text = format!("( ? {}", "ab ".repeat(40_000));
    let mut live = LiveTokens::new(Counted::lexer(&text));
    for at in (60_001..).step_by(3).take(600).chain((60_001..61_801).step_by(3).rev()) {
        let (replaced, new) =
            if text.len() % 2 == 0 || at % 5 > 0 { (at..at, "cd ") } else { (at..at + 3, "") };
        text.replace_range(replaced.clone(), new);
        RUNS.set(0);
        live.relex(Counted::lexer(&text), replaced, new.len());
        assert!((1..320).contains(&RUNS.get()), "{} callbacks", RUNS.get());
    }
    assert!(live.iter().eq(Counted::lexer(&text).spanned()));
}

#[test]
fn large_edits_of_a_large_text_keep_it_right() {
    let (mut rng, mut text) = (Rng::new(2), "ab ".repeat(30_000));
    let mut live = LiveTokens::new(Counted::lexer(&text));
    for _ in 0..24 {
        let start = rng.below(text.len() + 1);
        let replaced = start..text.len().min(start + [0, 1, 200, 70_000][rng.below(4)]);
        let new =
            ["", "z", "~", "? ", &"c ".repeat(100), &"d ".repeat(20_000)][rng.below(6)].to_owned();
        text.replace_range(replaced.clone(), &new);
        live.relex(Counted::lexer(&text), replaced, new.len());
        assert!(live.iter().eq(Counted::lexer(&text).spanned()));
    }
}

#[test]
fn a_lexer_that_starts_otherwise_is_followed() {
    let text = "ab ".repeat(300) + "~ c";
    let mut live = LiveTokens::new(Counted::lexer(&text));
    let mut later = Counted::lexer(&text);
    later.nth(99);
    let others = [
        Lexer::<Counted>::with_extras(&text, true),
        later,
        Lexer::<Counted>::new_partial(&text),
        Counted::lexer(&text),
    ];
    for lexer in others {
        live.relex(lexer.clone(), 600..600, 0);
        assert!(live.iter().eq(lexer.spanned()));
    }
}

#[test]
#[ignore = "slow"]
fn errors_that_explain_themselves_follow_the_text() {
    let pieces = ["a ", &"b\n".repeat(90), "(c)", "(", ")", "?", &"?".repeat(110), &" ".repeat(70)];
    let mut rng = Rng::new(3);
    let mut text: String = (0..20).map(|_| rng.pick(&pieces)).collect();
    let mut live = LiveTokens::new(Explained::lexer(&text));
    for _ in 0..30 {
        let start = rng.below(text.len() + 1);
        let (replaced, new) = (start..text.len().min(start + rng.below(60)), rng.pick(&pieces));
        text.replace_range(replaced.clone(), new);
        live.relex(Explained::lexer(&text), replaced, new.len());
        assert!(live.iter().eq(Explained::lexer(&text).spanned()), "{text}");
    }
}

#[test]
fn a_partial_lexer_goes_on_when_text_is_added_to_what_it_left_undecided() {
    #[derive(Lexer, Clone, Copy, Debug, PartialEq)]
    enum Markup {
        #[regex("<[a-z]+>")]
        #[token("#", |lex| lex.bump(12))]
        #[token("?", |lex| lex.remainder().contains(';'))]
        #[token("{", until = r"\}")]
        Tag,
        #[lexer(other)]
        Text,
    }
    for undecided in ["some words", "some words<abcdefgh", "#12345678", "?12345678", "{12345678"] {
        for tags in [0, 63, 64, 65] {
            let old = "<a>".repeat(tags) + undecided;
            let (new, end) = (format!("{old}>}};.<b>"), old.len());
            let mut live = LiveTokens::new(Lexer::<Markup>::new_partial(&old));
            let change = live.relex(Lexer::<Markup>::new_partial(&new), end..end, 7);
            assert_eq!((change.first, change.removed), (tags, 0), "{new}");
            assert!(live.iter().eq(Lexer::<Markup>::new_partial(&new).spanned()), "{new}");
            assert_eq!(live.iter().next_back(), Some((Ok(Markup::Tag), end + 4..end + 7)));
        }
    }
}

#[test]
fn an_unclosed_mode_tells_where_it_was_opened_wherever_a_chunk_ends() {
    for words in 0..140 {
        let mut text = format!("a ({}", " a".repeat(words));
        let (mut live, end) = (LiveTokens::new(Explained::lexer(&text)), text.len());
        text += " b";
        live.relex(Explained::lexer(&text), end..end, 2);
        let (last, _) = live.iter().next_back().unwrap();
        assert_eq!(last.unwrap_err().unwrap().opened(), Some(2..3), "{words} words");
    }
}

#[test]
fn an_empty_token_that_moves_with_the_start_is_not_before_the_change() {
    #[derive(Lexer, Clone, Copy, Debug, PartialEq)]
    enum Ending {
        #[token("-")]
        Dash,
        #[lexer(end)]
        End,
    }
    let at_end = |text| {
        let mut lex = Ending::lexer(text);
        lex.bump(text.len());
        lex
    };
    let mut live = LiveTokens::new(at_end("--"));
    assert_eq!(live.relex(at_end("---"), 2..2, 1), Change { first: 0, removed: 0, inserted: 0 });
    assert_eq!(live.get(0), Some((Ok(Ending::End), 3..3)));
}

#[test]
fn a_buffer_may_shrink_to_nothing_and_grow_again() {
    let mut text = String::new();
    let mut live = LiveTokens::new(Counted::lexer(&text));
    let edits = [(0..0, 80_000), (1..79_990, 0), (5..5, 70_000), (0..70_011, 0), (0..0, 3000)];
    for (replaced, len) in edits {
        text.replace_range(replaced.clone(), &"~".repeat(len));
        live.relex(Counted::lexer(&text), replaced, len);
        assert!(live.iter().eq(Counted::lexer(&text).spanned()), "{len} bytes");
    }
}

#[test]
fn edits_among_long_runs_of_skips_keep_the_tokens_and_the_extras_right() {
    #[derive(Lexer, Clone, Copy, Debug, PartialEq)]
    #[lexer(extras = bool, skip " ", skip("~", |lex| lex.extras ^= true), skip("#", until = "\n"))]
    enum Sparse {
        #[regex("[a-z]+", |lex| !lex.extras)]
        Word,
    }
    let pieces = ["a", "#", "\n", "~", &" ".repeat(3000), &"# b\n".repeat(700), &"c ".repeat(50)];
    let mut rng = Rng::new(6);
    let mut text: String = (0..20).map(|_| rng.pick(&pieces)).collect();
    let mut live = LiveTokens::new(Sparse::lexer(&text));
    for _ in 0..150 {
        let (start, longest) = (rng.below(text.len() + 1), rng.pick(&[1, 3, 5000]));
        let (replaced, new) =
            (start..text.len().min(start + rng.below(longest)), rng.pick(&pieces));
        text.replace_range(replaced.clone(), new);
        live.relex(Sparse::lexer(&text), replaced, new.len());
        let fresh = Vec::from_iter(Sparse::lexer(&text).spanned());
        assert_eq!(Vec::from_iter(&live), fresh);
        assert!(fresh.iter().enumerate().all(|(at, it)| live.index_at(it.1.start) == Some(at)));
    }
}
