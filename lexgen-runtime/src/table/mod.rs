//! The compressed tables of a lexer's minimal DFA, and the driver that runs them.
//!
//! The tables alone decide every token. The fast path is only a shortcut to the same answer.

mod condition;
mod driver;
mod format;
mod guard;
#[cfg(feature = "std")]
mod reach;
mod records;
#[cfg(test)]
mod tests;

pub use condition::Condition;
pub(crate) use driver::{Input, Progress, Scan};
pub use driver::{NO_MATCH, PASS_OVER, STOP};
pub use format::{ClassTrie, Tables};
pub(crate) use format::{DEAD, Kind};
pub use guard::{FailureMemo, Guard, NoGuard};
pub use records::Records;
