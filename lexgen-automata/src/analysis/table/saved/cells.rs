//! What a cell means, which depends on the names that the states have.

use std::collections::HashSet;

use super::dialect::Record;
use super::marks::Marked;
use crate::analysis::table::TableErrorKind as Kind;
use crate::analysis::table::cursor::{Cursor, NOTHING};
use crate::analysis::table::sheet::{Cell, EPSILONS, LAMBDAS, LOOK_ALIKES, PHIS};

/// The names of the states. A cell that spells one means that state, whatever else it could mean.
pub(super) struct Names {
    known: HashSet<String>,
    /// Whether each row begins as `q0/1` does, with a Moore machine's output after the name.
    carry_outputs: bool,
    /// Whether each move is a pair such as `B,0`, of a state and a number that is no state.
    are_paired: bool,
}

impl Names {
    pub(super) fn new(records: &[Record]) -> Self {
        let written = || records.iter().map(|record| Marked::new(&record.fields[0]).name);
        let mut cells = records.iter().flat_map(|record| &record.fields[1..]);
        let carry_outputs =
            written().all(|name| name.contains('/')) && !cells.any(|cell| cell.contains('/'));
        let mut names = Self { known: HashSet::new(), carry_outputs, are_paired: false };
        names.known = written().map(|name| tidy(names.split(name).0)).collect();
        let cells = records.iter().flat_map(|record| &record.fields[1..]);
        let mut moves = cells.filter(|cell| output_of(cell).is_some());
        names.are_paired = moves.all(|cell| names.pair(cell).is_some());
        names
    }

    fn pair(&self, field: &str) -> Option<Cell> {
        let inside = field.strip_prefix('(').and_then(|field| field.strip_suffix(')'));
        let (name, output) = inside.unwrap_or(field).split_once(',')?;
        // Anything else may be a set, with a slip in its second name.
        let is_number = |text: &str| text.trim().parse::<u64>().is_ok();
        let is_pair = is_number(output) && !is_number(name) && self.state(output).is_none();
        is_pair.then_some(Cell { names: vec![self.state(name)?], output: output_of(output) })
    }

    /// The name and the output in a row's first field.
    pub(super) fn split<'t>(&self, name: &'t str) -> (&'t str, Option<String>) {
        let parts = name.split_once('/').filter(|_| self.carry_outputs);
        parts.map_or((name, None), |(name, output)| (name, output_of(output)))
    }

    /// The state that `text` names, with or without the marks of its row.
    fn state(&self, text: &str) -> Option<String> {
        [text, Marked::new(text).name].into_iter().map(tidy).find(|name| self.known.contains(name))
    }

    pub(super) fn cell(&self, field: &str) -> Result<Cell, Kind> {
        if let Some(name) = self.state(field) {
            return Ok(Cell::of([name]));
        }
        if field.eq_ignore_ascii_case("n/a") && self.state(&field[..1]).is_none() {
            return Ok(Cell::default());
        }
        if let Some(cell) = self.pair(field).filter(|_| self.are_paired) {
            return Ok(cell);
        }
        // A name may hold a slash too, but hardly many.
        let mut halves = field.match_indices('/').map(|(at, _)| (&field[..at], &field[at + 1..]));
        let known = halves.clone().take(8).find(|(name, _)| self.state(name).is_some());
        let is_set = || self.set(field).is_ok_and(|it| it.iter().all(|it| self.known.contains(it)));
        match known.or(halves.next()).filter(|_| !is_set()) {
            None => self.set(field).map(Cell::of),
            Some((name, output)) => Ok(Cell {
                names: self.state(name).map_or_else(|| self.set(name), |name| Ok(vec![name]))?,
                output: Some(output_of(output).unwrap_or_default()),
            }),
        }
    }

    /// The names in `text`, which commas, semicolons or blanks part.
    fn set(&self, text: &str) -> Result<Vec<String>, Kind> {
        let inside = text.trim().strip_prefix('{').and_then(|text| text.strip_suffix('}'));
        let members = inside.unwrap_or(text).split([',', ';']).map(|member| self.state(member));
        if let Some(names) = members.collect() {
            return Ok(names);
        }
        let words = Cursor(text.trim()).cells()?.concat();
        let is_spaced = words.len() > 1 && !text.contains(',');
        let name = |word: &str| match self.state(word) {
            None if is_no_move(word) => None,
            None if is_spaced => Some(tidy(text)),
            known => known.or(Some(word.into())),
        };
        Ok(words.into_iter().filter_map(name).collect())
    }
}

/// Whether `word` says that there is no move, given that no state has that name.
fn is_no_move(word: &str) -> bool {
    const WORDS: [&str; 9] = ["--", "---", "−", "_", "×", "none", "null", "nil", "empty"];

    let signs = [&PHIS[..], &EPSILONS, &LAMBDAS, &LOOK_ALIKES];
    signs.iter().any(|signs| signs.contains(&word)) || WORDS.contains(&&*word.to_ascii_lowercase())
}

/// `name` with its blanks made regular, so that `{p, q}` and `{p,q}` are one state.
pub(super) fn tidy(name: &str) -> String {
    name.split_whitespace().collect::<Vec<_>>().join(" ").replace(", ", ",")
}

pub(super) fn output_of(field: &str) -> Option<String> {
    let text = field.trim();
    let nothing = [&NOTHING[..], &EPSILONS, &LAMBDAS, &["", "{}"]];
    (!nothing.iter().any(|words| words.contains(&text))).then(|| text.into())
}
