//! Explains an error after the fact.
//!
//! Lexing notes only why a lexeme failed. All else is worked out here, from the grammar and the
//! names, so a program that never asks links none of it.

mod barred;
pub(crate) mod diagnostic;
mod edited_text;
mod explain;
mod missing_closer;
pub(crate) mod names;
pub(crate) mod repair;
mod repair_search;
mod replay;
mod scene;
pub(crate) mod symbol;
pub(crate) mod unfinished;
mod wording;
