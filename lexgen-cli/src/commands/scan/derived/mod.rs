//! The lexemes of an enum, by the runtime's own driver on the tables that the derive would write.

mod driver;
mod fields;
mod lexemes;
mod modes;
mod program;
mod sequel;
mod tables;

pub(super) use self::lexemes::Lexemes;
pub(super) use self::program::Program;
