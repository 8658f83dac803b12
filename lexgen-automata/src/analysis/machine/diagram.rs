//! The diagram of a machine with outputs.

use std::collections::BTreeMap;

use super::{Machine, Model};
use crate::diagram::{Diagram, Node};
use crate::{RuleId, State};

impl Diagram {
    /// The diagram of `machine`. A Mealy machine's edges read `input/output`, and a Moore machine
    /// has its outputs below the names of its states.
    pub fn of_machine(machine: &Machine) -> Self {
        let (mut diagram, has_stars) = (Self::default(), machine.has_stars());
        diagram.starts.push(Some(machine.start().index()));
        for (from, state) in machine.states().iter().enumerate() {
            diagram.nodes.push(Node {
                name: state.name.clone(),
                state: State::Read((has_stars && state.accepts).then_some(RuleId::new(0))),
                output: state.output.clone(),
            });
            let mut labels: BTreeMap<usize, Vec<String>> = BTreeMap::new();
            for (input, step) in machine.inputs().iter().zip(&state.moves) {
                let Some(step) = step else { continue };
                labels.entry(step.target.index()).or_default().push(match machine.model() {
                    Model::Mealy => format!("{input}/{}", step.output.as_deref().unwrap_or("ε")),
                    Model::Moore => input.to_string(),
                });
            }
            for (to, labels) in labels {
                diagram.add_arrow(from, to, labels.join(", "), true);
            }
        }
        diagram
    }
}
