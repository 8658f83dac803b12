//! Transition tables as text, the way a textbook prints them and people save them.
//!
//! People keep these files, so every later release must read what this one does. The `plain`
//! format is therefore tried first, and the looser readings of `saved` get only what it refuses:
//! first of the table as it is, and then tidied. Each gives a `Sheet` of headings and rows, which then becomes an automaton.

mod acceptor;
mod classes;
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
pub use self::error::{TableError, TableErrorKind};
pub use self::machine::Automaton;
pub use self::note::{TableNote, TableNoteKind};
pub use self::reader::TableReader;
pub use self::write::{write_machine, write_table};

/// All that a table's text says, and what its author should know about how it was read.
///
/// Beside the format of a [`TransitionTable`], this reads what spreadsheets and Markdown make of
/// one, and the cells `q1/out` of a Mealy machine.
///
/// ```
/// use lexgen_automata::analysis::{Automaton, Table, TableNoteKind};
///
/// let table: Table = "Parity;;\nδ;Input 0;Input 1\n→ even;even;odd\nodd;odd;φ".parse()?;
///
/// assert!(matches!(table.automaton, Automaton::Acceptor(it) if it.states == ["even", "odd"]));
/// assert_eq!(table.notes[0].kind, TableNoteKind::NothingAccepts);
/// # Ok::<(), lexgen_automata::analysis::TableError>(())
/// ```
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Table {
    /// What the table describes.
    pub automaton: Automaton,
    /// Where it may have been meant otherwise.
    pub notes: Vec<TableNote>,
}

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
