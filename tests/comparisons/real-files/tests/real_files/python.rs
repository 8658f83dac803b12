//! Python against CPython's `tokenize`, on a copy of its standard library.

use std::process::Command;

use crate::languages::python::Token;
use crate::reference::{self, Listed};
use crate::sources;

fn ours(text: &str) -> Vec<reference::Token<'static>> {
    let class = |token| match token {
        Ok(Token::Name | Token::Keyword) => "NAME",
        Ok(Token::Integer | Token::Float | Token::Imaginary) => "NUMBER",
        Ok(Token::String | Token::Bytes | Token::FormatString) => "STRING",
        Ok(Token::Newline) => "NEWLINE",
        Ok(Token::Indent) => "INDENT",
        Ok(Token::Dedent) => "DEDENT",
        Ok(_) => "OP",
        Err(()) => "error",
    };
    Token::lexer(text).spanned().map(|(token, span)| (class(token), span)).collect()
}

const LISTED: [Listed; 1] = [Listed {
    name: "a name that `tokenize` cuts short",
    tokens: (1, 2),
    explains: |text, ours, theirs| match (ours, theirs) {
        ([("NAME", whole)], [("NAME", head), ("ERRORTOKEN", tail)]) => {
            *whole == (head.start..tail.end) && !text[tail.clone()].is_ascii()
        }
        _ => false,
    },
}];

#[test]
#[ignore = "fetches crates, and needs CPython 3.11"]
fn python_has_the_tokens_of_cpython() {
    let files = sources::chosen(&["py"], || sources::files().collect());
    let mut cpython = Command::new("python3");
    cpython.arg(sources::references().join("python.py"));
    assert!(reference::compare(&files, &mut cpython, ours, &LISTED) > 500);
}
