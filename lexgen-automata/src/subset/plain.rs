//! The subset construction as a textbook gives it. Only tests build this, to check the tuned one.
//!
//! It knows no lazy repeats. A condition has one answer throughout, so its edge is an ε-move or absent.

use std::cmp::Reverse;
use std::collections::BTreeSet;

use crate::{ClassId, Condition, Dfa, Label, Nfa, NfaStateId, RuleId, State, StateId};

pub(super) type Set = BTreeSet<NfaStateId>;

/// The DFA of `nfa`, and the set of NFA states that each of its states stands for.
pub(super) fn subset(nfa: &Nfa, holds: &dyn Fn(&Condition) -> bool) -> (Dfa, Vec<Set>) {
    let mut dfa = Dfa::new(nfa.alphabet().clone());
    // The empty set is the dead state.
    let mut sets = vec![Set::new()];
    for &start in nfa.starts() {
        let set = epsilon_closure(nfa, Set::from([start]), holds);
        dfa.starts.push(find_or_add(&mut sets, set));
    }
    // A set is marked once it has a state in the DFA.
    while let Some(unmarked) = sets.get(dfa.states.len()).cloned() {
        let state = dfa.add_state(State::Read(winner(nfa, &unmarked)));
        for class in nfa.alphabet().classes() {
            let target = epsilon_closure(nfa, moves(nfa, &unmarked, class), holds);
            dfa.row_mut(state)[class.index()] = find_or_add(&mut sets, target);
        }
    }
    (dfa, sets)
}

/// `set`, and all that it leads to without reading a symbol.
fn epsilon_closure(nfa: &Nfa, mut set: Set, holds: &dyn Fn(&Condition) -> bool) -> Set {
    let mut stack = Vec::from_iter(set.iter().copied());
    while let Some(state) = stack.pop() {
        for edge in nfa.edges(state) {
            let is_free = match &edge.label {
                Label::Epsilon => true,
                Label::If(condition, wanted) => holds(condition) == *wanted,
                Label::Classes(_) => false,
            };
            if is_free && set.insert(edge.target) {
                stack.push(edge.target);
            }
        }
    }
    set
}

/// move(T, a): where the states of `set` go on a symbol of `class`.
fn moves(nfa: &Nfa, set: &Set, class: ClassId) -> Set {
    (set.iter().flat_map(|&state| nfa.edges(state)))
        .filter(|edge| matches!(&edge.label, Label::Classes(on) if on.contains(&class)))
        .map(|edge| edge.target)
        .collect()
}

/// Of the rules that `set` accepts for, the first of the highest priority.
fn winner(nfa: &Nfa, set: &Set) -> Option<RuleId> {
    let rules = set.iter().filter_map(|&state| nfa.accept(state));
    rules.max_by_key(|&rule| (nfa.precedence(rule).rank, Reverse(rule)))
}

fn find_or_add(sets: &mut Vec<Set>, set: Set) -> StateId {
    StateId::new(sets.iter().position(|known| *known == set).unwrap_or_else(|| {
        sets.push(set);
        sets.len() - 1
    }))
}
