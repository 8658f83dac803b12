//! The ε-closure, in order of preference.

use crate::sort::sort_by_key;
use crate::{Condition, Label, Nfa, NfaStateId, RuleId};

/// Computes closures of one NFA, and owns the scratch space for it.
pub(crate) struct Closer<'n> {
    nfa: &'n Nfa,
    /// The round in which each state was last reached.
    reached: Vec<u32>,
    /// The round in which each lazy rule last matched.
    matched: Vec<u32>,
    round: u32,
    any_lazy: bool,
    stack: Vec<u32>,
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
        Self {
            nfa,
            reached: vec![0; nfa.states.len()],
            matched: vec![0; nfa.rules.len()],
            round: 0,
            any_lazy: nfa.rules.iter().any(|rule| rule.lazy),
            stack: Vec::new(),
        }
    }

    /// The closure of `kernel`, along the conditions that `answer` settles.
    pub(crate) fn close(
        &mut self,
        kernel: &[u32],
        answer: impl Fn(&Condition) -> Option<bool>,
    ) -> Closure<'n> {
        self.round += 1;
        let mut closure = Closure { states: Vec::new(), blocked: Vec::new() };
        self.stack.extend_from_slice(kernel);
        self.stack.reverse();
        let (nfa_states, reached) = (&self.nfa.states[..], &mut self.reached[..]);
        while let Some(id) = self.stack.pop() {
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
            closure.states.push(id);
            let mut edges = &state.edges[..];
            while let [earlier @ .., edge] = edges {
                edges = earlier;
                match &edge.label {
                    Label::Classes(_) => {}
                    Label::Epsilon => self.stack.push(edge.target.0),
                    Label::If(condition, wanted) => match answer(condition) {
                        Some(answer) if answer == *wanted => self.stack.push(edge.target.0),
                        Some(_) => {}
                        None => closure.blocked.push((condition, edge.target)),
                    },
                }
            }
        }
        if self.any_lazy {
            let first = |rule: RuleId| self.nfa.rules[rule.index()].first.0;
            let lazy_owner =
                |id: u32| nfa_states[id as usize].owner.filter(|&rule| self.nfa.is_lazy(rule));
            sort_by_key(&mut closure.states, |id| lazy_owner(id).map_or(id, first));
        } else {
            closure.states.sort_unstable();
        }
        closure
    }
}
