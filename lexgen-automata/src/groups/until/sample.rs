//! Short texts for delimiters, read off their trees. A text may fail the conditions in its pattern.

use super::delimiters::Delimiters;
use super::shape;
use crate::{Regex, Symbol, Unit};

impl Delimiters<'_> {
    /// A short opener for each alternative of the rule.
    pub fn sample_openers(&self) -> Vec<Vec<u8>> {
        samples(&self.opener.regex, self.groups.lexers_unit)
    }

    /// A short text at which the first of those is closed.
    pub fn sample_closer(&self) -> Vec<u8> {
        let closer = shape::with_lookaheads_taken(&self.regex(self.closer));
        samples(&closer, self.groups.lexers_unit).into_iter().next().unwrap_or_default()
    }
}

/// A short text for each alternative of `regex`.
pub(super) fn samples(regex: &Regex, unit: Unit) -> Vec<Vec<u8>> {
    match &shape::factors(regex)[..] {
        [Regex::Alternation(parts)] => parts.iter().flat_map(|part| samples(part, unit)).collect(),
        _ => Vec::from_iter(shortest(regex).map(|symbols| unit.encode(&symbols))),
    }
}

fn shortest(regex: &Regex) -> Option<Vec<Symbol>> {
    match regex {
        Regex::Set(set) => Some(vec![set.sample()?]),
        Regex::Lookahead { .. } | Regex::Repeat { min: 0, .. } => Some(Vec::new()),
        Regex::Repeat { body, min, .. } => Some(shortest(body)?.repeat(*min as usize)),
        Regex::Alternation(parts) => parts.iter().filter_map(shortest).min_by_key(Vec::len),
        _ => {
            regex.children().iter().map(shortest).collect::<Option<Vec<_>>>().map(|it| it.concat())
        }
    }
}
