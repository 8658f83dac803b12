//! Which kind of automaton a table describes, and the machine of one that no DFA can stand for.

use super::acceptor::TransitionTable;
use super::sheet::{Cell, Heading, Row, Sheet};
use super::{TableError, TableErrorKind as Kind};
use crate::SymbolSet;
use crate::analysis::{Machine, MachineState, MachineStateId, Model, Move, Stimulus};

/// What a [`Table`](super::Table) describes.
#[derive(Clone, Debug)]
pub enum Automaton {
    /// A DFA or an NFA over characters, whose states may have outputs.
    Acceptor(TransitionTable),
    /// A Mealy machine, or a Moore machine that reads words.
    Machine(Machine),
}

impl Automaton {
    pub(super) fn of_sheet(sheet: &Sheet) -> Result<Self, TableError> {
        let word = sheet.headings.iter().find_map(|heading| match heading {
            Heading::Word(word) => Some(word),
            _ => None,
        });
        let is_moore = sheet.rows.iter().any(|row| row.output.is_some());
        match (sheet.is_mealy(), is_moore, word) {
            (true, true, _) => Err(Kind::MixedOutputs.at(sheet.line)),
            (true, false, _) => machine(sheet, Model::Mealy).map(Self::Machine),
            (false, _, None) => TransitionTable::of_sheet(sheet).map(Self::Acceptor),
            (false, _, Some(word)) if !is_moore && !sheet.headings.contains(&Heading::Output) => {
                Err(Kind::BadHeading(word.clone()).at(sheet.line))
            }
            (false, _, Some(_)) => machine(sheet, Model::Moore).map(Self::Machine),
        }
    }
}

fn machine(sheet: &Sheet, model: Model) -> Result<Machine, TableError> {
    let input = |heading: &Heading| match heading {
        Heading::Word(word) => Some(Stimulus::Word(word.clone())),
        _ => sheet.symbols(heading).map(Stimulus::Symbols),
    };
    let inputs: Vec<Option<Stimulus>> = sheet.headings.iter().map(input).collect();
    let sets: Vec<SymbolSet> = sheet.headings.iter().filter_map(|it| sheet.symbols(it)).collect();
    let all = SymbolSet::new(sets.iter().flat_map(SymbolSet::ranges).copied());
    let overlaps = all.len() < sets.iter().map(SymbolSet::len).sum();
    if overlaps || sheet.headings.contains(&Heading::Epsilon) {
        return Err(Kind::Nondeterministic.at(sheet.line));
    }

    let index = sheet.index()?;
    let step = |cell: &Cell| match &cell.names[..] {
        [] => Ok(None),
        [name] => match (index.get(&**name), &cell.output) {
            (None, _) => Err(Kind::UnknownState(name.clone())),
            (_, None) if model == Model::Mealy => Err(Kind::MissingOutput(name.clone())),
            (Some(&target), output) => {
                let output = output.clone().filter(|output| !output.is_empty());
                Ok(Some(Move { target: MachineStateId(target), output }))
            }
        },
        _ => Err(Kind::Nondeterministic),
    };
    let all_accept = model == Model::Mealy && sheet.rows.iter().all(|row| !row.is_starred);
    let state = |row: &Row| {
        let cells = row.cells.iter().zip(&inputs).filter(|(_, input)| input.is_some());
        let moves = cells.map(|(cell, _)| step(cell)).collect::<Result<_, _>>();
        Ok(MachineState {
            name: row.name.clone(),
            accepts: all_accept || row.is_starred || row.output.is_some(),
            output: row.output.clone(),
            moves: moves.map_err(|kind| kind.at(row.line))?,
        })
    };
    let states = sheet.rows.iter().map(state).collect::<Result<_, TableError>>()?;
    sheet.check_stars()?;
    let inputs = inputs.into_iter().flatten().collect();
    Ok(Machine { model, inputs, states, start: MachineStateId(sheet.start()?) })
}
