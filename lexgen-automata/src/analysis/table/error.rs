//! What can be wrong with a transition table.

use std::fmt;

use crate::PatternErrorKind;

/// The first mistake in a [`TransitionTable`](super::TransitionTable).
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct TableError {
    /// What is wrong.
    pub kind: TableErrorKind,
    /// The line that it is on, from 1.
    pub line: usize,
}

/// The cause of a [`TableError`].
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum TableErrorKind {
    /// There is nothing but blanks and comments.
    Empty,
    /// This heading is no character, class or keyword.
    BadHeading(String),
    /// This heading begins as a class does, but has this mistake.
    BadClass(String, PatternErrorKind),
    /// This heading means the same as an earlier one.
    RepeatedHeading(String),
    /// This stands where a name must. It is empty at the end of the line.
    ExpectedName(String),
    /// A `{` lacks its `}`.
    UnclosedSet,
    /// A row does not have one cell for each column.
    CellCount {
        /// How many columns the first line names.
        columns: usize,
        /// How many cells follow the state's name.
        cells: usize,
    },
    /// This state has two rows.
    RepeatedState(String),
    /// This state has no row.
    UnknownState(String),
    /// No row is marked as the start.
    NoStart,
    /// Two rows are marked as the start.
    SecondStart,
    /// A state has more than one output.
    SeveralOutputs,
    /// A state has an output and no `*`, in a table that marks other states with one.
    OutputWithoutStar,
    /// The header has nothing after its corner.
    NoColumns,
    /// A quoted cell lacks its closing quote.
    UnclosedQuote,
    /// A row parted by tabs has a cell such as `p q` and an empty one, which may be two moves.
    AmbiguousRow,
    /// This move has no output, in a table whose other moves have one.
    MissingOutput(String),
    /// The table has outputs both on its moves and in its states.
    MixedOutputs,
    /// A Mealy machine, or one that reads words, has an ε-move or two moves on one input.
    Nondeterministic,
    /// The table is of a [`Machine`](crate::analysis::Machine), which only a
    /// [`Table`](super::Table) holds.
    Machine,
    /// This stands in a column such as `Final`, and is neither yes nor no.
    ExpectedYesOrNo(String),
    /// A state has an arrow or a star, and a column such as `Final` says otherwise.
    ContradictedMark,
}

impl TableErrorKind {
    pub(super) fn at(self, line: usize) -> TableError {
        TableError { kind: self, line }
    }
}

impl fmt::Display for TableErrorKind {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Empty => out.write_str("the table is empty"),
            Self::BadHeading(word) => write!(
                out,
                "{} cannot head a column; the header holds single \
                 characters, classes such as `[a-z]`, `ε`, `other` or `output`; a word must \
                 be defined as a class, or be an input of a machine with outputs",
                quoted(word)
            ),
            Self::BadClass(word, cause) => write!(out, "in the heading {}: {cause}", quoted(word)),
            Self::RepeatedHeading(word) => {
                write!(out, "there are two columns for {}", quoted(word))
            }
            Self::ExpectedName(found) if found.is_empty() => {
                out.write_str("the line ends where a name must come")
            }
            Self::ExpectedName(found) => write!(out, "expected a name, found {}", quoted(found)),
            Self::UnclosedSet => out.write_str("expected `,` or `}` in a set such as `{p, q}`"),
            Self::CellCount { columns, cells } => write!(
                out,
                "expected a cell for each column after the state's name: {columns}, not {cells}; {}",
                if cells < columns { "write `-` for no move" } else { "write a set as `{p, q}`" }
            ),
            Self::RepeatedState(name) => write!(out, "the state {} has two rows", quoted(name)),
            Self::UnknownState(name) => write!(out, "the state {} has no row", quoted(name)),
            Self::NoStart => out.write_str("there is no start state; put `->` before its name"),
            Self::SecondStart => out.write_str(
                "this is a second start state; add one state with ε-moves to both, and start there",
            ),
            Self::SeveralOutputs => out.write_str("a state has one output at most"),
            Self::OutputWithoutStar => out.write_str(
                "a state with an output accepts; mark it with `*` like the others, or write `-`",
            ),
            Self::NoColumns => out.write_str("expected a header, with the inputs after its first cell"),
            Self::UnclosedQuote => out.write_str("a quoted cell lacks its closing `\"`"),
            Self::AmbiguousRow => out.write_str(
                "a cell holds two names and another is empty, so this may be a set or two moves; \
                 write a set as `{p, q}`, and `-` for no move",
            ),
            Self::MissingOutput(cell) => write!(
                out,
                "the move {} has no output, though others do; write `/-` after it for none",
                quoted(cell)
            ),
            Self::MixedOutputs => out.write_str(
                "outputs stand on the moves of a Mealy machine or in the states of a Moore machine, \
                 and this table has both",
            ),
            Self::Nondeterministic => out.write_str(
                "a Mealy machine, or one that reads words, has one move at most for each input, \
                 and no ε-moves",
            ),
            Self::ExpectedYesOrNo(found) => {
                write!(out, "expected `yes` or `no` in this column, found {}", quoted(found))
            }
            Self::ContradictedMark => out.write_str(
                "this state has a mark, but the column for that mark does not say `yes`",
            ),
            Self::Machine => out.write_str("this is a Mealy machine, or one that reads words"),
        }
    }
}

impl fmt::Display for TableError {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        write!(out, "line {}: {}", self.line, self.kind)
    }
}

impl std::error::Error for TableError {}

/// The start of `word`, in a form that a terminal only prints.
pub(super) fn quoted(word: &str) -> String {
    let start: String = word.chars().take(40).collect();
    let cut = if start.len() < word.len() { "…" } else { "" };
    format!("`{}{cut}`", crate::diagram::printable(&start))
}
