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

#[test]
fn a_long_stretch_of_classes_has_the_same_ends_in_the_fast_path() {
    macro_rules! lexer {
        ($name:ident, $goal:ident) => {
            #[derive(Lexer, Debug)]
            #[lexer(optimize = $goal)]
            enum $name {
                #[token("αβγδεζηθικλμνξοπρςστυφχψω")]
                Alphabet,
                #[regex("[β-ψ][γ-χ]?")]
                Inner,
            }
        };
    }
    lexer!(Fast, speed);
    lexer!(Small, size);
    for source in ('ΰ'..='ϊ').flat_map(|a| ('ΰ'..='ϊ').map(move |b| format!("{a}{b}"))) {
        let fast: Vec<_> = Fast::lexer(&source).spanned().collect();
        let small: Vec<_> = Small::lexer(&source).spanned().collect();
        assert_eq!(format!("{fast:?}"), format!("{small:?}"), "{source}");
    }
}
