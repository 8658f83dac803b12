//! What assertions see of a byte-order mark, and of the text before a resume.

use lexgen_runtime::Lexer;

#[derive(Lexer, Debug, PartialEq)]
#[lexer(skip r"\s+")]
enum Anchored {
    #[regex("(?m)^#[a-z]+")]
    Directive,
    #[regex(r"\A%![a-z]+")]
    Header,
}

#[test]
fn a_mark_that_is_passed_over_is_no_text() {
    let tokens = |text| Anchored::lexer(text).spanned().collect::<Vec<_>>();
    assert_eq!(tokens("\u{FEFF}#if"), [(Ok(Anchored::Directive), 3..6)]);
    assert_eq!(tokens("\u{FEFF}%!ps"), [(Ok(Anchored::Header), 3..7)]);
    assert_eq!(tokens("\u{FEFF}\u{FEFF}"), [(Err(()), 3..6)]);
}

#[test]
fn a_repair_does_not_see_the_mark_either() {
    let mut lex = Anchored::lexer("\u{FEFF}%ps");
    lex.next();
    assert_eq!(lex.diagnose().unwrap().repair().unwrap().to_string(), "insert '!'");
}

#[test]
fn a_resumed_lexer_sees_its_state_and_not_the_text_before() {
    for (before, after, expected) in [("\n", " #if", true), (" ", "\n#if", false)] {
        let mut first = Anchored::lexer(before);
        first.next();
        let mut lex = Anchored::lexer(after);
        lex.resume(1, &first.save_state());
        assert_eq!(lex.span(), 1..1);
        assert_eq!(lex.next() == Some(Ok(Anchored::Directive)), expected, "{after:?}");
    }
}
