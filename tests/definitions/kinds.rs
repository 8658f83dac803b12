//! Kinds: tokens without their payloads.

use lexgen_runtime::Lexer;
use lexgen_runtime::kind::Kind;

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
