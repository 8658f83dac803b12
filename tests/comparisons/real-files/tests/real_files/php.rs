//! PHP against `token_get_all`, on WordPress.

use std::num::IntErrorKind;
use std::process::Command;

use crate::languages::php::Token;
use crate::reference::{self, Listed};
use crate::sources;

fn ours(text: &str) -> Vec<reference::Token<'static>> {
    let class = |token| match token {
        Ok(Token::InlineHtml) => "T_INLINE_HTML",
        Ok(Token::OpenTag) => "T_OPEN_TAG",
        Ok(Token::CloseTag) => "T_CLOSE_TAG",
        Ok(Token::Whitespace) => "T_WHITESPACE",
        Ok(Token::Comment) => "T_COMMENT",
        Ok(Token::DocComment) => "T_DOC_COMMENT",
        Ok(Token::Name) => "T_STRING",
        Ok(Token::QualifiedName) => "T_NAME_QUALIFIED",
        Ok(Token::Keyword) => "keyword",
        Ok(Token::Variable) => "T_VARIABLE",
        Ok(Token::Integer) => "T_LNUMBER",
        Ok(Token::Float) => "T_DNUMBER",
        Ok(Token::Cast) => "cast",
        Ok(Token::String) => "T_CONSTANT_ENCAPSED_STRING",
        Ok(Token::OpenHeredoc) => "T_START_HEREDOC",
        Ok(Token::CloseHeredoc) => "T_END_HEREDOC",
        Ok(Token::Text | Token::HeredocText) => "T_ENCAPSED_AND_WHITESPACE",
        Ok(Token::OpenHole) => "T_CURLY_OPEN",
        Ok(Token::VariableName) => "T_STRING_VARNAME",
        Ok(_) => "sign",
        Err(()) => "error",
    };
    Token::lexer(text).spanned().map(|(token, span)| (class(token), span)).collect()
}

const LISTED: [Listed; 2] = [
    Listed {
        name: "an integer too large",
        tokens: (1, 1),
        explains: |text, ours, theirs| {
            let (class, span) = &theirs[0];
            *class == "T_DNUMBER"
                && ours == [("T_LNUMBER", span.clone())]
                && overflows(&text[span.clone()])
        },
    },
    Listed {
        name: "backslashes before a hole of a heredoc",
        tokens: (2, 1),
        explains: |text, ours, theirs| {
            let (class, span) = &theirs[0];
            let cut = span.start + text[span.clone()].trim_end_matches('\\').len();
            *class == "T_ENCAPSED_AND_WHITESPACE"
                && ours == [(*class, span.start..cut), (*class, cut..span.end)]
        },
    },
];

fn overflows(integer: &str) -> bool {
    let integer = integer.replace('_', "").to_ascii_lowercase();
    let (radix, digits) = [(16, "0x"), (2, "0b"), (8, "0o"), (8, "0"), (10, "")]
        .into_iter()
        .find_map(|(radix, prefix)| Some((radix, integer.strip_prefix(prefix)?)))
        .unwrap();
    i64::from_str_radix(digits, radix).is_err_and(|it| *it.kind() == IntErrorKind::PosOverflow)
}

#[test]
#[ignore = "fetches a package, and needs PHP 8.2"]
fn php_has_the_tokens_of_token_get_all() {
    let files = sources::chosen(&["php"], || sources::under(&sources::wordpress()));
    let mut php = Command::new("php");
    php.args(["-d", "short_open_tag=0"]).arg(sources::references().join("php.php"));
    assert!(reference::compare(&files, &mut php, ours, &LISTED) > 500);
}
