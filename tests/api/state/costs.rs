//! Ordinary use has no hidden cost in stack or in callbacks run.

use std::cell::Cell;

use lexgen_runtime::Lexer;

fn on_a_stack_of(kibibytes: usize, work: impl FnOnce() + Send + 'static) {
    std::thread::Builder::new().stack_size(kibibytes << 10).spawn(work).unwrap().join().unwrap();
}

#[test]
fn peeking_from_a_callback_takes_a_flat_stack_and_linear_time() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(skip " +", extras = &'s Cell<usize>)]
    enum Token {
        #[regex("[a-z]+", |lex| {
            lex.extras.set(lex.extras.get() + 1);
            matches!(lex.peek(), Some((Ok(Token::Open), _)))
        })]
        Name(bool),
        #[token("(")]
        Open,
    }
    on_a_stack_of(256, || {
        let (text, runs) = ("word ".repeat(20_000) + "call (", Cell::new(0));
        let tokens = Lexer::<Token>::with_extras(&text, &runs);
        assert_eq!(tokens.filter(|token| *token == Ok(Token::Name(true))).count(), 1);
        assert!(runs.get() <= 5 * 20_001, "{} runs", runs.get());
    });
}

#[test]
fn the_deepest_mode_stack_is_not_copied_for_a_payload_or_a_diagnosis() {
    macro_rules! deep {
        ($($name:ident $text:literal)*) => {
            #[derive(Lexer)]
            #[lexer(modes(Code), mode_depth = 65_536)]
            enum Token<'s> {
                #[token("(", then = push(Code))]
                Open,
                #[token("_")]
                Slice(#[expect(dead_code)] &'s str),
                $(#[token($text, |lex| lex.slice().len())] $name(#[expect(dead_code)] usize),)*
            }
        };
    }
    deep!(A "a" B "b" C "c" D "d" E "e" F "f" G "g" H "h");
    let text: &str = ("(".repeat(60_000) + "_abcdefgh?").leak();
    // The lexer is made elsewhere, so this stack need not have room for even one copy.
    let mut lex = Box::new(Token::lexer(text));
    on_a_stack_of(64, move || {
        assert_eq!(lex.position(|token| token.is_err()), Some(60_009));
        assert_eq!(lex.diagnose().unwrap().location().column, 60_010);
    });
}

#[test]
fn the_stack_of_a_debug_build_does_not_grow_with_the_number_of_callbacks() {
    /// Gives each mode a rule for each letter, with a callback of its own.
    macro_rules! many {
        ($($mode:ident)*; $letters:tt) => { many!(@ [$($mode)*] $($mode $letters)*); };
        (@ [$($all:ident)*] $($mode:ident [$($letter:tt)*])*) => {
            #[derive(Lexer, Debug, PartialEq)]
            #[lexer(modes($($all),*))]
            enum Token {
                $($(#[token($letter, |_| String::from($letter), mode = $mode)])* $mode(String),)*
            }
        };
    }
    many!(A B C D E F G H I J; ["a" "b" "c" "d" "e" "f" "g" "h" "i" "j"]);
    // A tenth of the usual 2 MiB for a sixth of 600 callbacks.
    on_a_stack_of(200, || assert_eq!(Token::lexer("c").next(), Some(Ok(Token::A("c".into())))));
}
