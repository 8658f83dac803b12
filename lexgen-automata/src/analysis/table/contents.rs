//! What reading a table gives.

use super::{Automaton, TableNote};

/// All that a table's text says, and what its author should know about how it was read.
///
/// Beside the format of a [`TransitionTable`](super::TransitionTable), this reads what spreadsheets and Markdown make of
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
