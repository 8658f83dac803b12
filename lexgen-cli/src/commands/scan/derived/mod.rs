//! The lexemes of an enum, by the runtime's own lexer on the grammar that the derive would write.

mod after_match;
mod fields;
mod grammar;
mod lexemes;
mod limits;
mod program;
mod tables;
mod token;

pub(super) use self::lexemes::Lexemes;
pub(super) use self::program::Program;
