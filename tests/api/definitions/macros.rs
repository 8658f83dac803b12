//! Enums that macros write, and the runtime under another name.

use lexgen_runtime::Lexer;

use super::tokens;

#[test]
fn every_part_of_a_definition_may_be_a_fragment() {
    macro_rules! lexicon {
        ($visibility:vis $name:ident<$life:lifetime>, $extras:ty, $skip:expr, $mode:ident, $flag:literal;
         $($variant:ident($payload:ty) = $pattern:literal, $priority:expr, $callback:expr;)*
         $(#[$rule:meta] $plain:ident)*; $path:path) => {
            #[derive(Lexer, Debug, PartialEq)]
            #[lexer(extras = (&$life str, $extras), skip $skip, utf8 = $flag)]
            #[lexer(lifetime = $life, modes($mode))]
            $visibility enum $name<$life> {
                $(#[regex($pattern, $callback, priority = $priority, mode = $mode)] $variant($payload),)*
                $(#[$rule] $plain,)*
                #[token("-", $path)]
                #[token("+", |lex| lex.extras.0.is_empty())]
                Sign,
            }
        };
    }
    lexicon! {
        pub(crate) Token<'a>, Option<&str>, " +", Only, true;
        Word(&'a str) = "[a-z]+", 1, |lex| lex.slice();
        Number(u8) = "[0-9]+", 1, |lex| lex.slice().parse().ok();
        #[token("if")] If; lexgen_runtime::skip
    }
    use Token::*;
    assert_eq!(tokens::<Token>("if a -1+"), [If, Word("a"), Number(1), Sign]);
    assert_eq!(Token::lexer("").mode(), TokenMode::Only);
}

#[test]
fn a_macro_may_name_the_parameter_of_a_callback() {
    macro_rules! lexicon {
        (|$lex:ident| $body:expr) => {
            #[derive(Lexer, Debug, PartialEq)]
            enum Token {
                #[regex("a+", |$lex| $body * 2)]
                Length(usize),
            }
        };
    }
    lexicon!(|it| it.slice().len() + 1);
    assert_eq!(tokens::<Token>("aa"), [Token::Length(6)]);
}

mod facade {
    pub(crate) use lexgen_runtime as inner;
    pub(crate) use lexgen_runtime::*;
}

#[test]
fn the_runtime_may_be_reached_through_a_facade() {
    macro_rules! through {
        ($($path:tt)+) => {{
            #[derive(facade::Lexer, Debug, PartialEq)]
            #[lexer(crate = $($path)+)]
            enum Token {
                #[token("a", |_| true)]
                A,
            }
            assert_eq!(tokens::<Token>("a"), [Token::A]);
        }};
    }
    through!(facade);
    through!(self::facade::inner);
    through!(crate::definitions::macros::facade);
    through!(::lexgen_runtime);
    through!("facade::inner");
}

#[test]
fn patterns_and_literals_may_be_written_with_concat_and_stringify() {
    macro_rules! language {
        ($letter:literal, $digits:expr; $($variant:ident = $word:tt),*) => {
            #[derive(Lexer, Debug, PartialEq)]
            #[lexer(skip concat!(' ', "+"), subpattern digit = concat!("[", 0, -0x9, "]"))]
            enum Token {
                #[regex(concat!($letter, "+",), not = ::core::stringify!(no))]
                Name,
                #[regex(std::concat!($digits, "|", concat!(true, stringify!(!), 1.5)))]
                Number,
                #[token(stringify!(<<), until = concat!(">", ">"))]
                Quoted,
                $(#[token(stringify!($word))] $variant,)*
            }
        };
    }
    language!("[a-z]", concat!("(?&digit)", "+"); While = while, Add = +=);

    use Token::*;
    let tokens: Vec<_> = Token::lexer("while whiles += 09 true!1.5 <<a>> no").collect();
    assert_eq!(tokens, [While, Name, Add, Number, Number, Quoted, Name, Name].map(Ok));
}
