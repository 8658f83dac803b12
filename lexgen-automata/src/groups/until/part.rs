//! What a branch of a closer is made of.

use crate::Dfa;

/// A stretch of a closer, which matches in at most one way.
#[derive(Clone, Debug)]
pub enum Part {
    /// These bytes.
    Literal(Vec<u8>),
    /// `(?m)^`.
    LineStart,
    /// `(?m)$`.
    LineEnd,
    /// The match ends here, if the parts after this match too.
    Ahead,
    /// The text of a group of the opener.
    Reference {
        /// The group's place among the closer's references.
        group: usize,
        /// Whether the case of ASCII letters is ignored.
        caseless: bool,
        /// The number of its memo.
        memo: usize,
    },
    /// The longest match of an automaton.
    Automaton {
        /// The automaton, which has an alphabet of its own.
        dfa: Dfa,
        /// The number of its memo, if it can loop.
        memo: Option<usize>,
        /// A shortest match, for messages.
        sample: Vec<u8>,
    },
}
