//! Python.

use super::lexers::python::Token;
use super::{errors, kinds, lexes_alike_in_every_way};

#[test]
fn literals_are_whole_tokens() {
    use Token::{Bytes, Float, FormatString, Imaginary, Integer, Name, Newline, String};
    let each_is = |kind, texts: &[&str]| {
        for text in texts {
            let (tokens, end) = (Vec::from_iter(Token::lexer(text).spanned()), text.len());
            assert_eq!(tokens, [(Ok(kind), 0..end), (Ok(Newline), end..end)], "{text:?}");
        }
    };
    each_is(Integer, &["0", "0_0", "1_000", "0x_fF", "0O17", "0b1"]);
    each_is(Float, &["1.", ".5", "09.5", "1_0e-1_0", "1.e3"]);
    each_is(Imaginary, &["1j", "01J", ".5e3j"]);
    each_is(String, &["''", "u'a\\\r\nb'", r"R'\''", "\"\"\"\"a\"\"\n\\\"\"\"\"", "''''''"]);
    each_is(Bytes, &["b'a'", "Rb\"a\""]);
    each_is(FormatString, &["f'{a[\"b\"]:>{c}}'", "rF\"\"\"{\na}\"\"\""]);
    each_is(Name, &["größe", "_", "match", "iffy", "rb"]);
    kinds::<Token>(&[
        ("1if a else 0x1.real", "Integer Keyword Name Keyword Integer Dot Name Newline"),
        ("a//=b**-1..real", "Name Assign Name Operator Operator Float Dot Name Newline"),
    ]);
    errors::<Token>(&[
        ("$", "unexpected character '$'"),
        ("'a\n'", "unfinished String"),
        ("\"\"\"a\"", "unfinished String"),
        ("'''a", r#"unfinished String: expected "'''", found"#),
        ("12ab", "ill-formed Integer"),
        ("a[b", "unclosed"),
        ("012 ", "unfinished Float or Imaginary"),
    ]);
}

#[test]
fn blocks_follow_the_indentation() {
    for (text, expected) in [
        ("", ""),
        ("\n  \n # a\nb # c\n  ", "b ;"),
        ("a\n b\n  c\nd", "a ; > b ; > c ; < < d ;"),
        ("a\n b\n   c\n b\n   c\n", "a ; > b ; > c ; < b ; > c ; < <"),
        ("a\n  b\n# c\n\n \n  d", "a ; > b ; d ; <"),
        ("a (\n b\nc)\n d \\\ne \\\n   f\n", "a ( b c ) ; > d e f ; <"),
        ("a\n\tb\n        c\n  \x0C\td\n\x0Ce", "a ; > b ; c ; d ; < e ;"),
        ("a\n  b\n    c\n d\n e\nf", "a ; > b ; > c ; < ! d ; e ; < f ;"),
        (")\n ?\n", "! ; > ! ; <"),
    ] {
        for text in ["\n", "\r\n", "\r"].map(|line_end| text.replace('\n', line_end)) {
            let items = Token::lexer(&text).spanned().map(|(token, span)| match token {
                Ok(Token::Newline) => ";",
                Ok(Token::Indent) => ">",
                Ok(Token::Dedent) => "<",
                Ok(_) => &text[span],
                Err(()) => "!",
            });
            assert_eq!(items.collect::<Vec<_>>().join(" "), expected, "{text:?}");
        }
    }
}

#[test]
fn streams_and_threads_give_the_same_tokens() {
    let text =
        "if é:\r\n  # a\r\n  b = ('' +\n'''c''\n''') \\\r\n 1.e3if 0x1 else $\n  if c:\n\t\td\n";
    lexes_alike_in_every_way!(Token, text);
}
