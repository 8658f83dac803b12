//! Lexers over `[u8]`.

use lexgen_runtime::Lexer;

use super::{lex, tokens};

#[derive(Lexer, Debug, PartialEq)]
#[lexer(utf8 = false, skip b"\0+", subpattern high = b"[\xF8-\xFD]")]
enum Token<'s> {
    #[token(b"\xFF\xFE")]
    Mark,
    #[regex(r"\p{Greek}+")]
    Greek(&'s [u8]),
    #[regex(b"(?&high)+")]
    #[regex(r"!(?-u:[\x80-\xFF])")]
    Raw(&'s [u8]),
    #[token(b"get", ignore(case))]
    Get,
    #[token("é")]
    Acute,
    #[regex(b"#.", |lex| lex.bump(lex.slice()[1].into()))]
    Counted,
}

#[test]
fn byte_strings_and_unicode_patterns_mix() {
    use Token::*;
    assert_eq!(
        tokens::<Token>(b"\xFF\xFE\xCE\xB1\xCE\xB2\0\xF8\xF9!\x80GeT\xC3\xA9"),
        [Mark, Greek("αβ".as_bytes()), Raw(b"\xF8\xF9"), Raw(b"!\x80"), Get, Acute]
    );
}

#[test]
fn a_lexeme_or_an_error_may_end_inside_a_character() {
    assert_eq!(lex::<Token>(b"#\x01\xC3\xA9"), [Ok(Token::Counted), Err(())]);
    assert_eq!(lex::<Token>(b"\xCE\xB1\xCE"), [Ok(Token::Greek("α".as_bytes())), Err(())]);
}

#[test]
#[should_panic(expected = "pass the end")]
fn a_bump_past_the_last_byte_panics() {
    Token::lexer(b"#\x02a").next();
}

#[test]
fn the_older_spelling_names_the_source() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(source = [u8])]
    enum Old {
        #[regex(b"[^a]")]
        Byte,
    }
    assert_eq!(tokens::<Old>("é".as_bytes()), [Old::Byte, Old::Byte]);
}
