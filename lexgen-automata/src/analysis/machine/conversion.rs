//! From a DFA to a Moore machine, and between Moore's model and Mealy's.

use std::collections::{BTreeMap, BTreeSet, HashSet};

use super::{Machine, MachineState, MachineStateId, Model, Move, Stimulus};
use crate::analysis::{Error, require_plain};
use crate::{ClassId, Dfa, Limits, StateId, Unit};

impl Machine {
    /// The first mode of `dfa` as a Moore machine. `names` names its states, which otherwise go by
    /// their numbers, and `outputs` its rules; one without a name accepts and writes nothing.
    ///
    /// # Errors
    ///
    /// If `dfa` has tests or reads bytes.
    pub fn of_dfa(dfa: &Dfa, names: &[String], outputs: &[String]) -> Result<Self, Error> {
        require_plain(dfa)?;
        if dfa.alphabet().unit() == Unit::Byte {
            return Err(Error::TableOfBytes);
        }
        let id = |state: StateId| state.index().checked_sub(1).map(MachineStateId);
        let is_read = |class: &ClassId| dfa.states().any(|it| id(dfa.next(it, *class)).is_some());
        let classes: Vec<ClassId> = dfa.alphabet().classes().filter(is_read).collect();
        let state = |state: StateId| MachineState {
            name: (id(state).and_then(|id| names.get(id.0).cloned()))
                .unwrap_or_else(|| state.index().to_string()),
            accepts: dfa.accept(state).is_some(),
            output: (dfa.accept(state).and_then(|rule| outputs.get(rule.index()).cloned()))
                .filter(|name| !name.is_empty()),
            moves: (classes.iter())
                .map(|&class| Some(Move { target: id(dfa.next(state, class))?, output: None }))
                .collect(),
        };
        // The dead state is kept only where it is the start.
        let dead_start = (dfa.start() == StateId::DEAD).then_some(StateId::DEAD);
        let input = |&class| Stimulus::Symbols(dfa.alphabet().members(class).clone());
        Ok(Self {
            model: Model::Moore,
            inputs: classes.iter().map(input).collect(),
            states: dfa.states().chain(dead_start).map(state).collect(),
            start: id(dfa.start()).unwrap_or(MachineStateId(dfa.state_count())),
        })
    }

    /// A machine of `model` that writes the same on each input. It keeps no stars. A Mealy machine
    /// has no place for the output of a Moore machine's start, and gives that start none.
    ///
    /// # Errors
    ///
    /// If the Moore machine would be too large for `limits`.
    pub fn convert(&self, model: Model, limits: Limits) -> Result<Self, Error> {
        match (self.model, model) {
            (Model::Moore, Model::Mealy) => Ok(self.to_mealy()),
            (Model::Mealy, Model::Moore) => self.to_moore(limits),
            _ => Ok(self.clone()),
        }
    }

    /// Each move takes the output of the state that it enters.
    fn to_mealy(&self) -> Self {
        let step = |step: &Move| Move { output: self.output(step).map(Into::into), ..*step };
        let state = |state: &MachineState| MachineState {
            name: state.name.clone(),
            accepts: true,
            output: None,
            moves: state.moves.iter().map(|it| it.as_ref().map(step)).collect(),
        };
        let states = self.states.iter().map(state).collect();
        Self { model: Model::Mealy, inputs: self.inputs.clone(), states, start: self.start }
    }

    /// Each state gets a copy for each output that it is entered with.
    fn to_moore(&self, limits: Limits) -> Result<Self, Error> {
        let mut entered = vec![BTreeSet::new(); self.states.len()];
        entered[self.start.0].insert(None);
        for step in self.states.iter().flat_map(|state| &state.moves).flatten() {
            entered[step.target.0].insert(step.output.as_deref());
        }
        let copies = self.ids().flat_map(|id| entered[id.0].iter().map(move |&it| (id, it)));
        let copies: BTreeMap<_, _> = copies.zip((0..).map(MachineStateId)).collect();
        limits.check_states(copies.len())?;
        limits.check_work(copies.len().saturating_mul(8 * self.inputs.len()))?;

        let mut taken: HashSet<String> = self.states.iter().map(|it| it.name.clone()).collect();
        let step = |step: &Move| Move {
            target: copies[&(step.target, step.output.as_deref())],
            output: None,
        };
        let copy = |&(id, output): &(MachineStateId, Option<&str>)| {
            let MachineState { name, moves, .. } = self.state(id);
            let mut name = name.clone();
            if let Some(output) = output.filter(|_| entered[id.0].len() > 1) {
                name = format!("{name}_{}", output.replace(|c: char| !c.is_alphanumeric(), "_"));
                while !taken.insert(name.clone()) {
                    name.push('\'');
                }
            }
            let moves = moves.iter().map(|it| it.as_ref().map(step)).collect();
            MachineState { name, accepts: output.is_some(), output: output.map(Into::into), moves }
        };
        Ok(Self {
            model: Model::Moore,
            inputs: self.inputs.clone(),
            states: copies.keys().map(copy).collect(),
            start: copies[&(self.start, None)],
        })
    }
}
