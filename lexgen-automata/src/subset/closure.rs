//! The ε-closure, in order of preference.

use crate::sort::{sort_by_key, sort_numbers};
use crate::{Condition, Edge, Label, Nfa, NfaStateId, RuleId};

/// Computes closures of one NFA, and owns the scratch space for it.
pub(crate) struct Closer<'n> {
    nfa: &'n Nfa,
    /// The edges of each state.
    edges: Box<[&'n [Edge]]>,
    /// The round in which each state was last reached.
    reached: Vec<u32>,
    /// The round in which each lazy rule last matched.
    matched: Vec<u32>,
    round: u32,
    any_lazy: bool,
    /// Has room for every edge.
    stack: Box<[u32]>,
    /// Has room for every state.
    found: Box<[u32]>,
}

/// The states reached without reading a symbol.
pub(crate) struct Closure<'n> {
    /// Ascending, except that the states of a lazy rule keep their order of preference.
    pub(crate) states: Vec<u32>,
    /// The edges that were not followed for want of an answer.
    pub(crate) blocked: Vec<(&'n Condition, NfaStateId)>,
}

impl<'n> Closer<'n> {
    pub(crate) fn new(nfa: &'n Nfa) -> Self {
        let edges: Vec<&[Edge]> = nfa.states.iter().map(|state| &state.edges[..]).collect();
        let edge_count: usize = edges.iter().map(|edges| edges.len()).sum();
        Self {
            nfa,
            edges: edges.into(),
            reached: vec![0; nfa.states.len()],
            matched: vec![0; nfa.rules.len()],
            round: 0,
            any_lazy: nfa.rules.iter().any(|rule| rule.lazy),
            stack: vec![0; edge_count + 1].into(),
            found: vec![0; nfa.states.len()].into(),
        }
    }

    /// The closure of `kernel`, along the conditions that `answer` settles.
    pub(crate) fn close(
        &mut self,
        mut kernel: &[u32],
        answer: impl Fn(&Condition) -> Option<bool>,
    ) -> Closure<'n> {
        self.round += 1;
        let (nfa_states, reached) = (self.nfa.states.as_slice(), self.reached.as_mut_slice());
        let (mut blocked, mut depth, mut count) = (Vec::new(), 0, 0);
        loop {
            let id = match kernel {
                _ if depth > 0 => {
                    depth -= 1;
                    self.stack[depth]
                }
                [id, rest @ ..] => {
                    kernel = rest;
                    *id
                }
                [] => break,
            };
            if reached[id as usize] == self.round {
                continue;
            }
            reached[id as usize] = self.round;
            let state = &nfa_states[id as usize];
            let lazy_owner = if self.any_lazy {
                state.owner.filter(|&rule| self.nfa.is_lazy(rule))
            } else {
                None
            };
            if let Some(rule) = lazy_owner {
                // A backtracking engine would never try what it prefers less than a match.
                if self.matched[rule.index()] == self.round {
                    continue;
                }
                if state.accept.is_some() {
                    self.matched[rule.index()] = self.round;
                }
            }
            (self.found[count], count) = (id, count + 1);
            let mut edges = self.edges[id as usize];
            while let [earlier @ .., edge] = edges {
                edges = earlier;
                let is_followed = match &edge.label {
                    Label::Classes(_) => false,
                    Label::Epsilon => true,
                    Label::If(condition, wanted) => {
                        let answer = answer(condition);
                        if answer.is_none() {
                            blocked.push((condition, edge.target));
                        }
                        answer == Some(*wanted)
                    }
                };
                if is_followed {
                    (self.stack[depth], depth) = (edge.target.0, depth + 1);
                }
            }
        }
        let mut closure = Closure { states: self.found[..count].to_vec(), blocked };
        if self.any_lazy {
            let first = |rule: RuleId| self.nfa.rules[rule.index()].first.0;
            let lazy_owner =
                |id: u32| nfa_states[id as usize].owner.filter(|&rule| self.nfa.is_lazy(rule));
            sort_by_key(&mut closure.states, &|id| lazy_owner(id).map_or(id, first));
        } else {
            sort_numbers(&mut closure.states);
        }
        closure
    }
}
