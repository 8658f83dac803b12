//! Hopcroft's minimisation, tuned for builds without optimisation. Read `plain.rs` first.
//!
//! Dead states go first, and transitions into them are never looked at: most of a lexer's table
//! leads there. A test's two branches count as two more classes.
//!
//! Splitting by the sets A and B gives the same blocks as splitting by A and by where B differs from
//! A. So a long row is listed only where its target changes from one class to the next.

mod incoming;
mod partition;
#[cfg(test)]
mod plain;
#[cfg(test)]
mod tests;

use self::incoming::Incoming;
pub(crate) use self::partition::Partition;
use crate::hash::QuickMap;
use crate::words::Words;
use crate::{Conditions, Dfa, State, StateId};

const LONG_ROW: usize = 16;

/// The DFA with the fewest states that gives every text the same rule as `dfa` does.
///
/// States are numbered breadth first from the starts, so that equivalent automata without tests,
/// over one alphabet, come out equal.
pub fn minimize(dfa: &Dfa) -> Dfa {
    minimize_observed(dfa, None)
}

/// A moment of the refinement.
#[cfg_attr(not(feature = "analysis"), expect(dead_code))]
pub(crate) enum Event {
    /// This block is about to serve as the splitter.
    Splitter(usize),
    /// Blocks were just split on this class.
    Split(usize),
}

type Observer<'a> = &'a mut dyn FnMut(&Partition, Event);

pub(crate) fn minimize_observed(dfa: &Dfa, mut observer: Option<Observer>) -> Dfa {
    // An observer is shown the textbook's splits.
    let incoming = Incoming::new(dfa, observer.is_none() && dfa.width >= LONG_ROW);
    let live = incoming.live_states(dfa);
    let mut partition = Partition::new(dfa.states.len(), &initial_blocks(dfa, &live));

    // Every block serves as a splitter once. A split appends its smaller half, so that half is
    // still to come, and the larger is either still to come or implied.
    let mut sources = vec![Words::default(); dfa.width + 2].into_boxed_slice();
    let (mut classes, arcs) = (Words::default(), &*incoming.arcs.slots);
    let mut splitter = 0;
    while splitter < partition.block_count() {
        if let Some(observe) = &mut observer {
            observe(&partition, Event::Splitter(splitter));
        }
        let mut members = partition.members(splitter);
        while let [state, rest @ ..] = members {
            let mut end = incoming.latest[*state as usize] as usize;
            while end != 0 {
                let (class, source) = (arcs[end - 3], arcs[end - 2]);
                if sources[class as usize].len == 0 {
                    classes.push(class);
                }
                sources[class as usize].push(source);
                end = arcs[end - 1] as usize;
            }
            members = rest;
        }
        let mut index = 0;
        while index < classes.len {
            let class = classes.slots[index] as usize;
            partition.split(&sources[class]);
            (sources[class].len, index) = (0, index + 1);
            if let Some(observe) = &mut observer {
                observe(&partition, Event::Split(class));
            }
        }
        classes.len = 0;
        splitter += 1;
    }

    let minimal = quotient(dfa, &partition, &live);
    without_idle_tests(&minimal).map_or(minimal, |simpler| minimize(&simpler))
}

/// One block for each rule, one for the states that accept nothing, and one for each condition.
fn initial_blocks(dfa: &Dfa, live: &[bool]) -> Vec<Words> {
    let mut blocks: Vec<Words> = Vec::new();
    let (mut by_rule, mut by_condition) = (QuickMap::default(), Vec::new());
    let (mut conditions, mut rejecting) = (Conditions::default(), None);
    let (states, mut state) = (dfa.states.as_slice(), 0);
    while state + 1 < states.len() {
        state += 1;
        let count = blocks.len();
        let block = match &states[state] {
            _ if !live[state] => continue,
            State::Read(None) => *rejecting.get_or_insert(count),
            State::Read(Some(rule)) => *by_rule.get_or_insert(rule.index(), || count),
            State::Test { condition, .. } => {
                let number = conditions.number(condition);
                by_condition.resize(conditions.list().len(), count);
                by_condition[number]
            }
        };
        if block == count {
            blocks.push(Words::default());
        }
        blocks[block].push(state as u32);
    }
    blocks
}

/// The automaton with one state for each reachable block.
fn quotient(dfa: &Dfa, partition: &Partition, live: &[bool]) -> Dfa {
    let mut renamed = vec![StateId::DEAD; dfa.states.len()].into_boxed_slice();
    let (mut representatives, mut visited) = (Vec::new(), 0);
    let mut found = dfa.starts();
    let mut branches;
    loop {
        while let [state, rest @ ..] = found {
            if live[state.0 as usize] && renamed[state.0 as usize].0 == 0 {
                representatives.push(*state);
                let mut members = partition.members(partition.block_of(state.index()));
                while let [member, others @ ..] = members {
                    renamed[*member as usize] = StateId::new(representatives.len());
                    members = others;
                }
            }
            found = rest;
        }
        let Some(&state) = representatives.get(visited) else { break };
        found = match dfa.state(state) {
            State::Read(_) => dfa.row(state),
            State::Test { yes, no, .. } => {
                branches = [*yes, *no];
                &branches
            }
        };
        visited += 1;
    }
    dfa.rebuilt(&representatives, &renamed)
}

/// `dfa` with a way round each test whose branches have become one state, if it has such a test.
fn without_idle_tests(dfa: &Dfa) -> Option<Dfa> {
    let is_idle = |state: &State| matches!(state, State::Test { yes, no, .. } if yes == no);
    dfa.states.iter().position(is_idle)?;
    let (mut states, mut renamed) = (Vec::new(), vec![StateId::DEAD]);
    for state in dfa.states() {
        states.push(state);
        renamed.push(match dfa.state(state) {
            State::Test { yes, no, .. } if yes == no => *yes,
            _ => state,
        });
    }
    Some(dfa.rebuilt(&states, &renamed))
}
