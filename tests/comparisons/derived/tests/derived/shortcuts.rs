//! A shortcut that is never taken gives the right tokens too. So these count the work that each saves.

use std::cell::Cell;
use std::sync::atomic::AtomicUsize;
use std::sync::atomic::Ordering::Relaxed;
use std::sync::{Condvar, Mutex};
use std::thread;
use std::time::Duration;

use lexgen_oracle::Rng;
use lexgen_runtime::__private::{force_lanes, take_steps};
use lexgen_runtime::Lexer;
use lexgen_runtime::buffer::Tokens;

/// Without a fast path, every byte that the lanes leave is a step of the driver.
#[derive(Lexer, Clone, Copy, Debug, PartialEq)]
#[lexer(optimize = size, skip r"\s+")]
enum Code {
    #[regex(r"[a-z\x{400}-\x{4FF}\x{4000}-\x{4FFF}\x{40000}-\x{7FFFF}]+")]
    Name,
    #[regex(r"[0-9]+(?!\.)")]
    Integer,
    #[regex(r"[0-9]+\.")]
    Float,
    #[regex(r#""[^"\n]*""#)]
    String,
    #[regex("[-+=;]")]
    Sign,
    #[token("@", |_| true)]
    Checked,
}

/// At least `len` bytes of those words, in lines of up to twelve.
fn text(words: &[&str], len: usize) -> String {
    let (mut rng, mut text) = (Rng::new(1), String::new());
    while text.len() < len {
        text.extend((0..rng.between(1, 12)).flat_map(|_| [rng.pick(words), " "]));
        text.push('\n');
    }
    text
}

/// The driver's steps while a buffer is filled, as a percentage of those under the iterator.
fn left_by_lanes(text: &str) -> usize {
    take_steps();
    let expected: Vec<_> = Code::lexer(text).spanned().collect();
    let all = take_steps();
    assert!(Tokens::new(Code::lexer(text)).iter().eq(expected));
    100 * take_steps() / all
}

#[test]
fn lanes_lex_nearly_all_of_a_long_text_whose_first_bytes_tell_its_classes() {
    let scripts: [&[&str]; 5] = [
        &["if", "name", "+", "=", ";"],
        &["12", "3.", "456", "-"],
        &[r#""a + é""#, "x"],
        &["да", "нет", ";"],
        &["一丁", "\u{40000}\u{7FFFF}", ";"],
    ];
    for words in scripts {
        let left = left_by_lanes(&text(words, 400_000));
        assert!((1..=15).contains(&left), "{left}% of {words:?}");
    }
}

#[test]
fn lanes_go_on_between_the_tokens_of_a_callback() {
    let mut words = ["name", "+", "12"].repeat(10);
    words.push("@");
    let left = left_by_lanes(&text(&words, 400_000));
    assert!(left <= 20, "{left}%");
}

#[test]
fn a_short_text_gets_no_lanes_unless_a_test_forces_them() {
    let text = text(&["name", "+", "12"], 30_000);
    assert_eq!(left_by_lanes(&text), 100);
    let forced = thread::spawn(move || {
        force_lanes();
        left_by_lanes(&text)
    });
    assert!(forced.join().unwrap() <= 20);
}

thread_local! {
    /// The tokens that were lexed before the one at offset 0, and from that one on.
    static LEXED: Cell<[usize; 2]> = const { Cell::new([0; 2]) };
}

fn count(lex: &Lexer<Counted>) {
    let [guessed, led] = LEXED.get();
    LEXED.set(if led > 0 || lex.span().start == 0 { [guessed, led + 1] } else { [guessed + 1, 0] });
}

#[derive(Lexer, Clone, Copy)]
#[lexer(skip r"\s+")]
enum Counted {
    #[regex(r#"[a-z]+|"[^"]*"|(?s)/\*.*?\*/|[:,]"#, |lex| count(lex))]
    Any,
}

#[test]
fn the_true_run_takes_over_nearly_all_that_helpers_have_guessed() {
    let texts = [
        text(&["name", ":", r#""a string, and words""#], 100_000),
        text(&["name", ",", "name", "/* words\n that span\n lines */"], 100_000),
        r#""key":"1 + 2 is 3","#.repeat(5_000),
    ];
    for (index, text) in texts.iter().enumerate() {
        LEXED.take();
        let len = Tokens::__in_pieces(Counted::lexer(text), 3_001).len();
        let [guessed, led] = LEXED.take().map(|count| 100 * count / len);
        assert!(guessed <= 130 && led <= 15, "text {index}: {guessed}% guessed, and {led}% led");
    }
}

#[test]
fn a_long_text_is_shared_with_the_pool_and_a_short_one_is_not() {
    /// Only there so that a failure ends.
    const STUCK: Duration = Duration::from_secs(60);
    static CLONES: AtomicUsize = AtomicUsize::new(0);
    static HELPED: (Mutex<bool>, Condvar) = (Mutex::new(false), Condvar::new());

    #[derive(Default, PartialEq)]
    struct Cloned;
    impl Clone for Cloned {
        fn clone(&self) -> Self {
            CLONES.fetch_add(1, Relaxed);
            Self
        }
    }

    #[derive(Lexer, Clone, Copy)]
    #[lexer(extras = Cloned, skip r"[a\n]+")]
    enum Token {
        // Only a helper can reach the last token while the true run waits at the first.
        #[token("<", |_| {
            let wait = HELPED.1.wait_timeout_while(HELPED.0.lock().unwrap(), STUCK, |it| !*it);
            *wait.unwrap().0
        })]
        First,
        #[token(">", |_| {
            *HELPED.0.lock().unwrap() = true;
            HELPED.1.notify_all();
        })]
        Last,
    }

    let pool = rayon_core::ThreadPoolBuilder::new().num_threads(2).build().unwrap();
    let lex = |text: String| pool.install(|| Tokens::parallel(Token::lexer(&text)));
    lex("a\n".repeat(50_000));
    assert_eq!(CLONES.load(Relaxed), 0);
    let tokens = lex(format!("<{}>", "a\n".repeat(100_000)));
    assert_eq!(tokens.iter().filter(|(token, _)| token.is_ok()).count(), 2);
}
