//! JavaScript against acorn's parser, on published packages, as written and minified.

use std::process::Command;

use lexgen_runtime::Stream;

use crate::languages::javascript::Token;
use crate::{reference, sources};

fn ours(text: &[u8]) -> Vec<reference::Token> {
    let (mut stream, mut tokens) = (Stream::<Token, _>::new(text), Vec::new());
    while let Some(token) = stream.next() {
        let class = match token.unwrap() {
            Ok(Token::Identifier | Token::Keyword) => "name",
            Ok(Token::PrivateName) => "privateId",
            Ok(Token::Number | Token::BigInt) => "num",
            Ok(Token::String) => "string",
            Ok(Token::RegularExpression) => "regexp",
            Ok(Token::TemplateText) => "template",
            Ok(_) => "sign",
            Err(()) => "error",
        };
        tokens.push((class, stream.span()));
    }
    tokens
}

#[test]
#[ignore = "fetches packages, and needs Node.js"]
fn javascript_has_the_tokens_of_acorn() {
    let (modules, mut files) = sources::node_modules();
    files.retain(|path| sources::is(path, &["js", "cjs", "mjs"]));
    let mut acorn = Command::new("node");
    acorn.arg(sources::references().join("javascript.cjs")).env("NODE_PATH", modules);
    assert!(reference::compare(&files, &mut acorn, ours) > 1000);
}
