//! Equivalence with outputs, by a breadth-first search of the product.

use std::collections::HashSet;

use super::{Machine, MachineStateId, Move, Stimulus};
use crate::analysis::Error;
use crate::{Alphabet, Limits, Unit};

/// A shortest input that tells two machines apart.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Disagreement {
    /// The inputs, each a character or a word.
    pub inputs: Vec<String>,
    /// What each machine writes at the last of them.
    pub outputs: [Option<String>; 2],
    /// Whether each accepts there.
    pub accepts: [bool; 2],
}

/// What each machine writes on some input, and whether it accepts.
type Seen<'m> = ([Option<&'m str>; 2], [bool; 2]);

impl Machine {
    /// A shortest input on which the two write or accept differently, or `None` if there is none.
    ///
    /// Between a Mealy and a Moore machine only what they write on each input counts, and so
    /// neither acceptance nor the output of the Moore machine's start.
    ///
    /// # Errors
    ///
    /// If the search is too long for `limits`.
    pub fn disagreement(
        &self,
        other: &Self,
        limits: Limits,
    ) -> Result<Option<Disagreement>, Error> {
        let is_alike = self.model == other.model;
        search([self, other], limits, |([a, b], [x, y]), is_start| match is_alike {
            true => a != b || x != y,
            false => a != b && !is_start,
        })
    }

    /// A shortest input that just one of the two accepts, whatever they write.
    ///
    /// # Errors
    ///
    /// If the search is too long for `limits`.
    pub fn counter_example(
        &self,
        other: &Self,
        limits: Limits,
    ) -> Result<Option<Disagreement>, Error> {
        search([self, other], limits, |(_, [x, y]), _| x != y)
    }
}

fn search(
    machines: [&Machine; 2],
    limits: Limits,
    differ: impl Fn(Seen, bool) -> bool,
) -> Result<Option<Disagreement>, Error> {
    let report = |inputs, (outputs, accepts): Seen| {
        Ok(Some(Disagreement { inputs, outputs: outputs.map(|it| it.map(Into::into)), accepts }))
    };
    let starts = machines.map(|machine| machine.state(machine.start));
    let at_start = (starts.map(|it| it.output.as_deref()), starts.map(|it| it.accepts));
    if differ(at_start, true) {
        return report(Vec::new(), at_start);
    }

    let inputs = common_inputs(machines);
    // A machine that has stopped is in no state.
    let start: [Option<MachineStateId>; 2] = machines.map(|machine| Some(machine.start));
    let mut known = HashSet::from([start]);
    // Each pair found, with the index of the one before it and the input between them.
    let mut found: Vec<(_, Option<(usize, &String)>)> = vec![(start, None)];
    let mut index = 0;
    while let Some(&(pair, _)) = found.get(index) {
        limits.check_work(6 * (index + 1) * inputs.len())?;
        for (name, columns) in &inputs {
            let steps: [Option<&Move>; 2] =
                [0, 1].map(|side| machines[side].state(pair[side]?).moves[columns[side]?].as_ref());
            let accepts = |side: usize| Some(machines[side].state(steps[side]?.target).accepts);
            let seen = (
                [0, 1].map(|side| machines[side].output(steps[side]?)),
                [0, 1].map(|side| accepts(side) == Some(true)),
            );
            if differ(seen, false) {
                let path = std::iter::successors(Some((index, name)), |step| found[step.0].1);
                let mut inputs: Vec<String> = path.map(|(_, name)| name.clone()).collect();
                inputs.reverse();
                return report(inputs, seen);
            }
            let next = steps.map(|step| Some(step?.target));
            if known.insert(next) {
                found.push((next, Some((index, name))));
            }
        }
        index += 1;
    }
    Ok(None)
}

/// One of each kind of input that the two tell apart, with its column in each.
fn common_inputs(machines: [&Machine; 2]) -> Vec<(String, [Option<usize>; 2])> {
    let (mut sets, mut names) = (Vec::new(), Vec::new());
    for input in machines.iter().flat_map(|machine| &machine.inputs) {
        match input {
            Stimulus::Symbols(set) => sets.push(set),
            Stimulus::Word(word) if !names.contains(word) => names.push(word.clone()),
            Stimulus::Word(_) => {}
        }
    }
    let alphabet = Alphabet::new(Unit::Char, sets);
    let sample = |class| alphabet.members(class).sample().and_then(char::from_u32);
    names.extend(alphabet.classes().filter_map(sample).map(String::from));
    let column = |machine: &Machine, name: &str| {
        machine.inputs.iter().position(|input| match input {
            Stimulus::Symbols(set) => name.parse::<char>().is_ok_and(|c| set.contains(c.into())),
            Stimulus::Word(word) => word == name,
        })
    };
    names.iter().map(|name| (name.clone(), machines.map(|it| column(it, name)))).collect()
}
