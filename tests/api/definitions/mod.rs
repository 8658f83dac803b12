//! What a definition may say, through the public API.

mod bytes;
mod callbacks;
mod enums;
mod errors;
mod fragments;
mod generics;
mod kinds;
mod lexer;
mod macros;
mod patterns;

use lexgen_runtime::{Lexer, Lexicon};

/// Everything that a lexer gives for `source`.
fn lex<'s, T: Lexicon<'s, Extras: Default>>(source: &'s T::Source) -> Vec<Result<T, T::Error>> {
    Lexer::new(source).collect()
}

/// The tokens of a source that has no errors.
#[track_caller]
fn tokens<'s, T: Lexicon<'s, Extras: Default>>(source: &'s T::Source) -> Vec<T> {
    Lexer::new(source).collect::<Result<_, _>>().unwrap()
}
