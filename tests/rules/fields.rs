//! Named groups fill the fields of their names.

use lexgen_runtime::{Lexer, Span};

#[derive(Lexer, Debug, PartialEq)]
#[lexer(skip r"\s+")]
enum Token<'s> {
    #[regex("(?<value>[0-9]+)(?<unit>px|em)?")]
    Length { value: u8, unit: Option<&'s str> },
    #[regex(r#"(?<key>[a-z]+)="(?<value>[^"]*)""#)]
    #[regex("(?<key>[a-z]+)='(?<value>[^']*)'")]
    Attribute { key: Span, value: &'s str },
}

#[test]
fn named_groups_fill_the_fields_of_their_names() {
    use Token::*;
    assert_eq!(
        Token::lexer("12px 7 300em id='é' a=\"\"").collect::<Vec<_>>(),
        [
            Ok(Length { value: 12, unit: Some("px") }),
            Ok(Length { value: 7, unit: None }),
            Err(()),
            Ok(Attribute { key: 13..15, value: "é" }),
            Ok(Attribute { key: 21..22, value: "" }),
        ]
    );
}
