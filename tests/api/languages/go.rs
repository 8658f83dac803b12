//! Go.

use super::lexers::go::Token;
use super::{errors, kinds, lexemes, lexes_alike_in_every_way};

#[test]
fn literals_are_whole_tokens() {
    for (kind, texts) in [
        ("Integer", &["0", "0_644", "1_000", "0b_1", "0O17", "0x_fF"][..]),
        ("Float", &["1.", ".5", "09.5", "1_0e-1_0", "0x1p-2", "0X.8P0", "0x_1.fp+1"]),
        ("Imaginary", &["09i", "0xFi", "1.e3i", "0x1p2i"]),
        ("Rune", &["'é'", r"'\''", r"'\377'", r"'\U0001F980'", "'\"'"]),
        ("String", &[r#""""#, r#""\"\x41'""#, "`a\n\\`"]),
        ("Identifier", &["größe", "_", "nil", "iffy", "a٣"]),
    ] {
        for text in texts {
            kinds::<Token>(&[(text, &format!("{kind} Semicolon"))]);
        }
    }
    lexemes::<Token>(&["a|&^=|<-|b|&^|^|c|...|;"]);
}

#[test]
fn a_line_end_is_a_semicolon_where_a_statement_can_end() {
    for (text, expected) in [
        ("", ""),
        ("a +\nb \r\n\nc", "a + b <\n> c <>"),
        (
            "return\nif\nf()\n{\n}\ni++\na[0]\n",
            "return <\n> if f ( ) <\n> { } <\n> i ++ <\n> a [ 0 ] <\n>",
        ),
        ("a;\nb, // c\nd // e\n", "a <;> b , d <\n>"),
        ("a /* b */ c /* d\n */ e, /*\n*/ f /**/", "a c </* d\n */> e , f <>"),
    ] {
        let shown = Token::lexer(text).spanned().map(|(token, span)| match token.unwrap() {
            Token::Semicolon => format!("<{}>", &text[span]),
            _ => text[span].to_owned(),
        });
        assert_eq!(Vec::from_iter(shown).join(" "), expected);
    }
}

#[test]
fn errors_are_told_apart() {
    errors::<Token>(&[
        ("a ? b", "unexpected character '?'"),
        ("\"a\n\"", "unfinished String"),
        (r#""\'""#, "unfinished String"),
        ("'ab'", "unfinished Rune"),
        ("+ /* b", "unfinished Comment"),
        ("09", "malformed number"),
        ("0b12", "malformed number"),
        ("1__0", "malformed number"),
        ("0x", "malformed number"),
    ]);
}

#[test]
fn streams_and_threads_give_the_same_tokens() {
    lexes_alike_in_every_way!(Token, "é := `a\nb` /* c\n*/ f(0x1p2,\n09) // d\r\nreturn");
}
