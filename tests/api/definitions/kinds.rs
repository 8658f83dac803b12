//! Kinds: tokens without their payloads.

use lexgen_runtime::Lexer;
use lexgen_runtime::kind::{HasKind, Kind};

#[derive(Lexer, Debug, PartialEq)]
#[lexer(kind = TokenKind, skip " +")]
enum Token<'s> {
    #[token(")")]
    Close,
    #[regex("[a-z]+")]
    Name(&'s str),
    #[regex("[0-9]+", |lex| lex.slice().parse().ok())]
    #[lexer(name = "a number")]
    Number(u32),
}

#[derive(Lexer, Clone, Copy, Debug, PartialEq)]
enum Plain {
    #[token("+")]
    Plus,
    Unused,
}

#[test]
fn a_kind_is_a_token_without_its_payload_and_has_a_name() {
    let kinds: Vec<_> = Token::lexer("x 1 )").flatten().map(|token| token.kind()).collect();
    assert_eq!(kinds, [TokenKind::Name, TokenKind::Number, TokenKind::Close]);
    let names: Vec<_> = TokenKind::ALL.iter().map(|kind| kind.to_string()).collect();
    assert_eq!(names, ["`)`", "Name", "a number"]);
    assert_eq!((TokenKind::Number.index(), TokenKind::from_index(2)), (2, Some(TokenKind::Number)));
    assert_eq!(TokenKind::from_index(3), None);
    assert_eq!((Plain::ALL, Plain::Plus.name()), (&[Plain::Plus, Plain::Unused][..], "`+`"));
}

fn names<K: Kind>() -> Vec<&'static str> {
    K::ALL.iter().map(Kind::name).collect()
}

#[test]
fn only_a_lone_token_lends_its_literal() {
    #[derive(Lexer)]
    #[lexer(utf8 = false, skip " ")]
    enum Token {
        #[token("é \\\n")]
        Escaped,
        #[token(b"a\xFF")]
        Bytes,
        #[token("b")]
        #[token("c")]
        Two,
        #[regex("d")]
        Pattern,
        #[token("e")]
        #[lexer(name = "the letter e")]
        Named,
        #[expect(non_camel_case_types)]
        r#type,
    }
    assert_eq!(
        names::<Token>(),
        ["`é \\\\n`", r"`a\xff`", "Two", "Pattern", "the letter e", "type"]
    );
}

#[test]
fn any_enum_without_fields_is_its_own_kind() {
    #[derive(Lexer)]
    #[repr(u8)]
    enum Odd<const N: usize> {
        #[token("a")]
        Kind = 7,
        #[cfg(false)]
        Absent,
        Tuple() = 3,
        Braces {} = 1,
    }
    impl<const N: usize> Drop for Odd<N> {
        fn drop(&mut self) {}
    }
    impl<const N: usize> Odd<N> {
        const ALL: usize = N;
        fn name(&self) -> usize {
            N
        }
        fn index(&self) -> usize {
            N
        }
        fn kind(&self) -> usize {
            N
        }
    }
    let odd = Odd::<9>::Tuple();
    assert_eq!([Odd::<9>::ALL, odd.name(), odd.index(), odd.kind()], [9; 4]);
    assert_eq!(names::<Odd<9>>(), ["`a`", "Tuple", "Braces"]);
    for (index, kind) in <Odd<9> as Kind>::ALL.iter().enumerate() {
        assert_eq!(Kind::index(&HasKind::kind(kind)), index);
    }

    #[derive(Lexer)]
    #[lexer(kind = NoKind)]
    enum Empty {}
    assert!(Empty::ALL.is_empty() && NoKind::from_index(0).is_none());
}

#[test]
fn declared_kinds_are_numbered_from_zero_whatever_the_token_holds() {
    #[derive(Lexer)]
    #[lexer(kind = Syntax, type S = &str)]
    #[repr(u8)]
    enum Token<S, N: Default> {
        #[regex("[a-z]+")]
        Word(S) = 40,
        #[token("0", |_| N::default())]
        Zero(N),
        Made {
            _by: u8,
        },
    }
    let kinds: Vec<Syntax> =
        Token::<_, u8>::lexer("0a").flatten().map(|it| HasKind::kind(&it)).collect();
    assert_eq!(kinds, [Syntax::Zero, Syntax::Word]);
    assert_eq!(Token::<_, u8>::Made { _by: 0 }.kind() as u16, 2);
    assert_eq!(format!("{:>5}|{:?}", Syntax::Zero, Syntax::Zero), "  `0`|Zero");
    assert!(Syntax::Word < Syntax::Zero && HasKind::kind(&Syntax::Made) == Syntax::Made);
}

#[test]
fn diagnostics_use_a_name_that_was_given() {
    #[derive(Lexer)]
    enum Token {
        #[regex("[0-9]+", |_| false)]
        #[lexer(name = "whole number")]
        Number,
        #[regex("'[a-z]*'")]
        #[lexer(name = "quoted word")]
        Word,
        #[token("'+")]
        Plus,
    }
    let message = |source| {
        let mut lex = Token::lexer(source);
        assert!(matches!(lex.next(), Some(Err(()))));
        lex.diagnose().unwrap().kind().to_string()
    };
    assert_eq!(message("12"), "invalid whole number: rejected by its callback");
    assert!(message("'").starts_with("unfinished quoted word or Plus: "), "{}", message("'"));
}

#[deny(warnings)]
mod dead_variants {
    use lexgen_runtime::Lexer;
    use lexgen_runtime::kind::Kind;

    #[derive(Lexer)]
    enum OnTheVariant {
        #[token("a")]
        Used,
        #[expect(dead_code)]
        Spare,
    }

    #[derive(Lexer)]
    #[expect(dead_code)]
    enum OnTheEnum<const N: usize> {
        #[token("a")]
        Used,
        Spare,
    }

    #[derive(Lexer)]
    #[expect(unused, reason = "nothing lexes it")]
    enum NeverLexed<'s> {
        #[token("a", |lex| lex.slice())]
        Unused(&'s str),
    }

    #[derive(Lexer)]
    #[lexer(kind = Declared)]
    enum WithAKind {
        #[token("a")]
        Used,
        #[expect(dead_code)]
        Spare,
    }

    #[test]
    fn code_that_is_expected_to_be_dead_stays_dead() {
        assert_eq!(OnTheVariant::lexer("a").count(), 1);
        assert_eq!(OnTheEnum::<1>::lexer("a").count(), 1);
        assert_eq!(WithAKind::lexer("a").count(), 1);
        assert_eq!(Declared::ALL, [Declared::Used, Declared::Spare]);
    }
}

/// Names that a program may have had before there were kinds.
mod own_names {
    use lexgen_runtime::*;

    #[derive(Lexer, Debug, PartialEq)]
    enum Kind {
        #[token("a")]
        Kind,
        #[token("b", |_| Self::ALL == Kind::from_index(0))]
        HasKind,
    }

    trait HasKind {
        const ALL: u8 = 7;

        fn from_index(_: usize) -> u8 {
            7
        }

        fn kind(&self) -> u8 {
            8
        }

        fn name(&self) -> u8 {
            9
        }
    }

    impl HasKind for Kind {}

    impl Drop for Kind {
        fn drop(&mut self) {}
    }

    #[test]
    fn a_users_traits_keep_their_names() {
        assert_eq!((Kind::ALL, Kind::Kind.kind(), Kind::Kind.name()), (7, 8, 9));
        assert_eq!(Kind::lexer("b").next(), Some(Ok(Kind::HasKind)));
    }
}
