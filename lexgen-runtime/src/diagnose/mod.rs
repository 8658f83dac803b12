//! Explains an error after the fact. This layer knows `scan` and `lexer`.
//!
//! The scanning loop notes only why a lexeme failed. All else is worked out here, from the tables
//! and the glossary, so a program that never asks links none of it.

mod closer;
pub(crate) mod diagnostic;
mod explain;
pub(crate) mod repair;
mod replay;
mod scene;
mod search;
mod stack;
pub(crate) mod symbol;
mod text;
pub(crate) mod unfinished;
mod wording;
