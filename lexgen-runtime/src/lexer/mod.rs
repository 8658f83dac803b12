//! What users hold and call: the lexer, its modes and its state, and what is done with a lexeme.
//!
//! This is half of the core. It knows `dfa`, and of all else only the two traits in `layers`.

pub(crate) mod action;
pub(crate) mod callback;
pub mod kind;
pub(crate) mod last_error;
pub(crate) mod layers;
#[expect(clippy::module_inception, reason = "a type lives in the file of its name")]
pub(crate) mod lexer;
pub(crate) mod lexicon;
pub(crate) mod mode_stack;
pub(crate) mod modes;
pub(crate) mod place;
pub mod source;
pub mod state;
mod substring;
