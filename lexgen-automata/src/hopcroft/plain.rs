//! Hopcroft's algorithm as a textbook gives it. Only tests build this, to check the tuned one.

use std::collections::BTreeSet;

use crate::{Dfa, State, StateId};

pub(super) type Block = BTreeSet<StateId>;

/// The states of `dfa`, the dead one too, in blocks that no text tells apart.
pub(super) fn equivalent_states(dfa: &Dfa) -> Vec<Block> {
    let states = Vec::from_iter(dfa.states().chain([StateId::DEAD]));
    let mut partition = initial_partition(dfa, &states);
    let mut waiting = partition.clone();
    while let Some(splitter) = waiting.pop() {
        for input in 0..dfa.width + 2 {
            let leads_in = |state: &StateId| splitter.contains(&next(dfa, *state, input));
            for block in std::mem::take(&mut partition) {
                let (inside, outside): (Block, Block) = block.iter().copied().partition(leads_in);
                if inside.is_empty() || outside.is_empty() {
                    partition.push(block);
                    continue;
                }
                let mut halves = [inside, outside];
                halves.sort_by_key(Block::len);
                match waiting.iter().position(|other| *other == block) {
                    Some(place) => _ = waiting.splice(place..=place, halves.clone()),
                    // The whole block has split the others, so one half says all that both would.
                    None => waiting.push(halves[0].clone()),
                }
                partition.extend(halves);
            }
        }
    }
    partition
}

/// A block for each rule, one for the states that accept nothing, and one for each condition.
fn initial_partition(dfa: &Dfa, states: &[StateId]) -> Vec<Block> {
    let look_alike = |a: StateId, b: StateId| match (dfa.state(a), dfa.state(b)) {
        (State::Test { condition: a, .. }, State::Test { condition: b, .. }) => a == b,
        (a, b) => a == b,
    };
    let mut partition: Vec<Block> = Vec::new();
    for &state in states {
        match partition.iter_mut().find(|block| block.iter().all(|&it| look_alike(it, state))) {
            Some(block) => _ = block.insert(state),
            None => partition.push(Block::from([state])),
        }
    }
    partition
}

/// The transition function. Its inputs are the classes, and then a test's two answers.
fn next(dfa: &Dfa, state: StateId, input: usize) -> StateId {
    match (dfa.state(state), input.checked_sub(dfa.width)) {
        (State::Read(_), None) => dfa.row(state)[input],
        (State::Test { yes, .. }, Some(0)) => *yes,
        (State::Test { no, .. }, Some(1)) => *no,
        _ => StateId::DEAD,
    }
}
