//! Patterns mean what the regex crate documents.

use lexgen_runtime::Lexer;

#[test]
fn a_negated_class_holds_none_of_the_characters_that_it_names() {
    #[derive(Lexer, Debug, PartialEq)]
    enum Token {
        #[regex(r"[^\x20-\x{D7FF}\x{E000}-\x{FFFD}]")]
        Forbidden,
    }
    assert_eq!(Token::lexer("\u{1}").next(), Some(Ok(Token::Forbidden)));
    assert_eq!(Token::lexer("\u{D7FF}\u{E000}").collect::<Vec<_>>(), [Err(()), Err(())]);
}

#[test]
fn a_lazy_repeat_in_a_loop_ends_at_the_first_chance() {
    #[derive(Lexer, Debug, PartialEq)]
    enum Token {
        #[regex(r"/\*(?:.*?\n?)*\*/")]
        Comment,
    }
    let spans: Vec<_> = Token::lexer("/* a *//* b */").spanned().map(|(_, span)| span).collect();
    assert_eq!(spans, [0..7, 7..14]);
}
