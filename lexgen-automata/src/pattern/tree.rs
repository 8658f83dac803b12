//! What a pattern can be lowered to: a [`Regex`], or a tree that keeps its named groups too.

use super::Case;
use crate::Regex;

/// A tree with the constructors that lowering needs.
pub(crate) trait Tree: Sized {
    /// Makes the node for `\k<name>`, in a tree that has one.
    const REFERENCE: Option<fn(String, Case) -> Self> = None;

    /// A part that holds no group.
    fn leaf(regex: Regex) -> Self;
    fn concat(parts: Vec<Self>) -> Self;
    fn alternation(parts: Vec<Self>) -> Self;
    fn repeat(body: Self, min: u32, max: Option<u32>, lazy: bool) -> Self;
    fn named(name: &str, body: Self) -> Self;
    fn lookahead(body: Self, negated: bool) -> Self;
}

impl Tree for Regex {
    fn leaf(regex: Regex) -> Self {
        regex
    }

    fn concat(parts: Vec<Self>) -> Self {
        Self::Concat(parts)
    }

    fn alternation(parts: Vec<Self>) -> Self {
        Self::Alternation(parts)
    }

    fn repeat(body: Self, min: u32, max: Option<u32>, lazy: bool) -> Self {
        Self::Repeat { body: Box::new(body), min, max, lazy }
    }

    fn named(_: &str, body: Self) -> Self {
        body
    }

    fn lookahead(body: Self, negated: bool) -> Self {
        Self::Lookahead { body: Box::new(body), negated }
    }
}
