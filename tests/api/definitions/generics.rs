//! Enums with lifetimes, type parameters and constants.

use std::collections::HashMap;
use std::marker::PhantomData;
use std::str::FromStr;

use lexgen_runtime::{Lexer, Lexicon};

use super::tokens;

#[test]
fn a_fixed_type_may_borrow_from_the_source() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(type S = &str, type N = u64)]
    enum Token<S, N> {
        #[regex("[a-z]+")]
        Word(S),
        #[regex("[0-9]+", |lex| lex.slice().parse().ok())]
        Number(N),
    }
    let source = String::from("ab12");
    assert_eq!(
        Vec::from_iter(Token::lexer(&source)),
        [Ok(Token::Word("ab")), Ok(Token::Number(12))]
    );
}

#[test]
fn a_parameter_that_is_not_fixed_stays_generic() {
    #[derive(Lexer, Debug, PartialEq)]
    enum Token<'s, N: FromStr = u8, const WIDTH: usize = 2>
    where
        N: Copy,
    {
        #[regex("[0-9]+", |lex| lex.slice().parse().ok().map(|n| [n; WIDTH]))]
        Number([N; WIDTH]),
        #[regex("[a-z]+")]
        Word(&'s str),
    }
    assert_eq!(tokens::<Token>("7a"), [Token::Number([7, 7]), Token::Word("a")]);
    assert_eq!(Token::<f32, 1>::lexer("7").next(), Some(Ok(Token::Number([7.0]))));
}

#[test]
fn a_fixed_parameter_is_replaced_only_where_it_is_meant() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(type Error = u8, extras = (Error, std::fmt::Error))]
    enum Token<Error> {
        #[token("a", |lex| lex.extras.0)]
        A(Error),
    }
    assert_eq!(tokens::<Token<u8>>("a"), [Token::A(0)]);
}

#[test]
fn of_several_lifetimes_one_is_the_sources() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(lifetime = 'text, extras = &'names HashMap<u8, String>)]
    enum Token<'names, 'text: 'names> {
        #[regex("[0-9]", |lex| lex.extras.get(&lex.slice().parse().ok()?).map(String::as_str))]
        Name(&'names str),
        #[regex("[a-z]+")]
        Word(&'text str),
    }
    let names = HashMap::from([(1, String::from("one"))]);
    assert_eq!(
        Vec::from_iter(Token::lexer_with_extras("1ab2", &names)),
        [Ok(Token::Name("one")), Ok(Token::Word("ab")), Err(())]
    );
}

#[test]
fn with_no_lifetime_of_the_source_tokens_outlive_it() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(lifetime = none, type T = &'static str)]
    enum Token<'s, T> {
        #[token("a", |_| "first")]
        A(&'s str),
        #[token("b", |_| "second")]
        B(T),
    }
    let kept: Vec<Token<'static, _>> = Token::lexer(&String::from("ab")).flatten().collect();
    assert_eq!(kept, [Token::A("first"), Token::B("second")]);
}

#[test]
fn the_source_is_s_in_an_option_whatever_the_enum_calls_it() {
    #[derive(Lexer)]
    #[lexer(extras = Box<dyn Fn(&str) -> bool + 's>)]
    enum Token<'a> {
        #[regex("[a-z]", |lex| (lex.extras)(lex.slice()).then_some(PhantomData))]
        Letter(PhantomData<&'a ()>),
    }
    let allowed = String::from("ab");
    let lex = Token::lexer_with_extras("abc", Box::new(|letter| allowed.contains(letter)));
    assert_eq!(lex.flatten().count(), 2);
}

#[test]
#[deny(unused_parens)]
fn a_type_may_stand_in_parentheses() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(extras = (HashMap<u8, u8>))]
    enum Token {
        #[token("a", |lex| lex.extras.is_empty())]
        A,
    }
    assert_eq!(tokens::<Token>("a"), [Token::A]);
}

/// Compiles only if the extras of `$token` are just the type after the arrow, for any `'s`.
macro_rules! extras {
    ($($written:ty => $meant:ty;)*) => {$({
        #[derive(Lexer)]
        #[lexer(type Item = u8, type Text = &str, extras = $written)]
        enum Token<Item: FromStr, Text> {
            #[token("a", |_| PhantomData)]
            A(PhantomData<(Item, Text)>),
        }
        fn same<'s>(it: PhantomData<*mut <Token<u8, &'s str> as Lexicon<'s>>::Extras>) -> PhantomData<*mut $meant> {
            it
        }
        same(PhantomData);
    })*};
}

#[test]
#[allow(clippy::type_complexity)]
fn a_type_in_an_option_means_what_it_would_in_an_impl() {
    macro_rules! pair {
        ($both:ty) => {
            ($both, $both)
        };
        ($first:ty => $second:ty) => {
            ($first, $second)
        };
    }
    extras! {
        &dyn Fn(&str) -> bool => &'s dyn Fn(&str) -> bool;
        (&str, fn(&str) -> &str, &&u8) => (&'s str, for<'a> fn(&'a str) -> &'a str, &'s &'s u8);
        (std::str::Chars<'_>, fn(std::str::Chars<'_>)) => (std::str::Chars<'s>, fn(std::str::Chars));
        (fn(&'s str, Text)) => fn(&'s str, &'s str);
        (&str, &dyn for<'a> PartialEq<&'a u8>) => (&'s str, &'s dyn for<'a> PartialEq<&'a u8>);
        Box<dyn Iterator<Item = Item>> => Box<dyn Iterator<Item = u8>>;
        [Item; 7 & 3] => [u8; 3];
        [u8; size_of::<(Item, &u8)>()] => [u8; 2 * size_of::<usize>()];
        (Item::Err, <Item as FromStr>::Err) => (std::num::ParseIntError, std::num::ParseIntError);
        pair!(&dyn Fn(&Item)) => pair!(&'s dyn Fn(&u8));
        pair!(&Item => Text) => (&'s u8, &'s str);
    }
}

#[test]
fn a_binder_may_take_the_usual_name_of_the_sources_lifetime() {
    #[derive(Lexer, Debug, PartialEq)]
    enum Converted<X>
    where
        X: for<'s> From<&'s str>,
    {
        #[token("a", |lex| X::from(lex.slice()))]
        A(X),
    }
    assert_eq!(tokens::<Converted<String>>("a"), [Converted::A("a".into())]);

    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(extras = (&'s str, for<'s> fn(&'s str) -> &'s str))]
    enum Token {
        #[regex(" *a", |lex| lex.extras.1(lex.slice()) == lex.extras.0)]
        A,
    }
    assert!(Token::lexer_with_extras(" a", (&String::from("a"), str::trim)).eq([Ok(Token::A)]));
}

#[test]
fn a_fixed_parameter_keeps_what_its_bounds_say_of_the_others() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(type Wide = u64, type Text = str)]
    enum Token<N: Default, Wide: From<N>, Text>
    where
        Text: ?Sized,
    {
        #[token("a", |_| (N::default(), u64::from(N::default()), PhantomData))]
        A((N, Wide, PhantomData<Text>)),
    }
    assert_eq!(tokens::<Token<u8, _, _>>("a"), [Token::A((0, 0, PhantomData))]);
}

#[test]
fn the_extras_may_be_a_borrowed_function() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(extras = &dyn Fn(&str) -> bool)]
    enum Token {
        #[regex("[ab]", |lex| (lex.extras)(lex.slice()))]
        Letter,
    }
    assert!(Token::lexer_with_extras("ab", &|text| text == "a").eq([Ok(Token::Letter), Err(())]));
}

#[test]
fn code_that_is_generic_over_the_token_can_move_a_lexer_to_a_thread() {
    fn count<T>(lex: Lexer<'static, T>) -> usize
    where
        T: Lexicon<'static, Source = str, Extras = ()> + 'static,
    {
        std::thread::spawn(move || lex.count()).join().unwrap()
    }
    #[derive(Lexer)]
    enum Token {
        #[token("a")]
        A,
    }
    assert_eq!(count(Token::lexer("aa")), 2);
}
