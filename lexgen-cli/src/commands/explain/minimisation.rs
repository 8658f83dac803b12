//! Minimisation: the states that no text reaches, the working, then the minimal DFA.

use std::collections::{BTreeSet, HashMap};
use std::iter::once;

use lexgen_automata::analysis::{Input, Machine, Split, partitions};
use lexgen_automata::{Dfa, NfaStateId, State, StateId};

use super::page::{Page, label};
use super::refinement::{Ground, Method, Refinement};
use crate::error::Result;
use crate::print::{Detail, counted};
use crate::stages::Stages;

/// Without a `method` the working is Hopcroft's.
pub(super) fn show(page: &mut Page, method: Option<Method>) -> Result<()> {
    let (Stages { dfa, minimal, .. }, detail) = (page.stages, page.detail);
    let size = counted(minimal.dfa.state_count(), "state");
    page.printer.heading(format_args!("Minimisation: {size}"))?;
    show_unreachable(page, method.is_some())?;
    if minimal.dfa.state_count() == 0 {
        return page.printer.note("No state can reach an accepting one.");
    }
    let merged = merged_states(&dfa.dfa, &minimal.dfa);
    match method {
        Some(method) => show_by_hand(page, method, &merged)?,
        None => show_hopcroft(page)?,
    }
    page.dfa(minimal, "DFA states", |state| {
        detail.set(merged[state.index()].iter().map(|&state| dfa.name(state)))
    })
}

/// The states of a table that the subset construction never came to.
fn show_unreachable(page: &mut Page, is_asked: bool) -> Result<()> {
    let Stages { subject, subsets, .. } = page.stages;
    if !subject.is_table() {
        return Ok(());
    }
    let reached: BTreeSet<NfaStateId> =
        subsets.dfa().states().flat_map(|it| subsets.nfa_states(it)).collect();
    let lost = Vec::from_iter(subject.nfa.states().filter(|state| !reached.contains(state)));
    let names = page.detail.set(lost.iter().map(|&state| subject.name(state)));
    match lost.is_empty() {
        false => page.printer.note(format_args!("Dropped, as they are unreachable: {names}")),
        true if is_asked => page.printer.note("No state is unreachable."),
        true => Ok(()),
    }
}

/// On paper the DFA is complete, so the states that lead to no match take part.
fn show_by_hand(page: &mut Page, method: Method, merged: &[Vec<StateId>]) -> Result<()> {
    let (Stages { subject, dfa, .. }, detail) = (page.stages, page.detail);
    // Rules of one name still keep their states apart.
    let rules = Vec::from_iter((0..subject.outputs.len()).map(|rule| rule.to_string()));
    let machine = match Machine::of_dfa(&dfa.dfa, &dfa.names, &rules) {
        Ok(machine) => machine.complete("-"),
        Err(error) => return page.printer.note(format_args!("The working is left out: {error}.")),
    };
    if machine.states().len() > dfa.dfa.state_count() {
        page.printer.note("Each missing move leads to the dead state, -.")?;
    }
    // A table's states come in the order of its rows.
    let rows: HashMap<&String, usize> = subject.names.iter().zip(0..).collect();
    let ranks = machine.states().iter().zip(rows.len()..);
    let ranks =
        ranks.map(|(state, later)| rows.get(&state.name).copied().unwrap_or(later)).collect();
    let refinement = Refinement {
        machine: &machine,
        ground: Ground::Acceptance,
        ranks,
        detail,
        limits: subject.limits,
    };
    refinement.show(method, page.printer)?;

    let live: BTreeSet<&StateId> = merged.iter().flatten().collect();
    let dead =
        Vec::from_iter(dfa.dfa.states().filter(|it| !live.contains(it)).map(|it| dfa.name(it)));
    if dead.is_empty() {
        return Ok(());
    }
    let dead = detail.set(dead);
    page.printer.note(format_args!(
        "{dead} leads to no match, so below it is the dead state, which is not counted."
    ))
}

fn show_hopcroft(page: &mut Page) -> Result<()> {
    let (stages @ Stages { dfa, .. }, detail) = (page.stages, page.detail);
    let set = |states: &[StateId]| detail.set(states.iter().map(|&state| dfa.name(state)));
    let sets = |blocks: &[Vec<StateId>]| {
        detail.sets(blocks.iter().map(|block| block.iter().map(|&state| dfa.name(state))))
    };
    let record = partitions(&dfa.dfa);
    let live: BTreeSet<StateId> = record.initial.iter().flatten().copied().collect();
    let dead: Vec<StateId> = dfa.dfa.states().filter(|state| !live.contains(state)).collect();
    if !dead.is_empty() {
        page.printer.note(format_args!("Dropped, as they lead to no match: {}", set(&dead)))?;
    }

    // A large partition after every split would be quadratic, so there only the news is shown.
    let (_, is_large) = Detail::Summary.items(&live);
    let mut blocks = record.initial.clone();
    blocks.sort();
    let first = vec!["by what they accept".into(), sets(&blocks)];
    let split = |Split { splitter, input, new_blocks, .. }: &Split| {
        let cause = match *input {
            Input::Class(class) => label(stages, class),
            Input::Answer(holds) => if holds { "yes" } else { "no" }.into(),
        };
        let result = match is_large {
            true => format!("splits off {}", sets(new_blocks)),
            false => sets(refine(&mut blocks, new_blocks)),
        };
        vec![format!("by whether {cause} leads into {}", set(splitter)), result]
    };
    page.printer.table(detail, once(first).chain(record.splits.iter().map(split)))
}

/// Takes `new_blocks` out of the blocks that held them.
fn refine<'b>(
    blocks: &'b mut Vec<Vec<StateId>>,
    new_blocks: &[Vec<StateId>],
) -> &'b [Vec<StateId>] {
    for block in &mut *blocks {
        block.retain(|state| !new_blocks.iter().any(|new| new.contains(state)));
    }
    blocks.extend_from_slice(new_blocks);
    blocks.sort();
    blocks
}

/// For each state of `minimal`, the states of `dfa` that the same texts lead to.
fn merged_states(dfa: &Dfa, minimal: &Dfa) -> Vec<Vec<StateId>> {
    let mut seen = BTreeSet::new();
    let mut stack = Vec::from_iter(dfa.starts().iter().copied().zip(minimal.starts().to_vec()));
    while let Some((state, image)) = stack.pop() {
        if image == StateId::DEAD || !seen.insert((state, image)) {
            continue;
        }
        match (dfa.state(state), minimal.state(image)) {
            (
                State::Test { condition, yes, no },
                State::Test { condition: kept, yes: y, no: n },
            ) if condition == kept => {
                stack.extend([(*yes, *y), (*no, *n)]);
            }
            // Minimisation drops a test whose answer does not matter.
            (State::Test { yes, no, .. }, _) => stack.extend([(*yes, image), (*no, image)]),
            _ => stack.extend(dfa.row(state).iter().copied().zip(minimal.row(image).to_vec())),
        }
    }
    let mut merged = vec![Vec::new(); minimal.state_count() + 1];
    seen.into_iter().for_each(|(state, image)| merged[image.index()].push(state));
    merged
}
