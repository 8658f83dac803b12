//! Headings such as `letter` and `digit`, which name regular definitions.

use std::collections::BTreeMap;

use super::TableNoteKind;
use crate::{Regex, SymbolSet};

/// The definitions that stand for one character each.
#[derive(Clone, Debug, Default)]
pub(super) struct Classes {
    sets: BTreeMap<String, SymbolSet>,
    /// Whether a heading of one character is read as in a course's patterns.
    pub(super) is_textbook: bool,
}

impl Classes {
    pub(super) fn textbook() -> Self {
        Self { sets: BTreeMap::new(), is_textbook: true }
    }

    pub(super) fn define(&mut self, name: &str, regex: &Regex) {
        match one_of(regex) {
            Some(set) => self.sets.insert(name.into(), set),
            None => self.sets.remove(name),
        };
    }

    /// The characters of `digit`, `Digit`, `(?&digit)` or `letter, digit`.
    pub(super) fn named(&self, heading: &str) -> Option<SymbolSet> {
        let names = heading.split(" or ").flat_map(|part| part.split([',', '/', '|', '+']));
        let sets: Vec<&SymbolSet> =
            names.map(|name| self.get(name.trim())).collect::<Option<_>>()?;
        Some(SymbolSet::new(sets.into_iter().flat_map(SymbolSet::ranges).copied()))
    }

    fn get(&self, name: &str) -> Option<&SymbolSet> {
        if let Some(name) = name.strip_prefix("(?&").and_then(|name| name.strip_suffix(')')) {
            return self.sets.get(name);
        }
        if name.parse::<char>().is_ok() {
            return self.sets.get(name).filter(|_| self.is_textbook);
        }
        let in_any_case = || self.sets.iter().find(|(known, _)| known.eq_ignore_ascii_case(name));
        self.sets.get(name).or_else(|| in_any_case().map(|(_, set)| set))
    }

    /// A note on a heading that is read as a letter, though a definition has that name.
    pub(super) fn note(&self, is_heading: impl Fn(SymbolSet) -> bool) -> Option<TableNoteKind> {
        self.sets.iter().filter(|_| !self.is_textbook).find_map(|(name, set)| {
            let letter = name.parse::<char>().ok()?;
            let alone = SymbolSet::single(letter.into());
            (alone != *set && is_heading(alone))
                .then_some(TableNoteKind::LetterIsNoDefinition(letter))
        })
    }
}

fn one_of(regex: &Regex) -> Option<SymbolSet> {
    match regex {
        Regex::Set(set) => Some(set.clone()),
        Regex::Concat(parts) if parts.len() == 1 => one_of(&parts[0]),
        Regex::Alternation(choices) => {
            let sets: Vec<SymbolSet> = choices.iter().map(one_of).collect::<Option<_>>()?;
            Some(SymbolSet::new(sets.iter().flat_map(SymbolSet::ranges).copied()))
        }
        _ => None,
    }
}
