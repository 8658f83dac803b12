//! Hopcroft's minimisation.
//!
//! Dead states go first, and transitions into them are never looked at: most of a lexer's table
//! leads there. A test's two branches count as two more classes.
//!
//! Splitting by the sets A and B gives the same blocks as splitting by A and by where B differs from
//! A. So a long row is listed only where its target changes from one class to the next.

mod partition;

pub(crate) use self::partition::Partition;
use crate::hash::QuickMap;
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
    let incoming = incoming(dfa, observer.is_none() && dfa.width >= LONG_ROW);
    let live = live_states(dfa, &incoming);
    let mut partition = Partition::new(dfa.states.len(), &initial_blocks(dfa, &live));

    // Every block serves as a splitter once. A split appends its smaller half, so that half is
    // still to come, and the larger is either still to come or implied.
    let mut sources: Vec<Vec<u32>> = vec![Vec::new(); dfa.width + 2];
    let sources = &mut sources[..];
    let mut classes = Vec::new();
    let mut splitter = 0;
    while splitter < partition.block_count() {
        if let Some(observe) = &mut observer {
            observe(&partition, Event::Splitter(splitter));
        }
        for &state in partition.members(splitter) {
            for &(class, source) in &incoming[state as usize] {
                if sources[class as usize].is_empty() {
                    classes.push(class as usize);
                }
                sources[class as usize].push(source);
            }
        }
        for class in classes.drain(..) {
            partition.split(&sources[class]);
            sources[class].clear();
            if let Some(observe) = &mut observer {
                observe(&partition, Event::Split(class));
            }
        }
        splitter += 1;
    }

    let minimal = quotient(dfa, &partition, &live);
    without_idle_tests(&minimal).map_or(minimal, |simpler| minimize(&simpler))
}

/// For each state, the class and the source of each transition into it. With `changes`, only the
/// first class of each run that leads there, and the first after the run.
fn incoming(dfa: &Dfa, changes: bool) -> Vec<Vec<(u32, u32)>> {
    let mut incoming = vec![Vec::new(); dfa.states.len()];
    let into = &mut incoming[..];
    let width = dfa.width as u32;
    for state in dfa.states() {
        if let State::Test { yes, no, .. } = dfa.state(state) {
            into[yes.index()].push((width, state.0));
            into[no.index()].push((width + 1, state.0));
        }
        let (row, mut class, mut previous) = (dfa.row(state), 0, 0);
        while class < width {
            let target = row[class as usize].0;
            if target != previous {
                if target != 0 {
                    into[target as usize].push((class, state.0));
                }
                if previous != 0 {
                    into[previous as usize].push((class, state.0));
                }
                if changes {
                    previous = target;
                }
            }
            class += 1;
        }
    }
    incoming
}

/// For each state, whether it can reach an accepting one.
fn live_states(dfa: &Dfa, incoming: &[Vec<(u32, u32)>]) -> Vec<bool> {
    let mut live: Vec<bool> =
        dfa.states.iter().map(|state| matches!(state, State::Read(Some(_)))).collect();
    let mut stack: Vec<usize> = (0..live.len()).filter(|&state| live[state]).collect();
    let is_live = &mut live[..];
    while let Some(state) = stack.pop() {
        for &(_, source) in &incoming[state] {
            if !is_live[source as usize] {
                is_live[source as usize] = true;
                stack.push(source as usize);
            }
        }
    }
    live
}

/// One block for each rule, one for the states that accept nothing, and one for each condition.
fn initial_blocks(dfa: &Dfa, live: &[bool]) -> Vec<Vec<u32>> {
    let mut blocks: Vec<Vec<u32>> = Vec::new();
    let (mut by_rule, mut by_condition) = (QuickMap::default(), Vec::new());
    let (mut conditions, mut rejecting) = (Conditions::default(), None);
    for state in dfa.states() {
        let block = match dfa.state(state) {
            _ if !live[state.index()] => continue,
            State::Read(None) => *rejecting.get_or_insert(blocks.len()),
            State::Read(Some(rule)) => *by_rule.get_or_insert(rule.index(), || blocks.len()),
            State::Test { condition, .. } => {
                let number = conditions.number(condition);
                by_condition.resize(conditions.list().len(), blocks.len());
                by_condition[number]
            }
        };
        if block == blocks.len() {
            blocks.push(Vec::new());
        }
        blocks[block].push(state.0);
    }
    blocks
}

/// The automaton with one state for each reachable block.
fn quotient(dfa: &Dfa, partition: &Partition, live: &[bool]) -> Dfa {
    let mut renamed = vec![StateId::DEAD; dfa.states.len()];
    let mut representatives = Vec::new();
    let mut found = dfa.starts.clone();
    for visited in 0.. {
        for state in found {
            if live[state.index()] && renamed[state.index()] == StateId::DEAD {
                representatives.push(state);
                for &member in partition.members(partition.block_of(state.index())) {
                    renamed[member as usize] = StateId::new(representatives.len());
                }
            }
        }
        let Some(&state) = representatives.get(visited) else { break };
        found = dfa.successors(state);
    }
    dfa.rebuilt(representatives, &renamed)
}

/// `dfa` with a way round each test whose branches have become one state, if it has such a test.
fn without_idle_tests(dfa: &Dfa) -> Option<Dfa> {
    let shortcut = |state| match dfa.state(state) {
        State::Test { yes, no, .. } if yes == no => *yes,
        _ => state,
    };
    dfa.states().find(|&state| shortcut(state) != state)?;
    let renamed: Vec<StateId> =
        std::iter::once(StateId::DEAD).chain(dfa.states().map(shortcut)).collect();
    Some(dfa.rebuilt(dfa.states(), &renamed))
}
