//! The shapes that an enum of tokens may have.

use lexgen_runtime::Lexer;

use super::{lex, tokens};

#[test]
fn discriminants_are_the_users_own() {
    #[derive(Lexer, Clone, Copy)]
    #[repr(i16)]
    enum Token {
        #[token("a")]
        A = 700,
        #[token("b")]
        B,
        #[token("c")]
        C = -1,
    }
    let numbers = tokens::<Token>("cab").into_iter().map(|token| token as i16);
    assert_eq!(Vec::from_iter(numbers), [-1, 700, 701]);
}

#[test]
fn cfg_removes_variants_and_rules() {
    #[derive(Lexer, Debug, PartialEq)]
    #[cfg_attr(test, lexer(skip " "))]
    enum Token {
        #[cfg(not(test))]
        #[token("a")]
        Absent,
        #[cfg(test)]
        #[token("a")]
        #[cfg_attr(test, token("b"))]
        #[cfg_attr(not(test), token("c"))]
        Present,
    }
    assert_eq!(lex::<Token>("a bc"), [Ok(Token::Present), Ok(Token::Present), Err(())]);
}

#[test]
fn a_variant_without_rules_may_have_any_shape() {
    #[derive(Lexer, Debug, PartialEq)]
    enum Token {
        Named {
            depth: u8,
        },
        #[token("a", |_| Token::Named { depth: 1 })]
        #[token("b", |_| Token::Pair(1, 2))]
        #[token("c")]
        Plain,
        Pair(u8, u8),
    }
    assert_eq!(
        tokens::<Token>("abc"),
        [Token::Named { depth: 1 }, Token::Pair(1, 2), Token::Plain]
    );
}

#[test]
fn an_enum_may_have_no_rules_or_no_variants() {
    #[derive(Lexer, Debug, PartialEq)]
    enum Nothing {}
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(skip " ")]
    enum Blank {}
    assert_eq!(lex::<Nothing>("é "), [Err(()), Err(())]);
    assert_eq!(lex::<Blank>(" é "), [Err(())]);
}

#[test]
fn the_enum_keeps_every_name_but_lexer_for_itself() {
    #[derive(Lexer, Debug, PartialEq)]
    enum Token {
        #[token("a")]
        A,
    }
    impl Token {
        fn lex() -> Vec<Self> {
            Self::lexer_with_extras("aa").flatten().collect()
        }
        fn lexer_with_extras(source: &str) -> Lexer<'_, Self> {
            Self::lexer(source)
        }
    }
    assert_eq!(Token::lex(), [Token::A, Token::A]);
}

#[test]
fn patterns_take_the_spellings_in_wide_use() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(source = str, skip "[[:space:]]+", skip("#.*", allow_greedy = true))]
    #[lexer(subpattern word = "(?&letter)+", subpattern letter = "x|y",)]
    enum Token {
        #[regex(
            r"(?x) [[:digit:]]+   # whole
                  ( \. [[:digit:]]+ )? # fraction"
        )]
        Number,
        #[token("ké", ignore(ascii_case))]
        Ascii,
        #[token("sé", ignore(case))]
        Unicode,
        #[regex("(?&word)!", ignore(case))]
        Shout,
    }
    use Token::*;
    assert_eq!(tokens::<Token>("1.5 Ké SÉ xY! # c"), [Number, Ascii, Unicode, Shout]);
    assert_eq!(Token::lexer("KÉ").next(), Some(Err(())));
}
