//! A machine with outputs: its table, the working of its minimisation, and the result.

use std::iter::once;

use lexgen_automata::Limits;
use lexgen_automata::analysis::{Machine, MachineState, MachineStateId, Model, Move};

use super::refinement::{Ground, Method, Refinement};
use crate::error::Result;
use crate::print::{Detail, Printer, counted, excerpt, printable};

pub(super) fn show(
    title: &str,
    machine: &Machine,
    method: Method,
    detail: Detail,
    limits: Limits,
    printer: &mut Printer,
) -> Result<()> {
    let (minimal, size) = (machine.minimize(), machine.states().len());
    let kind = if machine.model() == Model::Mealy { "Mealy machine" } else { "Moore machine" };
    printer.line(excerpt(printable(title)))?;
    printer.line(format_args!("States: {kind} {size}, minimal {}", minimal.states().len()))?;
    printer.heading(format_args!("The table: {}", counted(size, "state")))?;
    printer.table(detail, rows(machine, detail))?;

    printer.heading(format_args!("Minimisation: {}", counted(minimal.states().len(), "state")))?;
    let reachable = machine.reachable();
    if reachable.len() < size {
        let is_lost =
            |index: &usize| reachable.binary_search_by_key(index, |it| it.index()).is_err();
        let lost = (0..size).filter(is_lost).map(|index| printable(&machine.states()[index].name));
        printer.note(format_args!("Dropped, as no input leads to them: {}", detail.set(lost)))?;
    }
    let set = |block: &Vec<MachineStateId>| {
        detail.set(block.iter().map(|&state| printable(&machine.state(state).name)))
    };
    let ranks = (0..size).collect();
    Refinement { machine, ground: Ground::Outputs, ranks, detail, limits }.show(method, printer)?;

    let merged = machine.equivalent_states();
    let last_column = once("merges".into()).chain(merged.iter().map(set));
    let rows = rows(&minimal, detail).zip(last_column);
    printer.table(detail, rows.map(|(row, last)| [row, vec![last]].concat()))
}

/// The header, and a row for each state.
fn rows(machine: &Machine, detail: Detail) -> impl Iterator<Item = Vec<String>> {
    let (is_moore, has_stars) = (machine.model() == Model::Moore, machine.has_stars());
    let row = move |first: String, cells: Vec<String>, last: &str| {
        let (cells, is_cut) = detail.items(cells);
        let rest = [is_cut.then_some("…"), is_moore.then_some(last)].into_iter().flatten();
        once(first).chain(cells).chain(rest.map(Into::into)).map(|it| printable(&it)).collect()
    };
    let cell = move |step: &Option<Move>| {
        let Some(Move { target, output, .. }) = step else { return "-".into() };
        let name = &machine.state(*target).name;
        if is_moore { name.clone() } else { format!("{name}/{}", output.as_deref().unwrap_or("-")) }
    };
    let state = move |(index, state): (usize, &MachineState)| {
        let arrow = if index == machine.start().index() { "->" } else { "  " };
        let star = if has_stars && state.accepts { '*' } else { ' ' };
        let cells = state.moves.iter().map(cell).collect();
        row(format!("{arrow}{star}{}", state.name), cells, state.output.as_deref().unwrap_or("-"))
    };
    let header =
        row("state".into(), machine.inputs().iter().map(ToString::to_string).collect(), "output");
    once(header).chain(machine.states().iter().enumerate().map(state))
}
