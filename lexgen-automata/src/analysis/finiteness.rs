//! Emptiness and finiteness, each with a string as evidence.

use std::collections::HashMap;
use std::convert::Infallible;

use super::search::shortest_path;
use super::{Error, require_plain};
use crate::{Dfa, StateId, minimize};

/// A string of an infinite language, split as in the pumping lemma: `prefix`, then `repeated` any
/// number of times, then `suffix` is always accepted.
///
/// See the [module](crate::analysis) for an example.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Pump {
    /// Leads to a state on a cycle.
    pub prefix: Vec<u8>,
    /// Goes round the cycle. It is never empty.
    pub repeated: Vec<u8>,
    /// Leads on to an accepting state.
    pub suffix: Vec<u8>,
}

/// A shortest string that `dfa` accepts, or `None` if its language is empty.
///
/// # Errors
///
/// If it has tests.
pub fn shortest_string(dfa: &Dfa) -> Result<Option<Vec<u8>>, Error> {
    require_plain(dfa)?;
    Ok(path(dfa, dfa.start(), true, |state| dfa.accept(state).is_some()))
}

/// A string that pumps, or `None` if the language of `dfa` is finite.
///
/// # Errors
///
/// If it has tests.
pub fn pump(dfa: &Dfa) -> Result<Option<Pump>, Error> {
    require_plain(dfa)?;
    // Every state of a minimal DFA leads to acceptance, so any cycle will do.
    let dfa = &minimize(dfa);
    Ok(state_on_cycle(dfa).and_then(|looping| {
        Some(Pump {
            prefix: path(dfa, dfa.start(), true, |state| state == looping)?,
            repeated: path(dfa, looping, false, |state| state == looping)?,
            suffix: path(dfa, looping, true, |state| dfa.accept(state).is_some())?,
        })
    }))
}

/// `text`, split round the first cycle that `dfa` goes through on it. So `prefix` and `repeated`
/// together have no more symbols than `dfa` has states. It is `None` if `dfa` rejects `text`, or
/// enters no state twice.
///
/// # Errors
///
/// If it has tests.
pub fn pump_string(dfa: &Dfa, text: &[u8]) -> Result<Option<Pump>, Error> {
    require_plain(dfa)?;
    let step = |&(state, at): &(StateId, usize)| {
        let (symbol, len) = dfa.alphabet().unit().first(&text[at..])?;
        Some((dfa.next(state, dfa.alphabet().class_of(symbol)), at + len))
    };
    let mut run = std::iter::successors(dfa.accepts(text).then_some((dfa.start(), 0)), step);
    let mut entered = HashMap::new();
    Ok(run.find_map(|(state, at)| {
        let first = entered.insert(state, at)?;
        Some(Pump {
            prefix: text[..first].into(),
            repeated: text[first..at].into(),
            suffix: text[at..].into(),
        })
    }))
}

fn path(
    dfa: &Dfa,
    from: StateId,
    allow_empty: bool,
    is_goal: impl Fn(StateId) -> bool,
) -> Option<Vec<u8>> {
    let next = |state, class| Ok::<_, Infallible>(dfa.next(state, class));
    let Ok(path) = shortest_path(dfa.alphabet(), from, allow_empty, next, is_goal);
    path
}

/// The target of the first back edge that a depth-first search meets.
fn state_on_cycle(dfa: &Dfa) -> Option<StateId> {
    #[derive(Clone, Copy)]
    enum Visit {
        New,
        Open,
        Done,
    }
    let mut visits = vec![Visit::New; dfa.state_count() + 1];
    let mut stack = vec![(StateId::DEAD, vec![dfa.start()].into_iter())];
    while let Some((state, successors)) = stack.last_mut() {
        match successors.next().map(|next| (next, visits[next.index()])) {
            Some((next, Visit::Open)) => return Some(next),
            Some((next, Visit::New)) => {
                visits[next.index()] = Visit::Open;
                stack.push((next, dfa.successors(next).into_iter()));
            }
            Some((_, Visit::Done)) => {}
            None => {
                visits[state.index()] = Visit::Done;
                stack.pop();
            }
        }
    }
    None
}
