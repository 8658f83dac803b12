//! JavaScript against acorn's parser, on published packages, as written and minified.

use std::process::Command;

use crate::languages::javascript::Token;
use crate::{reference, sources};

fn ours(text: &str) -> Vec<reference::Token<'static>> {
    let class = |token| match token {
        Ok(Token::Identifier | Token::Of | Token::Keyword) => "name",
        Ok(Token::ValueKeyword | Token::OperandKeyword | Token::HeadKeyword) => "name",
        Ok(Token::PrivateName) => "privateId",
        Ok(Token::Number | Token::BigInt) => "num",
        Ok(Token::String) => "string",
        Ok(Token::RegularExpression) => "regexp",
        Ok(Token::TemplateText) => "template",
        Ok(_) => "sign",
        Err(()) => "error",
    };
    Token::lexer(text).spanned().map(|(token, span)| (class(token), span)).collect()
}

#[test]
#[ignore = "fetches packages, and needs Node.js"]
fn javascript_has_the_tokens_of_acorn() {
    let modules = sources::node_modules();
    let files = sources::chosen(&["js", "cjs", "mjs"], || sources::under(&modules));
    let mut acorn = Command::new("node");
    acorn.arg(sources::references().join("javascript.cjs")).env("NODE_PATH", modules);
    assert!(reference::compare(&files, &mut acorn, ours, &[]) > 1000);
}
