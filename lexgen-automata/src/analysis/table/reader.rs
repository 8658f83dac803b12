//! Tries the readings of a table in order, from the strictest.

use super::classes::Classes;
use super::cursor::without_comment;
use super::saved::{self, Failure, Form};
use super::sheet::{Heading, Sheet};
use super::{Automaton, Table, TableError, TableErrorKind, TableNoteKind, epsilon, plain};
use crate::Regex;

/// Reads a [`Table`] whose headings may name regular definitions.
///
/// ```
/// use lexgen_automata::analysis::{TableReader, Textbook};
///
/// let mut reader = TableReader::default();
/// reader.define("digit", &Textbook::default().parse("0 + … + 9")?);
///
/// assert!(reader.read("state digit \n -> p q \n * q q").is_ok());
/// assert!(reader.read("state letter \n -> p q \n * q q").is_err());
/// # Ok::<(), lexgen_automata::PatternError>(())
/// ```
#[derive(Clone, Debug, Default)]
pub struct TableReader {
    classes: Classes,
}

impl TableReader {
    /// A reader that takes a heading of one character as a course's patterns do: `λ` for ε, and a
    /// letter for the definition of that name.
    pub fn textbook() -> Self {
        Self { classes: Classes::textbook() }
    }

    /// Lets `name` head a column, if `regex` is a choice of single characters.
    pub fn define(&mut self, name: &str, regex: &Regex) {
        self.classes.define(name, regex);
    }

    /// Reads a table.
    ///
    /// # Errors
    ///
    /// At the first mistake in it.
    pub fn read(&self, text: &str) -> Result<Table, TableError> {
        let text = text.trim_start_matches('\u{FEFF}').replace("\r\n", "\n");
        let whole: Vec<&str> = text.split(['\n', '\r']).collect();
        let lines: Vec<&str> = whole.iter().copied().map(without_comment).collect();
        let plain = plain::read(&lines, &self.classes).and_then(|sheet| self.table(sheet));
        let strict = plain.or_else(|error| {
            self.saved(&lines, Form::AsItIs).map_err(|failure| failure.unwrap_or(error.into()))
        });
        // Where nothing accepts, the final states may have a mark that only tidying finds.
        let is_idle = |table: &Table| {
            table.notes.iter().any(|note| note.kind == TableNoteKind::NothingAccepts)
        };
        match strict {
            Ok(table) if !is_idle(&table) => Ok(table),
            Ok(table) => {
                Ok(self.tidied(&lines, &whole).ok().filter(|it| !is_idle(it)).unwrap_or(table))
            }
            Err(failure) if failure.error.kind == TableErrorKind::AmbiguousRow => {
                Err(failure.error)
            }
            Err(failure) => {
                self.tidied(&lines, &whole).map_err(|later| failure.or_as_far(later).error)
            }
        }
    }

    /// In a remark `#` is a word like any other, so `whole` still has its comments.
    fn tidied(&self, lines: &[&str], whole: &[&str]) -> Result<Table, Option<Failure>> {
        self.saved(lines, Form::Tidied).or_else(|failure| {
            if lines == whole || !lines.iter().any(|line| saved::heads_remarks(line)) {
                return Err(failure);
            }
            let pairs = lines.iter().zip(whole);
            let lines = pairs.map(|(&cut, &whole)| if cut.trim().is_empty() { cut } else { whole });
            self.saved(&Vec::from_iter(lines), Form::Tidied).map_err(|later| match later {
                Some(later) => Some(later.or_as_far(failure)),
                None => failure,
            })
        })
    }

    fn saved(&self, lines: &[&str], form: Form) -> Result<Table, Option<Failure>> {
        saved::read(lines, form, &self.classes, &|sheet| self.table(sheet))
    }

    fn table(&self, mut sheet: Sheet) -> Result<Table, TableError> {
        epsilon::settle(&mut sheet);
        let note = self.classes.note(|set| sheet.headings.contains(&Heading::Symbols(set)));
        sheet.notes.extend(note.map(|note| note.at(sheet.line)));
        let automaton = Automaton::of_sheet(&sheet)?;
        Ok(Table { automaton, notes: sheet.into_notes() })
    }
}
