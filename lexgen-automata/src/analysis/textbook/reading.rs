//! What reading a pattern gives.

use super::guess::Guess;
use crate::Regex;

/// A pattern that [`Textbook::read`](super::Textbook::read) has read.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Reading {
    /// Its tree. An intersection, a difference or a complement is there as a pattern for its result.
    pub regex: Regex,
    /// Where it may have been meant otherwise, each kind once. The definitions are not covered.
    pub guesses: Vec<Guess>,
}
