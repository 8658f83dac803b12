//! A table's headings and rows, whichever way they were written.

use std::collections::HashMap;

use super::classes::Classes;
use super::{TableError, TableErrorKind as Kind, TableNote, TableNoteKind};
use crate::{Parser, Regex, SymbolSet, Unit};

/// The two forms of the letter.
pub(super) const EPSILONS: [&str; 2] = ["ε", "ϵ"];
/// What some courses write for ε.
pub(super) const LAMBDAS: [&str; 2] = ["λ", "Λ"];
/// What ε or Λ turns into when it is copied or typed.
pub(super) const LOOK_ALIKES: [&str; 10] = ["∈", "∊", "ɛ", "Ɛ", "є", "Є", "𝜀", "𝜖", "∧", "⋀"];
/// What some courses write for ∅.
pub(super) const PHIS: [&str; 5] = ["φ", "ϕ", "Φ", "ø", "⌀"];

pub(super) struct Sheet {
    /// The line of the headings.
    pub(super) line: usize,
    pub(super) headings: Vec<Heading>,
    pub(super) rows: Vec<Row>,
    pub(super) notes: Vec<TableNote>,
}

#[derive(Clone, PartialEq, Eq, Hash)]
pub(super) enum Heading {
    Symbols(SymbolSet),
    Word(String),
    Other,
    Epsilon,
    /// One of [`LOOK_ALIKES`], until the whole sheet shows whether it is ε.
    LookAlike(char),
    Output,
}

pub(super) struct Row {
    pub(super) line: usize,
    pub(super) is_start: bool,
    pub(super) is_starred: bool,
    pub(super) name: String,
    /// One for each heading.
    pub(super) cells: Vec<Cell>,
    pub(super) output: Option<String>,
}

#[derive(Default)]
pub(super) struct Cell {
    pub(super) names: Vec<String>,
    /// What follows the `/` in a Mealy machine's cell. It is empty for no output.
    pub(super) output: Option<String>,
}

impl Cell {
    pub(super) fn of(names: impl IntoIterator<Item: Into<String>>) -> Self {
        Self { names: names.into_iter().map(Into::into).collect(), output: None }
    }
}

impl Heading {
    /// A character, a class, a keyword or the name of a definition.
    pub(super) fn parse(word: &str, classes: &Classes) -> Result<Self, Kind> {
        let class = || Parser::new(Unit::Char).parse(word.into());
        Ok(match (&*word.to_ascii_lowercase(), word.parse::<char>()) {
            _ if EPSILONS.contains(&word) => Self::Epsilon,
            ("eps" | "epsilon", _) => Self::Epsilon,
            ("other", _) => Self::Other,
            ("output", _) => Self::Output,
            (_, Ok(sign)) if LOOK_ALIKES.contains(&word) => Self::LookAlike(sign),
            (_, Ok(only)) => {
                Self::Symbols(classes.named(word).unwrap_or_else(|| SymbolSet::single(only.into())))
            }
            _ => match word.starts_with(['[', '\\']).then(class) {
                Some(Ok(Regex::Set(set))) => Self::Symbols(set),
                Some(Err(error)) => return Err(Kind::BadClass(word.into(), error.kind)),
                _ => {
                    Self::Symbols(classes.named(word).ok_or_else(|| Kind::BadHeading(word.into()))?)
                }
            },
        })
    }
}

impl Sheet {
    /// The characters that `heading` stands for, if it stands for any.
    pub(super) fn symbols(&self, heading: &Heading) -> Option<SymbolSet> {
        match heading {
            Heading::Symbols(set) => Some(set.clone()),
            Heading::Other => {
                let named = self.headings.iter().flat_map(|heading| match heading {
                    Heading::Symbols(set) => set.ranges(),
                    _ => &[],
                });
                Some(Unit::Char.all().without(&SymbolSet::new(named.copied())))
            }
            _ => None,
        }
    }

    pub(super) fn is_mealy(&self) -> bool {
        self.rows.iter().flat_map(|row| &row.cells).any(|cell| cell.output.is_some())
    }

    /// The position of each state's row.
    pub(super) fn index(&self) -> Result<HashMap<&str, usize>, TableError> {
        let mut index = HashMap::new();
        for (position, row) in self.rows.iter().enumerate() {
            if index.insert(&*row.name, position).is_some() {
                return Err(Kind::RepeatedState(row.name.clone()).at(row.line));
            }
        }
        Ok(index)
    }

    /// The position of the start's row.
    pub(super) fn start(&self) -> Result<usize, TableError> {
        let mut starts = self.rows.iter().enumerate().filter(|(_, row)| row.is_start);
        match (starts.next(), starts.next()) {
            (Some((position, _)), None) => Ok(position),
            (_, Some((_, second))) => Err(Kind::SecondStart.at(second.line)),
            _ => Err(Kind::NoStart.at(self.rows.first().map_or(self.line, |row| row.line))),
        }
    }

    /// Where other states have stars, one without is meant to reject, and an output would make it
    /// accept.
    pub(super) fn check_stars(&self) -> Result<(), TableError> {
        let uses_stars = self.rows.iter().any(|row| row.is_starred);
        match self.rows.iter().find(|row| uses_stars && row.output.is_some() && !row.is_starred) {
            Some(row) => Err(Kind::OutputWithoutStar.at(row.line)),
            None => Ok(()),
        }
    }

    /// The first note of each kind.
    pub(super) fn into_notes(self) -> Vec<TableNote> {
        let on_name = |Row { name, line, is_starred, .. }: &Row| {
            let kind = match name {
                _ if PHIS.contains(&&**name) => TableNoteKind::PhiIsName,
                _ if name.trim_matches('/').contains('/') => TableNoteKind::SlashInName,
                _ if name.ends_with('*') && !is_starred => TableNoteKind::StarInName,
                _ => return None,
            };
            Some(kind(name.clone()).at(*line))
        };
        let accepts = self.rows.iter().any(|row| row.is_starred || row.output.is_some());
        let idle =
            (!accepts && !self.is_mealy()).then(|| TableNoteKind::NothingAccepts.at(self.line));
        let mut notes: Vec<TableNote> = Vec::new();
        for note in self.notes.into_iter().chain(self.rows.iter().filter_map(on_name)).chain(idle) {
            let kind = std::mem::discriminant(&note.kind);
            if notes.iter().all(|known| std::mem::discriminant(&known.kind) != kind) {
                notes.push(note);
            }
        }
        notes
    }
}
