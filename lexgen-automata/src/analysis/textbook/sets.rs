//! Intersection and difference, which a tree cannot hold. Each goes by way of the product
//! automaton, and comes back as a pattern.

use crate::analysis::{Error, counter_example, to_regex};
use crate::{Dfa, Limits, Regex, Rule, StateId, SymbolSet, Unit, compile, minimize};

fn dfa(regex: &Regex, limits: Limits) -> Result<Dfa, Error> {
    Ok(compile(Unit::Char, &[Rule::new(regex.clone())], limits)?.minimal)
}

pub(super) fn intersection(a: &Regex, b: &Regex, limits: Limits) -> Result<Regex, Error> {
    to_regex(&crate::intersection(&dfa(a, limits)?, &dfa(b, limits)?, limits)?, limits)
}

pub(super) fn difference(a: &Regex, b: &Regex, limits: Limits) -> Result<Regex, Error> {
    to_regex(&crate::difference(&dfa(a, limits)?, &dfa(b, limits)?, limits)?, limits)
}

/// Whether taking `b` from `a` removes some strings and leaves some.
pub(super) fn takes_a_part(a: &Regex, b: &Regex, limits: Limits) -> Result<bool, Error> {
    let whole = dfa(a, limits)?;
    let left = minimize(&crate::difference(&whole, &dfa(b, limits)?, limits)?);
    Ok(left.start() != StateId::DEAD && counter_example(&whole, &left, limits)?.is_some())
}

/// Every symbol that `regex` names.
pub(super) fn symbols_of(regex: &Regex) -> SymbolSet {
    match regex {
        Regex::Set(set) => set.clone(),
        _ => {
            let sets = Vec::from_iter(regex.children().iter().map(symbols_of));
            SymbolSet::new(sets.iter().flat_map(SymbolSet::ranges).copied())
        }
    }
}
