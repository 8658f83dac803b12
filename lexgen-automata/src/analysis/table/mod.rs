//! Transition tables as text, the way a textbook prints them.
//!
//! People keep these files, so every later release must read what this one does. A heading or a
//! mark that has no meaning today is an error, which leaves room for the format to grow.

mod error;
mod header;
mod row;
mod write;

use std::collections::HashMap;
use std::str::FromStr;

pub use self::error::{TableError, TableErrorKind};
use self::header::{Column, Header};
use self::row::Row;
pub use self::write::write_table;
use crate::{Nfa, NfaStateId, RuleId};

/// A DFA, NFA or ε-NFA over characters, read from a transition table.
///
/// The first line names the columns: a character, a class such as `[0-9]`, `ε`, `other` for the
/// characters that no column names, or `output`. Each further line is a state, marked `->` if it is
/// the start and `*` if it accepts. A cell holds a state, a set such as `{p, q}`, or `-`. A state
/// with an output accepts too. `#` begins a comment.
///
/// ```
/// use lexgen_automata::analysis::TransitionTable;
/// use lexgen_automata::{Limits, subset};
///
/// let table: TransitionTable = "
///     state    a       b
///     -> p     {p, q}  p
///        q     -       r
///      * r     -       -
/// ".parse()?;
///
/// assert_eq!(table.states, ["p", "q", "r"]);
/// assert!(subset(&table.nfa, Limits::default())?.dfa().accepts(b"bab"));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct TransitionTable {
    /// The automaton, with a state for each row and a rule for each output.
    pub nfa: Nfa,
    /// The name of each state.
    pub states: Vec<String>,
    /// The name of each rule, in order of first use. It is empty for a `*` without an output.
    pub outputs: Vec<String>,
}

impl FromStr for TransitionTable {
    type Err = TableError;

    fn from_str(text: &str) -> Result<Self, TableError> {
        let text = text.trim_start_matches('\u{FEFF}').replace("\r\n", "\n");
        let mut lines = (1..)
            .zip(text.split(['\n', '\r']).map(without_comment))
            .filter(|(_, text)| !text.is_empty());
        let (first, headings) = lines.next().ok_or(TableErrorKind::Empty.at(1))?;
        let header = Header::parse(headings).map_err(|kind| kind.at(first))?;
        let row = |(line, text)| Row::parse(line, text, &header).map_err(|kind| kind.at(line));
        let rows = lines.map(row).collect::<Result<Vec<_>, _>>()?;

        let states = rows.iter().map(|row| row.name.to_owned()).collect();
        let mut table = Self { nfa: Nfa::new(header.alphabet), states, outputs: Vec::new() };
        let ids = table.add_states(&rows)?;
        table.add_edges(&rows, &header.columns, &ids)?;
        table.add_outputs(&rows)?;
        if table.nfa.starts().is_empty() {
            return Err(TableErrorKind::NoStart.at(rows.first().map_or(first, |row| row.line)));
        }
        Ok(table)
    }
}

type Ids<'t> = HashMap<&'t str, NfaStateId>;

impl TransitionTable {
    fn add_states<'t>(&mut self, rows: &[Row<'t>]) -> Result<Ids<'t>, TableError> {
        let mut ids = Ids::new();
        for row in rows {
            let state = self.nfa.add_state();
            if ids.insert(row.name, state).is_some() {
                return Err(TableErrorKind::RepeatedState(row.name.into()).at(row.line));
            }
            if row.is_start {
                if !self.nfa.starts().is_empty() {
                    return Err(TableErrorKind::SecondStart.at(row.line));
                }
                self.nfa.add_start(state);
            }
        }
        Ok(ids)
    }

    fn add_edges(&mut self, rows: &[Row], columns: &[Column], ids: &Ids) -> Result<(), TableError> {
        for (state, row) in self.nfa.states().zip(rows) {
            for (column, cell) in columns.iter().zip(&row.cells) {
                let Column::Moves(label) = column else { continue };
                for &name in cell {
                    let unknown = || TableErrorKind::UnknownState(name.into()).at(row.line);
                    self.nfa.add_edge(state, label.clone(), *ids.get(name).ok_or_else(unknown)?);
                }
            }
        }
        Ok(())
    }

    fn add_outputs(&mut self, rows: &[Row]) -> Result<(), TableError> {
        let uses_stars = rows.iter().any(|row| row.is_starred);
        let mut rules = HashMap::new();
        for (state, row) in self.nfa.states().zip(rows) {
            let Some(output) = row.output.or(row.is_starred.then_some("")) else { continue };
            // Its author meant this state to reject, and an output would make it accept.
            if uses_stars && !row.is_starred {
                return Err(TableErrorKind::OutputWithoutStar.at(row.line));
            }
            let rule = *rules.entry(output).or_insert_with(|| {
                self.outputs.push(output.to_owned());
                RuleId::new(self.outputs.len() - 1)
            });
            self.nfa.set_accept(state, rule);
        }
        Ok(())
    }
}

/// A comment begins at a `#` that begins a word.
fn without_comment(line: &str) -> &str {
    let begins_word = |at: &usize| line[..*at].chars().next_back().is_none_or(char::is_whitespace);
    let comment = line.match_indices('#').map(|(at, _)| at).find(begins_word);
    line[..comment.unwrap_or(line.len())].trim()
}
