//! Machines with outputs: Mealy's write on each move, and Moore's in each state.

mod conversion;
mod diagram;
mod equivalence;
mod minimisation;
mod pairs;

use std::fmt;

pub use self::equivalence::Disagreement;
pub use self::pairs::Mark;
use crate::{SymbolSet, Unit};

/// Where a [`Machine`] has its outputs.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Model {
    /// On its moves.
    Mealy,
    /// In its states.
    Moore,
}

/// One input of a [`Machine`].
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Stimulus {
    /// Any one of these characters.
    Symbols(SymbolSet),
    /// An event with a name, such as `Insert card`.
    Word(String),
}

impl fmt::Display for Stimulus {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Symbols(set) => out.write_str(&set.label(Unit::Char)),
            Self::Word(word) => out.write_str(word),
        }
    }
}

/// A state of a [`Machine`], by its position in [`Machine::states`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct MachineStateId(pub(super) usize);

impl MachineStateId {
    /// The position that this id stands for.
    pub const fn index(self) -> usize {
        self.0
    }
}

/// A state of a [`Machine`].
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct MachineState {
    /// Its name.
    pub name: String,
    /// Whether it accepts. A Moore machine's state with an output does, and so does every state of
    /// a Mealy machine whose table has no `*`.
    pub accepts: bool,
    /// What a Moore machine writes here.
    pub output: Option<String>,
    /// Its move on each input, if it has one.
    pub moves: Vec<Option<Move>>,
}

/// A transition of a [`Machine`].
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Move {
    /// Where it leads.
    pub target: MachineStateId,
    /// What a Mealy machine writes on the way.
    pub output: Option<String>,
}

/// A deterministic machine with outputs. Where it has no move it stops, and writes nothing more.
///
/// ```
/// use lexgen_automata::Limits;
/// use lexgen_automata::analysis::{Automaton, Model, Table};
///
/// let table: Table = "
///     state,    Insert card,         Push
///     -> Locked, Open/Access granted, Locked/Alarm
///     Open,     Open/-,              Locked/Thank you
/// ".parse()?;
/// let Automaton::Machine(mealy) = table.automaton else { unreachable!() };
///
/// let inputs = mealy.read_inputs("Push, Insert card").unwrap();
/// let outputs: Vec<_> = mealy.run(&inputs).filter_map(|step| mealy.output(step)).collect();
/// assert_eq!(outputs, ["Alarm", "Access granted"]);
///
/// let moore = mealy.convert(Model::Moore, Limits::default())?;
/// assert_eq!(moore.states().len(), 5);
/// assert_eq!(mealy.disagreement(&moore, Limits::default())?, None);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Machine {
    pub(super) model: Model,
    /// No two share a character.
    pub(super) inputs: Vec<Stimulus>,
    pub(super) states: Vec<MachineState>,
    pub(super) start: MachineStateId,
}

impl Machine {
    /// Where it has its outputs.
    pub fn model(&self) -> Model {
        self.model
    }

    /// What it reads. Other methods refer to an input by its position here.
    pub fn inputs(&self) -> &[Stimulus] {
        &self.inputs
    }

    /// Every state.
    pub fn states(&self) -> &[MachineState] {
        &self.states
    }

    /// One state.
    pub fn state(&self, state: MachineStateId) -> &MachineState {
        &self.states[state.0]
    }

    /// The start state.
    pub fn start(&self) -> MachineStateId {
        self.start
    }

    /// What is written on taking `step`: its own output, or that of the state it enters.
    pub fn output<'m>(&'m self, step: &'m Move) -> Option<&'m str> {
        step.output.as_deref().or(self.state(step.target).output.as_deref())
    }

    /// Whether acceptance is more than follows from the outputs, so that a table needs stars.
    pub fn has_stars(&self) -> bool {
        self.states.iter().any(|state| match self.model {
            Model::Mealy => !state.accepts,
            Model::Moore => state.accepts && state.output.is_none(),
        })
    }

    /// The moves that it makes on `inputs`, up to the first that it lacks.
    ///
    /// # Panics
    ///
    /// If a number is not that of an input.
    pub fn run<'m>(&'m self, inputs: &'m [usize]) -> impl Iterator<Item = &'m Move> {
        inputs.iter().scan(self.start, |state, &input| {
            self.state(*state).moves[input].as_ref().inspect(|step| *state = step.target)
        })
    }

    /// The inputs that `text` names, the longest first at each place. Blanks, commas and
    /// semicolons between them are passed over, unless they are inputs.
    ///
    /// # Errors
    ///
    /// Gives the rest of `text`, from where no input begins.
    pub fn read_inputs<'t>(&self, mut text: &'t str) -> Result<Vec<usize>, &'t str> {
        let mut inputs = Vec::new();
        while let Some(c) = text.chars().next() {
            let found = self.inputs.iter().enumerate().filter_map(|(index, input)| match input {
                Stimulus::Symbols(set) => set.contains(c.into()).then_some((c.len_utf8(), index)),
                Stimulus::Word(word) => text.starts_with(word).then_some((word.len(), index)),
            });
            let len = match found.max() {
                Some((len, input)) => {
                    inputs.push(input);
                    len
                }
                None if c.is_whitespace() || matches!(c, ',' | ';') => c.len_utf8(),
                None => return Err(text),
            };
            text = &text[len..];
        }
        Ok(inputs)
    }

    fn ids(&self) -> impl Iterator<Item = MachineStateId> + use<> {
        (0..self.states.len()).map(MachineStateId)
    }
}
