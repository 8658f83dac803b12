//! What assertions see of a byte-order mark.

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
