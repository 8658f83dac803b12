//! Lexes without a branch for each token, where branches are hard to predict.
//!
//! The tables become a Mealy machine. On `a+b`, the state after `a` has no move for `+`. So its cell
//! holds the start state's move, and puts out "a name ends here". Eight lanes of text take their steps
//! in turn, so that no step waits for the one before, and each leaves its output for every byte.
//!
//! A lane guesses that it begins at a boundary. It is believed from the first of its boundaries that the
//! true run reaches. Up to there, and wherever the machine needs help, the ordinary lexer reads on.

mod block;
mod choice;
mod expansion;
mod machine;

pub(super) use self::block::{BLOCK, Block};
pub(super) use self::choice::Choice;
#[cfg(any(lexgen_avx512, feature = "__count_steps"))]
pub(super) use self::expansion::classes_begun_by;
pub(super) use self::machine::Machine;
