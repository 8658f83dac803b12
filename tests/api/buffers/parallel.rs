//! Lexing on several threads, and in pieces whose guesses are all made.

use std::sync::atomic::AtomicUsize;
use std::sync::atomic::Ordering::Relaxed;

use lexgen_runtime::Lexer;
use lexgen_runtime::buffer::Tokens;

use super::{Explained, Token};
use crate::support::Rng;

#[test]
fn threads_give_the_tokens_that_one_does() {
    let texts = [
        "word 12 ? ".repeat(60_000),
        r#""key":"a value, 1","#.repeat(30_000),
        "a /* b\n c\n \" d\n */ e\n".repeat(20_000),
        format!("a \"{}\" b", "c d\n".repeat(100_000)),
        "/* ".repeat(50_000),
    ];
    for text in texts {
        assert!(Tokens::parallel(Token::lexer(&text)) == Tokens::new(Token::lexer(&text)));
    }
}

#[test]
fn errors_that_explain_themselves_are_the_same_too() {
    let mut rng = Rng::new(1);
    for _ in 0..6 {
        let pieces = ["a ", "b\n", "(c)", "(", ")", &"?".repeat(130), &" ".repeat(70)];
        let text: String = (0..30).map(|_| rng.pick(&pieces)).collect();
        let pieces = Tokens::__in_pieces(Explained::lexer(&text), 1 + rng.below(200));
        assert!(pieces.iter().eq(Explained::lexer(&text).spanned()), "{text}");
    }
}

#[test]
fn a_guess_inside_a_string_of_a_text_without_lines_is_soon_put_right() {
    static RUNS: AtomicUsize = AtomicUsize::new(0);
    #[derive(Lexer)]
    enum Json {
        #[regex(r#""[^"]*""#, |_| _ = RUNS.fetch_add(1, Relaxed))]
        String,
        #[regex("[:,]")]
        Sign,
    }
    let text = r#""key":"a value, with words: 日本語","#.repeat(10_000);
    assert_eq!(Tokens::__in_pieces(Json::lexer(&text), 40_001).len(), 40_000);
    // Had guesses failed, the true run would have lexed their pieces again.
    assert!(RUNS.load(Relaxed) < 22_000, "{RUNS:?}");
}

#[derive(Lexer, Debug, PartialEq)]
enum Fragile {
    #[regex("'[^']*'")]
    Quoted,
    #[regex(r"[a\n]")]
    Other,
    #[token("!", |_| std::panic::resume_unwind(Box::new("a token")) as ())]
    Never,
}

#[test]
fn a_panic_on_text_that_is_no_token_is_dropped() {
    let text = "a'\n!!\n!'".repeat(50);
    assert!(
        Tokens::__in_pieces(Fragile::lexer(&text), 7).iter().eq(Fragile::lexer(&text).spanned())
    );
}

#[test]
#[should_panic = "a token"]
fn a_panic_on_a_true_token_is_not() {
    Tokens::parallel(Fragile::lexer(&("a\n".repeat(100_000) + "!")));
}

#[test]
fn guesses_are_taken_where_extras_that_own_memory_are_as_at_first() {
    static RUNS: AtomicUsize = AtomicUsize::new(0);
    #[derive(Lexer, Clone, Copy, Debug, PartialEq)]
    #[lexer(skip r"\s+", extras = Vec<u8>)]
    enum Nesting {
        #[regex("[a-z]", |lex| { RUNS.fetch_add(1, Relaxed); lex.extras.push(lex.slice().as_bytes()[0]) })]
        Open,
        #[regex("[A-Z]", |lex| lex.extras.pop() == Some(lex.slice().as_bytes()[0] | 32))]
        Close,
    }
    let text = "abcdeEDfFCBA ghHG\n".repeat(4000);
    let tokens = Tokens::__in_pieces(Nesting::lexer(&text), 16 << 10);
    assert!(RUNS.load(Relaxed) < 36_000, "{RUNS:?}");
    assert!(tokens.iter().eq(Nesting::lexer(&text).spanned()));
}
