//! The lexemes of a text, by the runtime's own lexer on the grammar that the derive would write.
//!
//! `plain` does this for the rules of the command line, and `program` and `lexemes` for an enum.

mod after_match;
mod fields;
mod grammar;
mod lexemes;
mod limits;
mod plain;
mod program;
mod tables;
mod token;

pub(super) use self::lexemes::Lexemes;
pub(super) use self::plain::PlainLexer;
pub(super) use self::program::Program;
