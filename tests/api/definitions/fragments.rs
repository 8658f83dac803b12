//! A callback means what the same closure means outside an attribute: rustc is the oracle.

#![allow(redundant_semicolons, clippy::all, reason = "the expressions are odd on purpose")]

use lexgen_runtime::Lexer;

use super::tokens;

/// Checks a body with fragments in it, as a callback and as plain Rust.
macro_rules! agree {
    ($($body:tt)*) => {{
        #[derive(Lexer)]
        enum Token {
            #[token("a", |_| { let value = { $($body)* }; format!("{value:?}") })]
            Value(String),
        }
        let Token::Value(derived) = &tokens::<Token>("a")[0];
        assert_eq!(*derived, format!("{:?}", { $($body)* }), "{}", stringify!($($body)*));
    }};
}

struct Holder {
    number: i32,
    get: fn() -> i32,
}

impl Holder {
    fn get(&self) -> i32 {
        self.number
    }
}

impl PartialEq for Holder {
    fn eq(&self, other: &Self) -> bool {
        self.number == other.number
    }
}

const HOLDER: Holder = Holder { number: -3, get: || 8 };

#[test]
fn every_expression_keeps_its_value_in_every_place() {
    macro_rules! places {
        ($($e:expr),*) => {$(
            agree!((
                [$e.abs(), -$e, !$e, $e * 2, 7 - $e, $e - 7, 2 * $e.pow(2), $e as u8 as i32],
                ($e < 3, *&$e, $e..9, if $e == 2 { 1 } else { 0 }, { $e.signum() }),
                (vec![$e.abs(), 7 - $e, -$e], format!("{}", $e * 2), matches!($e * 2, 4)),
            ));
        )*};
    }
    places!(
        -5i32,
        1i32 + 1,
        6i32 | 1,
        1i32 << 2,
        !4i32,
        *&-2i32,
        200u8 as i32,
        HOLDER.number,
        if true { -1i32 } else { 2 },
        match 1 {
            _ => -4i32,
        },
        { 1i32 - 3 }
    );
}

#[test]
fn every_kind_of_fragment_stays_in_one_piece() {
    macro_rules! fragments {
        ($negative:literal, $field:expr, $value:expr, $closure:expr, $size:expr, $choice:pat,
         $range:pat, $object:ty, $generic:ty, $block:block, $statement:stmt, $name:ident) => {
            agree!(($negative.abs(), vec![$negative.abs()], $negative.pow(2)));
            agree!((match -5 { $negative..=0 => 1, _ => 2 }, matches!(-5, $negative..=0)));
            agree!(($field(), vec![$field()], HOLDER.get()));
            agree!(if HOLDER == $value { 1 } else { 2 });
            agree!(($closure(1), vec![$closure(1)]));
            agree!(size_of::<[u8; $size * 2]>());
            agree!((match &2 { &$choice => 1, _ => 0 }, match &2 { &$range => 1, _ => 0 }));
            agree!(match 2 { n @ $choice => n, _ => 0 });
            agree!((size_of::<&$object>(), vec![size_of::<&$object>()], <$generic>::new()));
            agree!(if true $block else { 0 });
            agree!($statement; $name * 2);
        };
    }
    fragments!(
        -5i32, HOLDER.get, Holder { number: -3, get: || 0 }, |n: i32| n + 1, 1 + 1, 1 | 2,
        1..=3, dyn Send + Sync, Vec<u8>, { 4 }, let x = 1 + 2, x
    );
}

#[test]
fn a_negative_literal_stays_one_wherever_it_stands() {
    fn constant<const N: i8>() -> i8 {
        N
    }
    macro_rules! places {
        ($least:literal) => {
            agree!((constant::<-128>(), constant::<$least>(), $least.count_ones(), 0 > $least));
            agree!(match -128 {
                $least => 1,
                _ => 0,
            });
        };
    }
    places!(-128i8);
}

#[test]
fn callbacks_that_only_print_alike_stay_apart() {
    macro_rules! lexer {
        ($negative:literal, $sum:expr, $x:ident) => {
            #[derive(Lexer, Debug, PartialEq)]
            enum Token {
                #[token("a", |_| $negative.abs())]
                #[token("b", |_| $sum * 2)]
                #[token("c", |_| 1 + 1 * 2)]
                #[token("d", |_| { let x = 1; let x = x + 1; x })]
                #[token("e", |_| { let x = 1; let $x = x + 1; x + 0 * $x })]
                #[token("f", |_| { let x = 1; let x = x + 1; x + 0 * x })]
                Value(i32),
            }
        };
    }
    lexer!(-5i32, 1 + 1, x);
    assert_eq!(tokens::<Token>("abcdef"), [5, 4, 3, 2, 1, 2].map(Token::Value));
}

#[test]
fn callbacks_that_are_the_same_still_act_alike_and_do_not_tie() {
    macro_rules! lexer {
        ($callback:expr) => {
            #[derive(Lexer, Debug, PartialEq)]
            enum Token {
                #[regex("[ab]", |lex| lex.slice().len())]
                #[regex("[bc]", $callback)]
                Length(usize),
            }
        };
    }
    lexer!(|lex| lex.slice().len());
    assert_eq!(tokens::<Token>("abc"), [1, 1, 1].map(Token::Length));
}

#[test]
fn a_type_in_an_option_keeps_its_fragments_in_one_piece() {
    macro_rules! lexer {
        ($size:expr, $object:ty, $unit:ty) => {
            #[derive(Lexer, Debug, PartialEq)]
            #[lexer(extras = ([u8; $size * 2], Option<&$object>))]
            enum Token {
                #[token("a", |_| true)]
                A($unit),
            }
        };
    }
    lexer!(1 + 1, dyn Send + Sync, ());
    assert_eq!(Token::lexer("").extras.0.len(), 4);
    assert_eq!(tokens::<Token>("a"), [Token::A(())]);
}

#[test]
fn a_callback_may_never_return() {
    macro_rules! leave {
        () => {
            if true {
                return Some(7);
            }
        };
    }
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(error(u8, |_| unimplemented!()), skip(" ", |_| std::unreachable!()))]
    enum Token {
        #[token("a", |_| todo!())]
        #[token("b", |lex| { println!("{}", lex.slice()); panic!("no b"); })]
        #[token("c", |_| std::process::exit(1))]
        #[token("d", |lex| { if lex.slice() == "d" { return Some(6); } todo!() })]
        #[token("e", |_| { leave!(); todo!() })]
        #[token("g", |_| -> Option<u8> { todo!() })]
        #[token("h", |lex| match lex.slice() { "h" => todo!(), _ => unimplemented!() })]
        #[token("i", |lex| if matches!(lex.slice(), "i") { todo!() } else { panic!() })]
        #[token("j", |lex| loop { assert!(lex.slice().is_empty()) })]
        #[token("k", |lex| loop { if lex.slice() == "k" { break 8 } })]
        #[token("l", |lex| if lex.slice() == "l" { 9 } else { todo!() })]
        Number(u8),
        #[token("f", |_| todo!())]
        Plain,
    }
    assert_eq!(tokens::<Token>("dekl"), [6, 7, 8, 9].map(Token::Number));
    for source in ["a", "b", "f", "g", "h", "i", "j", " ", "?"] {
        assert!(std::panic::catch_unwind(|| Token::lexer(source).next()).is_err(), "{source}");
    }
}
