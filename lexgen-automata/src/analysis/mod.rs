//! Questions about automata, and the constructions that a lexer does not need.
//!
//! This module is behind the default feature `analysis`, which the derive turns off. Functions that
//! take a [`Dfa`] work on the language of its first mode, whichever rules accept.
//!
//! ```
//! use lexgen_automata::analysis::{counter_example, pump, to_regex};
//! use lexgen_automata::{Limits, Parser, Rule, Unit, compile, difference};
//!
//! let limits = Limits::default();
//! let dfa = |pattern: &str| -> Result<_, Box<dyn std::error::Error>> {
//!     let rules = [Rule::new(Parser::new(Unit::Char).parse(pattern.into())?)];
//!     Ok(compile(Unit::Char, &rules, limits)?.minimal)
//! };
//! let (any, even) = (dfa("a*")?, dfa("(aa)*")?);
//! assert_eq!(counter_example(&any, &even, limits)?.unwrap(), b"a");
//!
//! let odd = difference(&any, &even, limits)?;
//! assert_eq!(to_regex(&odd, limits)?.display(Unit::Char).to_string(), "a(aa)*");
//! assert_eq!(pump(&odd)?.unwrap().repeated, b"aa");
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod buffer_pair;
mod direct;
mod elimination;
mod epsilon;
mod equivalence;
mod finiteness;
mod machine;
mod partitions;
mod pieces;
mod product;
mod reversal;
mod search;
mod simulation;
mod syntax_tree;
mod table;
mod textbook;

use std::fmt;

pub use self::buffer_pair::{BufferCell, BufferPair, LexemeTooLong};
pub use self::direct::{Direct, Node, Position, direct};
pub use self::elimination::{
    Bypass, Equation, Path, Removal, Substitution, Vertex, Working, arden, eliminate_states,
    to_regex,
};
pub use self::epsilon::{ClosedMove, EpsilonRemoval, close_moves, remove_epsilon};
pub use self::equivalence::counter_example;
pub use self::finiteness::{Pump, pump, pump_string, shortest_string};
pub use self::machine::{
    Disagreement, Machine, MachineState, MachineStateId, Mark, Model, Move, Stimulus,
};
pub use self::partitions::{Input, Partitions, Split, partitions};
pub use self::pieces::{Piece, pieces};
pub use self::product::{Combination, Product, product};
pub use self::reversal::reverse;
pub use self::simulation::Simulation;
pub use self::syntax_tree::{Operator, SyntaxTree, TreeNode, syntax_tree};
pub use self::table::{
    Automaton, Table, TableError, TableErrorKind, TableNote, TableNoteKind, TableReader,
    TransitionTable, write_machine, write_table,
};
pub use self::textbook::{Guess, Reading, Resemblance, Textbook};
use crate::{Dfa, Label, Nfa, NfaStateId, State, StateId, TooLarge};

/// Why an analysis gave no answer.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Error {
    /// The automaton asks about the text around a lexeme, so it is not just a set of strings. This
    /// holds one such question, as a pattern would write it.
    Condition(String),
    /// A lazy repeat depends on the order of choices, which the construction does not keep.
    Lazy,
    /// One automaton reads characters and the other bytes.
    MixedUnits,
    /// The pattern found would have more nodes than this limit.
    PatternTooLong(usize),
    /// The pattern found would nest deeper than this limit.
    PatternTooDeep(usize),
    /// Finding the pattern would take more steps than this limit.
    EliminationTooLong(usize),
    /// The automaton reads bytes, and a transition table is over characters.
    TableOfBytes,
    /// This name cannot stand in a cell of a transition table.
    OutputName(String),
    /// A machine has names that would not print, or would read back from its table as something else.
    UnwritableMachine,
    /// A construction passed its limits.
    TooLarge(TooLarge),
}

impl From<TooLarge> for Error {
    fn from(error: TooLarge) -> Self {
        Self::TooLarge(error)
    }
}

impl fmt::Display for Error {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Condition(condition) => write!(
                out,
                "`{condition}` depends on the text around a lexeme, \
                 and this works only on plain sets of strings"
            ),
            Self::Lazy => out.write_str(
                "a lazy repeat depends on the order of choices, which this construction loses",
            ),
            Self::MixedUnits => {
                out.write_str("automata over characters and over bytes cannot be compared")
            }
            Self::PatternTooLong(limit) => {
                write!(out, "state elimination passes the limit of {limit} nodes in the pattern")
            }
            Self::PatternTooDeep(limit) => {
                write!(out, "state elimination nests the pattern deeper than the limit of {limit}")
            }
            Self::EliminationTooLong(limit) => {
                write!(out, "state elimination passes the limit of {limit} steps")
            }
            Self::TableOfBytes => out.write_str("a transition table reads characters, not bytes"),
            Self::OutputName(name) => {
                write!(
                    out,
                    "{name:?} cannot name an output, which is one printable word without `,{{}}`"
                )
            }
            Self::UnwritableMachine => out.write_str(
                "this machine's table would not read back; give its states and outputs plainer names",
            ),
            Self::TooLarge(error) => error.fmt(out),
        }
    }
}

impl std::error::Error for Error {}

/// The first mode of `dfa` as an NFA, whose state 0 is the dead one. The others keep their numbers.
///
/// # Errors
///
/// If `dfa` has tests.
pub fn to_nfa(dfa: &Dfa) -> Result<Nfa, Error> {
    require_plain(dfa)?;
    let copy = |state: StateId| NfaStateId::new(state.index());
    let mut nfa = Nfa::new(dfa.alphabet().clone());
    nfa.add_state();
    nfa.add_start(copy(dfa.start()));
    for state in dfa.states() {
        let from = nfa.add_state();
        if let Some(rule) = dfa.accept(state) {
            nfa.set_accept(from, rule);
        }
        for (target, classes) in dfa.edges(state) {
            nfa.add_edge(from, Label::Classes(classes.into()), copy(target));
        }
    }
    Ok(nfa)
}

/// Checks that `dfa` has no tests, so that it stands for a set of strings.
fn require_plain(dfa: &Dfa) -> Result<(), Error> {
    dfa.states().try_for_each(|state| match dfa.state(state) {
        State::Test { condition, .. } => Err(Error::Condition(condition.to_string())),
        State::Read(_) => Ok(()),
    })
}
