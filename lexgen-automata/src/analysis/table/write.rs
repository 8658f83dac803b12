//! From a DFA or a machine to the text of its table.

use std::collections::HashMap;

use super::cursor::is_name;
use super::sheet::{EPSILONS, LAMBDAS, LOOK_ALIKES};
use super::{Automaton, Table};
use crate::analysis::{Error, Machine, Model, Move, Stimulus, require_plain};
use crate::{ClassId, Dfa, Regex, StateId, SymbolSet, Unit};

/// The first mode of `dfa` as text that reads back as a [`TransitionTable`](super::TransitionTable).
/// States go by their numbers. `outputs` names the rules; one without a name gets a bare `*`.
///
/// # Errors
///
/// If `dfa` has tests or reads bytes, or an output's name would not print or read back.
pub fn write_table(dfa: &Dfa, outputs: &[String]) -> Result<String, Error> {
    require_plain(dfa)?;
    if dfa.alphabet().unit() == Unit::Byte {
        return Err(Error::TableOfBytes);
    }
    if let Some(name) = outputs.iter().find(|name| !name.is_empty() && !is_name(name)) {
        return Err(Error::OutputName(name.clone()));
    }
    // The dead state has a row only where it is the start.
    let dead_start = (dfa.start() == StateId::DEAD).then_some(StateId::DEAD);
    let states: Vec<StateId> = dead_start.into_iter().chain(dfa.states()).collect();
    let column = |heading: String, cell: &dyn Fn(StateId) -> Option<String>| -> Vec<String> {
        let cells = states.iter().map(|&state| cell(state).unwrap_or_else(|| "-".into()));
        std::iter::once(heading).chain(cells).collect()
    };

    let mut columns = vec![column("state".into(), &|state| {
        let arrow = if state == dfa.start() { "->" } else { "  " };
        let star = if dfa.accept(state).is_some() { '*' } else { ' ' };
        Some(format!("{arrow}{star}{}", state.index()))
    })];
    for classes in live_columns(dfa) {
        columns.push(column(heading(dfa.alphabet().union(classes.iter().copied())), &|state| {
            let target = dfa.next(state, classes[0]);
            (target != StateId::DEAD).then(|| target.index().to_string())
        }));
    }
    if outputs.iter().any(|name| !name.is_empty()) {
        columns.push(column("output".into(), &|state| {
            outputs.get(dfa.accept(state)?.index()).filter(|name| !name.is_empty()).cloned()
        }));
    }
    Ok(aligned(&columns))
}

/// `machine` as text that reads back as a [`Table`].
///
/// # Errors
///
/// If it has a name that would not print, or would read back as something else.
pub fn write_machine(machine: &Machine) -> Result<String, Error> {
    let (states, has_stars) = (machine.states(), machine.has_stars());
    let names = states.iter().enumerate().map(|(index, state)| {
        let arrow = if index == machine.start().index() { "->" } else { "  " };
        let star = if has_stars && state.accepts { '*' } else { ' ' };
        format!("{arrow}{star}{}", cell(&state.name))
    });
    let mut columns = vec![Vec::from_iter(std::iter::once("state".into()).chain(names))];
    let step = |step: &Option<Move>| match (step, machine.model()) {
        (None, _) => "-".into(),
        (Some(step), Model::Moore) => cell(&machine.state(step.target).name),
        (Some(Move { target, output }), Model::Mealy) => {
            cell(&format!("{}/{}", machine.state(*target).name, output.as_deref().unwrap_or("-")))
        }
    };
    for (index, input) in machine.inputs().iter().enumerate() {
        let heading = match input {
            Stimulus::Symbols(set) => heading(set.clone()),
            Stimulus::Word(word) => cell(word),
        };
        let cells = states.iter().map(|state| step(&state.moves[index]));
        columns.push(std::iter::once(heading).chain(cells).collect());
    }
    if machine.model() == Model::Moore {
        let cells = states.iter().map(|state| state.output.as_deref().map_or("-".into(), cell));
        columns.push(std::iter::once("output".into()).chain(cells).collect());
    }

    // Names come from tables of any dialect, and only the reader knows all that they can clash with.
    let text = aligned(&columns);
    let reads_back = match text.parse().map(|table: Table| table.automaton) {
        Ok(Automaton::Machine(read)) => read == *machine,
        Ok(Automaton::Acceptor(read)) => states.iter().zip(read.nfa.states()).all(|(state, id)| {
            let output = read.nfa.accept(id).map(|rule| &*read.outputs[rule.index()]);
            read.states[id.index()] == state.name
                && output.filter(|it| !it.is_empty()) == state.output.as_deref()
        }),
        Err(_) => false,
    };
    let prints = !columns.iter().flatten().any(|cell| cell.contains(char::is_control));
    (reads_back && prints).then_some(text).ok_or(Error::UnwritableMachine)
}

/// `text`, in quotes if it is not one word.
fn cell(text: &str) -> String {
    if is_name(text) { text.into() } else { format!("\"{}\"", text.replace('"', "\"\"")) }
}

/// The classes that lead anywhere, in groups that every state treats alike.
fn live_columns(dfa: &Dfa) -> Vec<Vec<ClassId>> {
    let (mut groups, mut known) = (Vec::new(), HashMap::new());
    for class in dfa.alphabet().classes() {
        let targets: Vec<StateId> = dfa.states().map(|state| dfa.next(state, class)).collect();
        if targets.iter().any(|&target| target != StateId::DEAD) {
            let group = *known.entry(targets).or_insert(groups.len());
            groups.resize(groups.len().max(group + 1), Vec::new());
            groups[group].push(class);
        }
    }
    groups
}

fn heading(set: SymbolSet) -> String {
    let text = Regex::Set(set).display(Unit::Char).to_string().replace(' ', r"\x20");
    let is_keyword = [&["#"][..], &EPSILONS, &LAMBDAS, &LOOK_ALIKES].concat().contains(&&*text);
    if is_keyword { format!("[{text}]") } else { text }
}

fn aligned(columns: &[Vec<String>]) -> String {
    /// A longer heading sticks out, so that it does not pad every row.
    const WIDEST: usize = 24;

    let mut lines = vec![String::new(); columns[0].len()];
    for column in columns {
        let width = column.iter().map(|cell| cell.chars().count()).max().unwrap_or(0).min(WIDEST);
        for (line, cell) in lines.iter_mut().zip(column) {
            *line += &format!("{cell:width$}  ");
        }
    }
    lines.iter().flat_map(|line| [line.trim_end(), "\n"]).collect()
}
