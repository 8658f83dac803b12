//! Hopcroft's minimisation: each partition, then the minimal DFA.

use std::collections::BTreeSet;
use std::iter::once;

use lexgen_automata::analysis::{Input, Split, partitions};
use lexgen_automata::{Dfa, State, StateId};

use super::page::{Page, label};
use crate::error::Result;
use crate::print::{Detail, counted};
use crate::stages::Stages;

pub(super) fn show(page: &mut Page) -> Result<()> {
    let (stages @ Stages { dfa, minimal, .. }, detail) = (page.stages, page.detail);
    let size = counted(minimal.dfa.state_count(), "state");
    page.printer.heading(format_args!("Minimisation: {size}"))?;
    if minimal.dfa.state_count() == 0 {
        return page.printer.note("No state can reach an accepting one.");
    }

    let set = |states: &[StateId]| detail.set(states.iter().map(|&state| dfa.name(state)));
    let sets = |blocks: &[Vec<StateId>]| {
        let (shown, is_cut) = detail.items(blocks.iter().map(|block| set(block)));
        shown.join(" ") + if is_cut { " …" } else { "" }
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
    page.printer.table(detail, once(first).chain(record.splits.iter().map(split)))?;

    let merged = merged_states(&dfa.dfa, &minimal.dfa);
    page.dfa(minimal, "DFA states", |state| set(&merged[state.index()]))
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
