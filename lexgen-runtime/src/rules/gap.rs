//! Text in which no rule matches. `other` makes a token of it, and `recover` one error.

use crate::dfa::guard::Guard;
use crate::dfa::input::{Input, NeedMore};
use crate::dfa::scan::Scan;
use crate::dfa::tables::Tables;

/// How far the search for the end of a gap has come.
#[derive(Clone, Copy)]
pub struct Gap {
    /// The start state of the scans that look for a match.
    pub(crate) state: usize,
    /// The text up to here belongs to the gap.
    pub(crate) end: usize,
    /// The scan that will tell what comes next, once it has begun.
    pub(crate) scan: Option<Scan>,
}

/// Moves a gap's end as far as `R` says. Only the lexers that have such a rule name this function,
/// so the others neither compile nor link it.
pub(crate) type FindEnd<R> = fn(&R, &mut Gap, &Tables, &Input, &mut Guard) -> Result<(), NeedMore>;
