//! The conditions on which the search for a closer is exact and linear.
//!
//! The runtime's memos keep one search linear, as long as each part is tried at ascending offsets.
//! They do not outlive a match, so what a search reads beyond its match must not add up either.

use super::error::{MOST_LOOPING_STATES, UntilError};
use super::shape;
use crate::context::Neighbours;
use crate::look::Neighbour;
use crate::{
    Condition, Dfa, Limits, Regex, Rule, RuleId, State, StateId, SymbolSet, Unit, compile,
};

/// Checks that `part` has at most one end that one of `next` follows, and that a later start never
/// gives it an earlier end. So no match of it may hold another, followed by one of `next`.
pub(super) fn check_one_end(
    part: &Regex,
    next: SymbolSet,
    unit: Unit,
    limits: Limits,
) -> Result<(), UntilError> {
    let any =
        Regex::Repeat { body: Box::new(Regex::Set(unit.all())), min: 0, max: None, lazy: false };
    let mut holder = Rule::new(shape::greedy(part));
    holder.and.push(Regex::Concat(vec![any.clone(), holder.regex.clone(), Regex::Set(next), any]));
    let automata = compile(unit, &[holder], limits).map_err(UntilError::TooLarge)?;
    let witness = automata.contest.shortest_lexeme(RuleId::new(0));
    witness.map_or(Ok(()), |text| Err(UntilError::Ambiguous(text.to_vec())))
}

/// Checks that the lookaheads of `delimiter`, which are asked at every place, have a bound.
pub(super) fn check_lookaheads(delimiter: &Regex) -> Result<(), UntilError> {
    let is_far = |it: &Regex| matches!(it, Regex::Lookahead { .. }) && shape::is_unbounded(it);
    if delimiter.any(&is_far) { Err(UntilError::UnboundedLookahead) } else { Ok(()) }
}

/// What makes a part begin again with an empty memo.
pub(super) struct Restarts<'r> {
    /// Each lexeme has a search of its own.
    pub(super) opener: &'r Regex,
    pub(super) closer: &'r Regex,
    /// The part's own delimiter, if the search goes on after a match of that.
    pub(super) passed: Option<&'r Regex>,
    /// The symbols at which an attempt can begin that comes to the part. `None` if the part is the
    /// first of its branch, so that its automaton tells.
    pub(super) starts: Option<SymbolSet>,
}

impl Restarts<'_> {
    /// Checks that no text on which a part loops in vain can hold many attempts, each of which has
    /// forgotten the one before. `is_last` tells whether a match of the part is one of its branch.
    pub(super) fn check_loops(&self, dfa: &Dfa, is_last: bool) -> Result<(), UntilError> {
        if dfa.state_count() > MOST_LOOPING_STATES {
            return Err(UntilError::TooManyStates(dfa.state_count()));
        }
        let reach = reach(dfa, |state| !is_last || dfa.accept(state).is_none());
        let leads = |from: StateId, to: StateId| reach[from.index()] >> to.index() & 1 != 0;
        let neighbours = Neighbours::new(dfa.alphabet());
        // A bit for each state in which a scan without a match can read a symbol, and then fail.
        let mut failing = 0_u128;
        for from in dfa.states() {
            for (to, _) in dfa.edges(from) {
                if dfa.accept(from).is_none() && may_fail(dfa, to, &neighbours) {
                    failing |= 1 << from.index();
                }
            }
        }

        // Each loop is judged once, from its first state.
        let mut judged = 0_u128;
        for head in dfa.states() {
            let is_in_vain = !is_last || reach[head.index()] & failing != 0;
            if !leads(head, head) || !is_in_vain || judged >> head.index() & 1 != 0 {
                continue;
            }
            let (mut classes, mut kinds) = (Vec::new(), Vec::new());
            for member in dfa.states() {
                if leads(head, member) && leads(member, head) {
                    judged |= 1 << member.index();
                    for (to, mut read) in dfa.edges(member) {
                        if leads(to, head) {
                            classes.append(&mut read);
                        }
                    }
                }
            }
            for &class in &classes {
                for (kind, _) in neighbours.of(class) {
                    if !kinds.contains(kind) {
                        kinds.push(*kind);
                    }
                }
            }
            let symbols = dfa.alphabet().union(classes);
            let fits = |regex| fits(regex, &symbols, &kinds);
            let forgets = fits(self.opener) && fits(self.closer) || self.passed.is_some_and(fits);
            let starts = || self.starts.clone().unwrap_or_else(|| starts_toward(dfa, head));
            if forgets && !starts().within(&symbols).is_empty() {
                return Err(UntilError::Overrun);
            }
        }
        Ok(())
    }
}

/// The first symbols of the texts that lead to `goal`.
fn starts_toward(dfa: &Dfa, goal: StateId) -> SymbolSet {
    let reach = reach(dfa, |_| true);
    let (mut classes, mut stack, mut seen) = (Vec::new(), vec![dfa.start()], 0_u128);
    while let Some(state) = stack.pop() {
        if let State::Test { yes, no, .. } = dfa.state(state) {
            stack.extend([yes, no].into_iter().filter(|next| seen >> next.index() & 1 == 0));
        }
        seen |= 1 << state.index();
        for (to, mut read) in dfa.edges(state) {
            if reach[to.index()] >> goal.index() & 1 != 0 {
                classes.append(&mut read);
            }
        }
    }
    dfa.alphabet().union(classes)
}

/// Whether `regex` may match amid a text of `symbols` alone, which are neighbours of these `kinds`.
fn fits(regex: &Regex, symbols: &SymbolSet, kinds: &[Neighbour]) -> bool {
    let fits = |part| fits(part, symbols, kinds);
    match regex {
        Regex::Set(set) => !set.within(symbols).is_empty(),
        Regex::Look(look) => {
            kinds.iter().any(|&before| kinds.iter().any(|&after| look.holds_between(before, after)))
        }
        Regex::Lookahead { .. } | Regex::Repeat { min: 0, .. } => true,
        Regex::Alternation(parts) => parts.iter().any(fits),
        _ => regex.children().iter().all(fits),
    }
}

/// For each state, a bit for each that it leads to by a path of states that are `open`.
fn reach(dfa: &Dfa, is_open: impl Fn(StateId) -> bool) -> Vec<u128> {
    let mut reach = vec![0; dfa.state_count() + 1];
    for state in dfa.states() {
        for next in dfa.successors(state) {
            reach[state.index()] |= u128::from(is_open(state) && is_open(next)) << next.index();
        }
    }
    for via in 0..reach.len() {
        for from in 0..reach.len() {
            if reach[from] >> via & 1 != 0 {
                reach[from] |= reach[via];
            }
        }
    }
    reach
}

/// Whether some next symbol, or the end of the text, stops a scan in `state` without a match. None
/// does in the loop of `(?m).*$`.
fn may_fail(dfa: &Dfa, state: StateId, neighbours: &Neighbours) -> bool {
    neighbours.symbols().iter().any(|&(class, after)| {
        Neighbour::ALL.iter().any(|&before| {
            let mut stack = vec![state];
            while let Some(state) = stack.pop() {
                match dfa.state(state) {
                    State::Test { condition: Condition::Look(look), yes, no } => {
                        stack.push(if look.holds_between(before, after) { *yes } else { *no });
                    }
                    State::Test { yes, no, .. } => stack.extend([yes, no]),
                    State::Read(Some(_)) => {}
                    _ if class.is_some_and(|it| dfa.next(state, it) != StateId::DEAD) => {}
                    State::Read(None) => return true,
                }
            }
            false
        })
    })
}
