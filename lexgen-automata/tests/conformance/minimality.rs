//! Hopcroft's algorithm against Moore's.

use std::collections::{BTreeMap, BTreeSet};

use lexgen_automata::{Dfa, State, StateId, minimize};
use lexgen_oracle::seeds;

use crate::{automata, random_grammar};

/// The number of states that some text tells apart, besides those that act as the dead one.
fn moore(dfa: &Dfa) -> usize {
    let states: Vec<StateId> = [StateId::DEAD].into_iter().chain(dfa.states()).collect();
    let look_alike = |a: &State, b: &State| match (a, b) {
        (State::Test { condition: a, .. }, State::Test { condition: b, .. }) => a == b,
        _ => a == b,
    };
    let first_alike = |&a| states.iter().position(|&b| look_alike(dfa.state(a), dfa.state(b)));
    let mut blocks: Vec<usize> = states.iter().filter_map(first_alike).collect();
    loop {
        let mut numbers = BTreeMap::new();
        let mut refine = |&state: &StateId| {
            let targets = match dfa.state(state) {
                State::Test { yes, no, .. } => &[*yes, *no],
                _ => dfa.row(state),
            };
            let signature: Vec<_> =
                targets.iter().chain([&state]).map(|s| blocks[s.index()]).collect();
            *numbers.entry(signature).or_insert(state.index())
        };
        let refined: Vec<usize> = states.iter().map(&mut refine).collect();
        if refined == blocks {
            return numbers.len() - 1;
        }
        blocks = refined;
    }
}

fn reachable(dfa: &Dfa, from: &[StateId]) -> BTreeSet<StateId> {
    let (mut stack, mut seen) = (from.to_vec(), BTreeSet::new());
    while let Some(state) = stack.pop() {
        if state != StateId::DEAD && seen.insert(state) {
            stack.extend(dfa.successors(state));
        }
    }
    seen
}

#[test]
fn no_two_states_of_the_minimal_dfa_are_alike_and_none_is_useless() {
    let mut shrunk = 0;
    for seed in seeds(400) {
        let Some(automata) = automata(&random_grammar(seed)) else { continue };
        let (dfa, minimal) = (automata.subsets.dfa(), &automata.minimal);
        assert_eq!(moore(minimal), minimal.state_count(), "seed {seed}");
        assert_eq!(
            reachable(minimal, minimal.starts()).len(),
            minimal.state_count(),
            "seed {seed}"
        );
        assert_eq!(&minimize(minimal), minimal, "seed {seed}");
        for state in minimal.states().take(50) {
            let accepts = reachable(minimal, &[state]).iter().any(|&s| minimal.accept(s).is_some());
            let idle = matches!(minimal.state(state), State::Test { yes, no, .. } if yes == no);
            assert!(accepts && !idle, "seed {seed}: {state:?} is useless");
        }
        if dfa.states().all(|state| matches!(dfa.state(state), State::Read(_))) {
            assert_eq!(moore(dfa), minimal.state_count(), "seed {seed}");
        }
        shrunk += usize::from(minimal.state_count() < dfa.state_count());
    }
    assert!(shrunk > 0);
}
