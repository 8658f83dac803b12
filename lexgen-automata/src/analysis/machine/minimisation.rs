//! Minimisation with outputs: by Hopcroft's algorithm for the result, and by rounds for the working.

use std::collections::HashMap;
use std::hash::Hash;

use super::{Machine, MachineState, MachineStateId, Move};
use crate::{Alphabet, Dfa, RuleId, State, StateId, SymbolSet, Unit, minimize};

impl Machine {
    /// The states that some input leads to, in order.
    pub fn reachable(&self) -> Vec<MachineStateId> {
        let (mut seen, mut stack) = (vec![false; self.states.len()], vec![self.start]);
        while let Some(state) = stack.pop() {
            if !std::mem::replace(&mut seen[state.0], true) {
                stack.extend(self.state(state).moves.iter().flatten().map(|step| step.target));
            }
        }
        self.ids().filter(|state| seen[state.0]).collect()
    }

    /// The partitions of the reachable states that one works out on paper. The first is by what
    /// they write, and each later one by the blocks that they lead into, until none splits.
    pub fn rounds(&self) -> impl Iterator<Item = Vec<Vec<MachineStateId>>> {
        let states = self.reachable();
        let first = grouped(&states, |state| self.signature(state));
        std::iter::successors(Some(first), move |blocks| {
            let block_of = self.block_of(blocks);
            let next = grouped(&states, |state| {
                let targets = self.state(state).moves.iter().flatten();
                (block_of[state.0], Vec::from_iter(targets.map(|step| block_of[step.target.0])))
            });
            (next.len() > blocks.len()).then_some(next)
        })
    }

    /// The machine with the fewest states that writes, accepts and stops as this one does. A state
    /// takes the name of the first of those that it merges.
    #[must_use]
    pub fn minimize(&self) -> Self {
        let blocks = self.equivalent_states();
        let block_of = self.block_of(&blocks);
        let step = |step: &Move| Move { target: block_of[step.target.0], ..step.clone() };
        let merged = |block: &Vec<MachineStateId>| {
            let first = self.state(block[0]);
            let moves = first.moves.iter().map(|it| it.as_ref().map(step)).collect();
            MachineState { moves, ..first.clone() }
        };
        Self {
            model: self.model,
            inputs: self.inputs.clone(),
            states: blocks.iter().map(merged).collect(),
            start: block_of[self.start.0],
        }
    }

    /// The states that each state of [`minimize`](Self::minimize) merges.
    pub fn equivalent_states(&self) -> Vec<Vec<MachineStateId>> {
        // A DFA with a class for each input, a rule for each signature and a start at each state.
        let symbol = |input: usize| SymbolSet::single(0x1_0000 + input as u32);
        let sets: Vec<SymbolSet> = (0..self.inputs.len()).map(symbol).collect();
        let mut dfa = Dfa::new(Alphabet::new(Unit::Char, &sets));
        let states = self.reachable();
        let rule_of = self.block_of(&grouped(&states, |state| self.signature(state)));
        for (state, rule) in self.states.iter().zip(rule_of) {
            let id = dfa.add_state(State::Read(Some(RuleId::new(rule.0))));
            dfa.starts.push(id);
            for (cell, step) in dfa.row_mut(id)[1..].iter_mut().zip(&state.moves) {
                *cell = step.as_ref().map_or(StateId::DEAD, |it| StateId::new(it.target.0 + 1));
            }
        }
        let minimal = minimize(&dfa);
        grouped(&states, |state| minimal.starts()[state.0])
    }

    /// All that tells a state from another within one move.
    pub(super) fn signature(&self, state: MachineStateId) -> impl Eq + Hash {
        let MachineState { accepts, output, moves, .. } = self.state(state);
        (accepts, output, Vec::from_iter(moves.iter().map(|it| Some(&it.as_ref()?.output))))
    }

    /// For each state, the number of its block.
    fn block_of(&self, blocks: &[Vec<MachineStateId>]) -> Vec<MachineStateId> {
        let mut block_of = vec![MachineStateId(0); self.states.len()];
        for (number, block) in blocks.iter().enumerate() {
            block.iter().for_each(|state| block_of[state.0] = MachineStateId(number));
        }
        block_of
    }
}

/// `states` in blocks of equal `key`, in the order of their first members.
fn grouped<K: Eq + Hash>(
    states: &[MachineStateId],
    key: impl Fn(MachineStateId) -> K,
) -> Vec<Vec<MachineStateId>> {
    let (mut blocks, mut known) = (Vec::new(), HashMap::new());
    for &state in states {
        let block = *known.entry(key(state)).or_insert(blocks.len());
        blocks.resize(blocks.len().max(block + 1), Vec::new());
        blocks[block].push(state);
    }
    blocks
}
