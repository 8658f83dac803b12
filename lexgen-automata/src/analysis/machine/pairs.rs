//! Minimisation by the table of marked pairs.

use std::collections::BTreeMap;

use super::{Machine, MachineState, MachineStateId, Move};
use crate::Limits;
use crate::analysis::Error;

/// Why two states of a [`Machine`] are not equivalent.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Mark {
    /// The pass that marked them. Pass 0 marks those that accept, write or stop differently.
    pub pass: usize,
    /// After pass 0, an input, and the pair of an earlier pass that it leads them to.
    pub cause: Option<(usize, [MachineStateId; 2])>,
}

impl Machine {
    /// The pairs of reachable states that some input tells apart, each with its lower state first.
    ///
    /// # Errors
    ///
    /// If there are too many pairs or passes for `limits`.
    pub fn marked_pairs(
        &self,
        limits: Limits,
    ) -> Result<BTreeMap<[MachineStateId; 2], Mark>, Error> {
        let states = self.reachable();
        let cost =
            states.len().saturating_mul(states.len()).saturating_mul(5 * self.inputs.len() + 5);
        limits.check_work(cost)?;
        let pairs =
            || (1..).zip(&states).flat_map(|(at, &p)| states[at..].iter().map(move |&q| [p, q]));

        let first = pairs().filter(|&[p, q]| self.signature(p) != self.signature(q));
        let mut marks =
            BTreeMap::from_iter(first.map(|pair| (pair, Mark { pass: 0, cause: None })));
        for pass in 1_usize.. {
            limits.check_work(cost.saturating_mul(pass))?;
            let cause = |[p, q]: [MachineStateId; 2]| {
                let moves = self.state(p).moves.iter().zip(&self.state(q).moves);
                moves.enumerate().find_map(|(input, (p, q))| {
                    let [p, q] = [p.as_ref()?.target, q.as_ref()?.target];
                    marks.contains_key(&[p.min(q), p.max(q)]).then_some((input, [p, q]))
                })
            };
            let mark = |pair| Some((pair, Mark { pass, cause: Some(cause(pair)?) }));
            let new =
                Vec::from_iter(pairs().filter(|pair| !marks.contains_key(pair)).filter_map(mark));
            if new.is_empty() {
                break;
            }
            marks.extend(new);
        }
        Ok(marks)
    }

    /// This machine with a move on every input. Those that it lacks lead to a last state called
    /// `name`, which neither accepts nor writes. A complete machine stays as it is.
    #[must_use]
    pub fn complete(mut self, name: &str) -> Self {
        let step = Some(Move { target: MachineStateId(self.states.len()), output: None });
        let cells = self.states.iter_mut().flat_map(|state| &mut state.moves);
        let filled = cells.filter(|cell| cell.is_none()).map(|cell| cell.clone_from(&step)).count();
        if filled > 0 {
            let moves = vec![step; self.inputs.len()];
            self.states.push(MachineState {
                name: name.into(),
                accepts: false,
                output: None,
                moves,
            });
        }
        self
    }
}
