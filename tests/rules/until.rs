//! Tokens that no regular expression describes.

use lexgen_runtime::Lexer;

#[derive(Lexer, Debug, PartialEq)]
#[lexer(skip r"\s+")]
enum Token<'s> {
    #[regex("[a-z]+")]
    Name,
    #[token("/*", until = r"\*/", nested)]
    Comment(&'s str),
    #[regex(r#"r(?<hashes>#*)""#, until = r#""\k<hashes>"#)]
    Raw { body: &'s str },
    #[regex(r"<<(?<tag>[A-Z]+)\n", until = r"(?m)^\k<tag>$")]
    Here { tag: &'s str, body: &'s str },
}

#[test]
fn a_lexeme_runs_through_its_closer() {
    use Token::*;
    let tokens = |text| Token::lexer(text).collect::<Vec<_>>();
    assert_eq!(tokens("/*/ a /* b */ */ c"), [Ok(Comment("/*/ a /* b */ */")), Ok(Name)]);
    assert_eq!(tokens(r###"r##"a"#b"## r"""###), [Ok(Raw { body: "a\"#b" }), Ok(Raw { body: "" })]);
    assert_eq!(
        tokens("<<END\n END\nENDS\nEND\nx"),
        [Ok(Here { tag: "END", body: " END\nENDS\n" }), Ok(Name)]
    );

    let mut lex = Token::lexer("a /* b /* c */ d");
    assert_eq!((lex.nth(1), lex.span()), (Some(Err(())), 2..16));
    assert!(lex.diagnose().unwrap().to_string().starts_with("1:3: unfinished Comment"));
    assert_eq!(lex.next(), None);
}
