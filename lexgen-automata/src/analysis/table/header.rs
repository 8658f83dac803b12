//! The first line of a table, which says what each column is for.

use std::collections::HashSet;

use super::TableErrorKind as Kind;
use crate::{Alphabet, Label, Parser, Regex, SymbolSet, Unit};

pub(super) struct Header {
    pub(super) alphabet: Alphabet,
    pub(super) columns: Vec<Column>,
}

pub(super) enum Column {
    Moves(Label),
    Output,
}

#[derive(Clone, PartialEq, Eq, Hash)]
enum Heading {
    Symbols(SymbolSet),
    Other,
    Epsilon,
    Output,
}

/// The two forms of the letter.
pub(super) const EPSILONS: [&str; 2] = ["ε", "ϵ"];

impl Header {
    pub(super) fn parse(line: &str) -> Result<Self, Kind> {
        let mut words = line.split_whitespace().peekable();
        words.next_if(|word| matches!(&*word.to_ascii_lowercase(), "state" | "states"));
        let mut parser = Parser::new(Unit::Char);
        let (mut headings, mut seen) = (Vec::new(), HashSet::new());
        for word in words {
            let heading = Heading::parse(word, &mut parser)?;
            if !seen.insert(heading.clone()) {
                return Err(Kind::RepeatedHeading(word.into()));
            }
            headings.push(heading);
        }

        let sets = headings.iter().filter_map(|heading| match heading {
            Heading::Symbols(set) => Some(set),
            _ => None,
        });
        let alphabet = Alphabet::new(Unit::Char, sets.clone());
        let named = SymbolSet::new(sets.flat_map(SymbolSet::ranges).copied());
        let on = |set: &SymbolSet| Column::Moves(Label::Classes(alphabet.classes_of(set).into()));
        let column = |heading: &Heading| match heading {
            Heading::Symbols(set) => on(set),
            Heading::Other => on(&Unit::Char.all().without(&named)),
            Heading::Epsilon => Column::Moves(Label::Epsilon),
            Heading::Output => Column::Output,
        };
        Ok(Self { columns: headings.iter().map(column).collect(), alphabet })
    }
}

impl Heading {
    fn parse(word: &str, parser: &mut Parser) -> Result<Self, Kind> {
        Ok(match (&*word.to_ascii_lowercase(), word.parse::<char>()) {
            _ if EPSILONS.contains(&word) => Self::Epsilon,
            ("eps" | "epsilon", _) => Self::Epsilon,
            ("other", _) => Self::Other,
            ("output", _) => Self::Output,
            (_, Ok(only)) => Self::Symbols(SymbolSet::single(only.into())),
            _ => match word.starts_with(['[', '\\']).then(|| parser.parse(word.into())) {
                Some(Ok(Regex::Set(set))) => Self::Symbols(set),
                Some(Err(error)) => return Err(Kind::BadClass(word.into(), error.kind)),
                _ => return Err(Kind::BadHeading(word.into())),
            },
        })
    }
}
