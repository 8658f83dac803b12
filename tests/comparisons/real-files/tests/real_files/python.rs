//! Python against CPython's `tokenize`, on a copy of its standard library.

use std::process::Command;

use crate::languages::python::{Layout, Token};
use crate::{reference, sources};

fn ours(text: &[u8]) -> Vec<reference::Token> {
    let class = |token| match token {
        Ok(Token::Name | Token::Keyword) => "NAME",
        Ok(Token::Integer | Token::Float | Token::Imaginary) => "NUMBER",
        Ok(Token::String | Token::Bytes | Token::FormatString) => "STRING",
        Ok(Token::Newline) => "NEWLINE",
        Ok(Token::Indent) => "INDENT",
        Ok(Token::Dedent) => "DEDENT",
        Ok(_) => "OP",
        Err(_) => "error",
    };
    Layout::new(text).map(Result::unwrap).map(|(token, span)| (class(token), span)).collect()
}

#[test]
#[ignore = "fetches crates, and needs CPython 3.11"]
fn python_has_the_tokens_of_cpython() {
    let files = Vec::from_iter(sources::files().filter(|path| sources::is(path, &["py"])));
    let mut cpython = Command::new("python3");
    cpython.arg(sources::references().join("python.py"));
    assert!(reference::compare(&files, &mut cpython, ours) > 500);
}
