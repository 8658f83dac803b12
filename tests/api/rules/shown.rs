//! A lexer's items as one line, so that a test can spell them out.

use std::fmt::Debug;

use lexgen_runtime::{Lexer, Lexicon};

/// Each token's `Debug`, or `!` for an error.
pub(super) fn names<'s, T: Lexicon<'s> + Debug>(lexer: Lexer<'s, T>) -> String {
    Vec::from_iter(lexer.map(name)).join(" ")
}

/// The same, each with its span.
pub(super) fn spans<'s, T: Lexicon<'s> + Debug>(lexer: Lexer<'s, T>) -> String {
    let show = |(token, span)| format!("{}@{span:?}", name(token));
    Vec::from_iter(lexer.spanned().map(show)).join(" ")
}

/// The diagnostic of each error.
pub(super) fn messages<'s, T: Lexicon<'s>>(mut lexer: Lexer<'s, T>) -> Vec<String> {
    let mut messages = Vec::new();
    while lexer.next().is_some() {
        messages.extend(lexer.diagnose().map(|error| error.to_string()));
    }
    messages
}

fn name<E>(token: Result<impl Debug, E>) -> String {
    token.map_or("!".into(), |token| format!("{token:?}"))
}
