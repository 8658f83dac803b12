//! The lexemes of an enum, by the runtime's own driver on the tables that the derive would write.

mod driver;
mod lexemes;
mod modes;
mod program;
mod tables;

pub(super) use self::lexemes::Lexemes;
pub(super) use self::program::Program;
