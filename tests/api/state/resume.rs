//! `save_state`, `resume`, and what `rewind` refuses.

use std::fmt::Debug;
use std::hash::Hash;
use std::panic::{AssertUnwindSafe, catch_unwind};

use lexgen_runtime::Lexer;
use lexgen_runtime::state::State;

use super::Token;

const _: () = {
    const fn is_a_value<T: Clone + Eq + Hash + Debug + Send + Sync + 'static>() {}
    is_a_value::<State>();
};

fn after(text: &str) -> State {
    let mut lex = Token::lexer(text);
    while lex.span().end < text.len() {
        lex.next();
    }
    lex.save_state()
}

fn message(work: impl FnOnce()) -> String {
    let panic = catch_unwind(AssertUnwindSafe(work)).unwrap_err();
    let fixed = panic.downcast_ref::<&str>().map(|text| text.to_string());
    fixed.unwrap_or_else(|| *panic.downcast().unwrap())
}

#[test]
fn a_state_goes_on_in_another_copy_of_the_text() {
    const TEXT: &str = r#"say "a { b "c {d}" e } f" g"#;
    let all: Vec<_> = Token::lexer(TEXT).spanned().collect();
    for (index, (_, span)) in all.iter().enumerate() {
        let mut lex = Token::lexer(TEXT);
        lex.resume(span.end, &after(&String::from(&TEXT[..span.end])));
        assert_eq!((lex.span(), lex.location().column), (span.end..span.end, span.end + 1));
        assert_eq!(lex.spanned().collect::<Vec<_>>(), all[index + 1..]);
    }
}

#[test]
fn states_differ_by_modes_by_the_start_and_by_what_assertions_see() {
    assert_eq!(after("a"), after("\"b {c}\" #"));
    assert_eq!(after("\"a"), after("x \"é"));
    assert_ne!(after("\"a"), after("\"a\n"));
    assert_ne!(after("{"), after("{{"));
    assert_ne!(after("\"{"), after("{{"));
    assert_ne!(after(""), after("a"));
}

#[test]
fn a_deep_stack_is_saved_whole() {
    for depth in [7, 8, 9, 127] {
        let text = "}\"".repeat(depth);
        let mut lex = Token::lexer(&text);
        lex.resume(0, &after(&"\"{".repeat(depth)));
        let expected = [Ok(Token::Close), Ok(Token::Quote)].into_iter().cycle().take(2 * depth);
        assert!(lex.eq(expected), "at depth {depth}");
    }
}

#[test]
fn an_open_mode_is_reported_once_across_a_resume() {
    let mut lex = Token::lexer("");
    lex.resume(0, &after("\""));
    assert_eq!(lex.next(), Some(Err(())));
    assert_eq!(lex.diagnose().unwrap().opened(), None);
    let mut again = Token::lexer("");
    again.resume(0, &lex.save_state());
    assert_eq!(again.next(), None);
}

#[test]
fn a_bad_offset_or_a_foreign_state_panics_and_changes_nothing() {
    let mut lex = Token::lexer("a é");
    lex.next();
    for offset in [3, 5, usize::MAX] {
        assert!(message(|| lex.resume(offset, &after("\""))).contains("cannot resume at"));
    }
    assert_eq!((lex.span(), lex.save_state()), (0..1, after("a")));

    #[derive(Lexer)]
    enum Plain {
        #[token("a")]
        A,
    }
    assert!(message(|| Plain::lexer("a").resume(0, &after("{"))).contains("another token type"));
}

#[test]
fn rewind_refuses_a_checkpoint_of_another_source() {
    let (text, copy) = (String::from("a b"), String::from("a b"));
    let mut lex = Token::lexer(&text);
    for other in [&copy, &text[..1], &text[2..]] {
        assert!(message(|| lex.rewind(Token::lexer(other).checkpoint())).contains("`resume`"));
    }
    let mut twin = Token::lexer(&text);
    twin.next();
    lex.rewind(twin.checkpoint());
    assert_eq!((lex.slice(), lex.source().as_ptr()), ("a", text.as_ptr()));
}
