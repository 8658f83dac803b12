//! JavaScript.

use super::lexers::javascript::Token;
use super::{each_is, errors, kinds, lexes_alike_in_every_way};

#[test]
fn literals_are_whole_tokens() {
    use Token::{BigInt, Identifier, Number, RegularExpression, String};
    each_is(Number, &["0", "1_000", "1.", ".5e-3", "0XfF", "0o7", "017", "089"]);
    each_is(BigInt, &["0n", "0b1_0n"]);
    each_is(String, &["''", "\"a\\\r\n\u{2028}\\\"\""]);
    each_is(RegularExpression, &["/=/", r"/[/\]]\/*/gu"]);
    each_is(Identifier, &["$", "größe", r"\u{61}\u0062", "iffy", "of"]);
    kinds::<Token>(&[
        ("#!node\ra?.5:b?.#c", "Identifier Operator Number Colon Identifier Dot PrivateName"),
        ("1..if // a\u{2028}>>>=", "Number Dot Identifier Assign"),
    ]);
    errors::<Token>(&[
        ("@", "unexpected character '@'"),
        ("'a\n'", "unfinished String"),
        ("a = /b\n/", "unfinished RegularExpression"),
        ("a /* b", "unfinished Comment"),
        ("`a$", "unclosed Template"),
        ("3in", "ill-formed Number"),
    ]);
}

#[test]
fn tells_a_regular_expression_from_division() {
    let opens = [
        "",
        "a =",
        "a;",
        "f(",
        "[a,",
        "return",
        "a ? b :",
        "a =>",
        "typeof",
        "++",
        "{}",
        "if (f(a))",
        "for await (a of b)",
        "for (a of",
        "function f() {}",
        "a: {}",
        "`${",
    ];
    let divides = [
        "a",
        "1",
        "this",
        "f(a)",
        "a[0]",
        "a++",
        "a.return",
        "a?.if(b)",
        "a = {}",
        "`${{}}`",
        "/a/",
        "a /* b */",
        "a\n",
        "if (a) (b)",
        "of",
    ];
    for (starts, expected) in [(&opens[..], "/b/g"), (&divides[..], "/")] {
        for start in starts {
            let text = format!("{start} /b/g");
            let mut spans = Token::lexer(&text).spanned().map(|(_, span)| span);
            let span = spans.find(|span| span.start > start.len()).unwrap();
            assert_eq!(&text[span], expected, "{text:?}");
        }
    }
}

#[test]
fn templates_nest() {
    let text = r"`a$ $${ {b: `${c}}`} }\${ // $`";
    let lexemes = Token::lexer(text).spanned().map(|(it, span)| it.map(|_| &text[span]));
    let expected = r"`|a$ $|${|{|b|:|`|${|c|}|}|`|}|}|\${ // $|`";
    assert_eq!(lexemes.collect::<Result<Vec<_>, _>>().unwrap().join("|"), expected);
}

#[test]
fn streams_and_threads_give_the_same_tokens() {
    lexes_alike_in_every_way!(Token, "#!a\nif (é) /[/]/g.b / `$${c?.5:{}}$` /* d */ >>>= 1n @");
}
