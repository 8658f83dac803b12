//! Makes a lexer's tables into a machine that fits in vector registers.
//!
//! That is done when the program runs, so builds and binaries hold no second automaton. `plan.rs`
//! calls the passes in order. Whatever one of them cannot decide, it leaves to the ordinary lexer.

mod closers;
mod columns;
mod effects;
mod fitted;
mod keywords;
mod mealy;
mod moves;
mod numbering;
mod plan;
mod product;
mod registers;
mod sieve;
mod words;

pub(super) use self::effects::{Effect, HELP, Need, SKIP};
pub(super) use self::fitted::Machine;
pub(super) use self::plan::Plan;
pub(super) use self::registers::{Registers, Table, UNDECODED};
