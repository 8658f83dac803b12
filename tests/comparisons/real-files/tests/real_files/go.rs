//! Go against `go/scanner`, on the sources of its compiler and library.

use std::process::Command;

use crate::languages::go::Token;
use crate::{reference, sources};

fn ours(text: &str) -> Vec<reference::Token<'static>> {
    let tokens = Token::lexer(text).spanned().map(|(token, span)| {
        let class = match token {
            Ok(Token::Semicolon) if &text[span.clone()] != ";" => {
                let line_end =
                    text[span.start..].find('\n').map_or(text.len(), |it| span.start + it);
                return ("automatic", line_end..line_end);
            }
            Ok(Token::Identifier) => "IDENT",
            Ok(Token::Keyword | Token::Jump) => "keyword",
            Ok(Token::Integer) => "INT",
            Ok(Token::Float) => "FLOAT",
            Ok(Token::Imaginary) => "IMAG",
            Ok(Token::Rune) => "CHAR",
            Ok(Token::String) => "STRING",
            Ok(_) => "operator",
            Err(()) => "error",
        };
        (class, span)
    });
    tokens.collect()
}

#[test]
#[ignore = "needs Go"]
fn go_has_the_tokens_of_its_scanner() {
    let sample = || sources::under(&sources::go()).into_iter().step_by(4).collect();
    let files = sources::chosen(&["go"], sample);
    let mut scanner = Command::new("go");
    scanner.arg("run").arg(sources::references().join("go.go"));
    assert!(reference::compare(&files, &mut scanner, ours, &[]) > 1000);
}
