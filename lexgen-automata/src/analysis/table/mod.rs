//! Transition tables as text, the way a textbook prints them and people save them.
//!
//! People keep these files, so every later release must read what this one does. The `plain`
//! format is therefore tried first, and the looser readings of `saved` get only what it refuses:
//! first of the table as it is, and then tidied. Each gives a `Sheet` of headings and rows, which then becomes an automaton.

mod acceptor;
mod classes;
mod contents;
mod cursor;
mod epsilon;
mod error;
mod machine;
mod note;
mod plain;
mod reader;
mod saved;
mod sheet;
mod write;

use std::str::FromStr;

pub use self::acceptor::TransitionTable;
pub use self::contents::Table;
pub use self::error::{TableError, TableErrorKind};
pub use self::machine::Automaton;
pub use self::note::{TableNote, TableNoteKind};
pub use self::reader::TableReader;
pub use self::write::{write_machine, write_table};

impl Table {
    /// Like `parse`, but a column `λ` holds ε-moves in the plain format too.
    ///
    /// # Errors
    ///
    /// At the first mistake in the table.
    pub fn parse_textbook(text: &str) -> Result<Self, TableError> {
        TableReader::textbook().read(text)
    }
}

impl FromStr for Table {
    type Err = TableError;

    fn from_str(text: &str) -> Result<Self, TableError> {
        TableReader::default().read(text)
    }
}

impl FromStr for TransitionTable {
    type Err = TableError;

    fn from_str(text: &str) -> Result<Self, TableError> {
        match text.parse::<Table>()?.automaton {
            Automaton::Acceptor(table) => Ok(table),
            Automaton::Machine(_) => Err(TableErrorKind::Machine.at(1)),
        }
    }
}
