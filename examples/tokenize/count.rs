//! Counts the tokens of a file on every core.

use std::io::{self, Read};

use lexgen_runtime::buffer::Tokens;
use lexgen_runtime::kind::Kind;

use crate::languages::{c, go, javascript, json, pascal, php, python, rust, sql};
use crate::options::Language;

/// A longer file is not worth the memory.
const LONGEST_FILE: u64 = 1 << 30;
/// A stream refuses a lexeme of twice this length, so it decides about a text that may have one.
const LONGEST_LEXEME: usize = 8 << 20;

#[derive(Clone, Copy, Default)]
pub(crate) struct Totals {
    pub(crate) tokens: u64,
    pub(crate) errors: u64,
}

/// Reads the text of a file of `len` bytes into `read`, and counts it. `None` leaves it to a stream,
/// which needs little memory and can say where a text stops being UTF-8.
pub(crate) fn in_parallel(
    language: Language,
    mut text: impl Read,
    len: u64,
    read: &mut Vec<u8>,
) -> io::Result<Option<Totals>> {
    if len > LONGEST_FILE || read.try_reserve_exact(len as usize).is_err() {
        return Ok(None);
    }
    text.read_to_end(read)?;
    let Ok(text) = str::from_utf8(read) else { return Ok(None) };
    Ok(match language {
        Language::C => count(&Tokens::parallel(c::Token::lexer(text)), text),
        Language::Go => count(&Tokens::parallel(go::Token::lexer(text)), text),
        Language::JavaScript => count(&Tokens::parallel(javascript::Token::lexer(text)), text),
        Language::Json => count(&Tokens::parallel(json::Token::lexer(text)), text),
        Language::Pascal => count(&Tokens::parallel(pascal::Token::lexer(text)), text),
        Language::Php => count(&Tokens::parallel(php::Token::lexer(text)), text),
        Language::Python => count(&Tokens::parallel(python::Token::lexer(text)), text),
        Language::Rust => count(&Tokens::parallel(rust::Token::lexer(text)), text),
        Language::Sql => count(&Tokens::parallel(sql::Token::lexer(text)), text),
    })
}

/// Gives `None` if a lexeme may be too long, be it a skipped one.
fn count(tokens: &Tokens<impl Kind>, text: &str) -> Option<Totals> {
    let (mut totals, mut end, mut longest) = (Totals::default(), 0, 0);
    for (token, span) in tokens {
        (end, longest) = (span.end, longest.max(span.end - end));
        totals.tokens += u64::from(token.is_ok());
        totals.errors += u64::from(token.is_err());
    }
    (longest.max(text.len() - end) <= LONGEST_LEXEME).then_some(totals)
}
