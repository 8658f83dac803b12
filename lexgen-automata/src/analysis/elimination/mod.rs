//! State elimination: from a DFA back to a pattern.
//!
//! The order of elimination decides the length of the result, so the state that adds least goes
//! first. The reversed language is tried too: `[ab]*abb` is short only when read from its end.

mod arden;
mod graph;
mod terms;
mod working;

use std::collections::BTreeMap;

pub use self::arden::{Equation, Substitution, arden};
use self::graph::Graph;
use self::terms::Term;
pub use self::working::{Bypass, Path, Removal, Vertex, Working, eliminate_states};
use super::{Error, require_plain, reverse};
use crate::{Dfa, Limits, Regex, RuleId, State, StateId, SymbolSet, minimize, subset};

/// A tree for the language of `dfa`. Its [`display`](Regex::display) is in the regex crate's syntax.
///
/// # Errors
///
/// If `dfa` has tests, or the pattern would be too deep to parse or have more nodes than `limits`
/// allows states.
pub fn to_regex(dfa: &Dfa, limits: Limits) -> Result<Regex, Error> {
    let dfa = minimize(&first_mode(dfa));
    require_plain(&dfa)?;
    let forwards = eliminate(&dfa, limits);
    // Subsets of a reversed minimal DFA are minimal but for the start, so a larger result is no use.
    let reversed = subset(&reverse(&dfa)?, Limits::new(limits.states().min(2 * dfa.state_count())));
    let backwards = reversed.ok().and_then(|it| eliminate(&minimize(it.dfa()), limits).ok());
    // A group is harder to read than its two characters suggest.
    let length = |regex: &Regex| {
        let text = regex.display(dfa.alphabet().unit()).to_string();
        text.len() + text.matches('(').count()
    };
    match (forwards, backwards.map(mirror)) {
        (Ok(forwards), Some(backwards)) if length(&forwards) <= length(&backwards) => Ok(forwards),
        (_, Some(backwards)) => Ok(backwards),
        (forwards, None) => forwards,
    }
}

/// `dfa` with one mode and one rule, so that minimisation sees only its language.
fn first_mode(dfa: &Dfa) -> Dfa {
    let mut dfa = dfa.clone();
    dfa.starts.truncate(1);
    for state in &mut dfa.states {
        if let State::Read(Some(rule)) = state {
            *rule = RuleId::new(0);
        }
    }
    dfa
}

/// The tree of the reversed language.
fn mirror(regex: Regex) -> Regex {
    match regex {
        Regex::Concat(parts) => Regex::Concat(parts.into_iter().rev().map(mirror).collect()),
        Regex::Alternation(parts) => Regex::Alternation(parts.into_iter().map(mirror).collect()),
        Regex::Repeat { body, min, max, lazy } => {
            Regex::Repeat { body: Box::new(mirror(*body)), min, max, lazy }
        }
        leaf => leaf,
    }
}

fn eliminate(dfa: &Dfa, limits: Limits) -> Result<Regex, Error> {
    // The dead state's index serves as a new start, and one past the last as the only end.
    let (start, end) = (0, dfa.state_count() + 1);
    let mut graph = Graph::new(dfa.state_count(), limits);
    if dfa.start() == StateId::DEAD {
        return Ok(Regex::Set(SymbolSet::new([])));
    }
    graph.add(start, dfa.start().index(), Term::EMPTY)?;
    let mut sets = BTreeMap::new();
    for state in dfa.states() {
        for (target, classes) in dfa.edges(state) {
            let set = *sets.entry(classes).or_insert_with_key(|classes| {
                graph.terms.set(dfa.alphabet().union(classes.iter().copied()))
            });
            graph.add(state.index(), target.index(), set)?;
        }
        if dfa.accept(state).is_some() {
            graph.add(state.index(), end, Term::EMPTY)?;
        }
    }

    graph.remove_all(1..end, Graph::remove)?;
    Ok(graph.result())
}
