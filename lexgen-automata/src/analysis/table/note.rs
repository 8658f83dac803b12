//! What is worth telling about a table that was read.

use std::fmt;

use super::error::quoted;

/// A place where a [`Table`](super::Table) may have been meant otherwise than it was read.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct TableNote {
    /// What may be wrong.
    pub kind: TableNoteKind,
    /// The line that it is on, from 1.
    pub line: usize,
}

/// The cause of a [`TableNote`].
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum TableNoteKind {
    /// No state accepts.
    NothingAccepts,
    /// A row parted by tabs has a cell such as `p q` and an empty one, and is read as two moves.
    BlankPartsCells,
    /// The heading `λ` is read as that letter.
    LambdaIsLetter,
    /// This is a state's name, and not the absence of a move.
    PhiIsName(String),
    /// This is a state's name, and not a state with an output.
    SlashInName(String),
    /// This is a state's name, and its star does not make it accept.
    StarInName(String),
    /// This heading, such as `∈`, is read as ε.
    SignIsEpsilon(char),
    /// This heading looks like ε and is read as a symbol, since a DFA is written in that form.
    SignIsSymbol(char),
    /// This heading is read as a letter, though a definition has that name.
    LetterIsNoDefinition(char),
}

impl TableNoteKind {
    pub(super) fn at(self, line: usize) -> TableNote {
        TableNote { kind: self, line }
    }
}

impl fmt::Display for TableNoteKind {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::NothingAccepts => out.write_str(
                "the table has no accepting state, so no string matches; put `*` before a name",
            ),
            Self::BlankPartsCells => out.write_str(
                "a blank parts cells as a tab does, so this row is read as separate moves and has \
                 no empty cell; write a set as `{p, q}`, and `-` for no move",
            ),
            Self::LambdaIsLetter => out.write_str(
                "the column `λ` reads that letter; head it `ε` for moves that read nothing, \
                 or `[λ]` for the letter",
            ),
            Self::SignIsEpsilon(sign) => {
                write!(out, "the column `{sign}` is read as `ε`; head it `[{sign}]` for the symbol")
            }
            Self::SignIsSymbol(sign) => write!(
                out,
                "the column `{sign}` reads that symbol; head it `ε` for moves that read nothing"
            ),
            Self::LetterIsNoDefinition(letter) => write!(
                out,
                "the column {} reads that letter; head it {} for the definition",
                quoted(&letter.to_string()),
                quoted(&format!("(?&{letter})"))
            ),
            Self::PhiIsName(name) => write!(
                out,
                "{} has a row, so it is a state's name and does not mean \"no move\"",
                quoted(name)
            ),
            Self::SlashInName(name) => write!(
                out,
                "{} has a row, so it is a state's name and not a state with an output",
                quoted(name)
            ),
            Self::StarInName(name) => write!(
                out,
                "the star is part of the name {}; put it before the name to make the state accept",
                quoted(name)
            ),
        }
    }
}

impl fmt::Display for TableNote {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        write!(out, "line {}: {}", self.line, self.kind)
    }
}
