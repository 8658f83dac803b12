//! The transitions of a DFA, listed by their targets.

use crate::words::Words;
use crate::{Dfa, State, StateId};

/// A linked list of transitions for each state, by ascending source and class.
pub(super) struct Incoming {
    /// Three words for each transition: its class, its source, and where the next of its list ends.
    pub(super) arcs: Words,
    /// Where each state's list has its head: the end of that transition in `arcs`, or 0.
    pub(super) latest: Box<[u32]>,
}

impl Incoming {
    /// With `changes`, lists only the last class of each run that leads to a state, and the last
    /// before the run.
    pub(super) fn new(dfa: &Dfa, changes: bool) -> Self {
        let mut incoming =
            Self { arcs: Words::default(), latest: vec![0; dfa.states.len()].into() };
        let (mut states, next, width) = (dfa.states.as_slice(), dfa.next.as_slice(), dfa.width);
        while let [earlier @ .., state] = states {
            let (source, mut class, mut previous) = (earlier.len(), width, 0);
            if let State::Test { yes, no, .. } = state {
                incoming.add(source, width + 1, *no);
                incoming.add(source, width, *yes);
            }
            while class > 0 {
                class -= 1;
                let target = next[source * width + class];
                if target.0 != previous {
                    incoming.add(source, class, target);
                    if changes {
                        incoming.add(source, class, StateId(previous));
                        previous = target.0;
                    }
                }
            }
            states = earlier;
        }
        incoming
    }

    fn add(&mut self, source: usize, class: usize, target: StateId) {
        if target.0 != 0 {
            self.arcs.push(class as u32);
            self.arcs.push(source as u32);
            self.arcs.push(self.latest[target.0 as usize]);
            self.latest[target.0 as usize] = self.arcs.len as u32;
        }
    }

    /// For each state, whether it can reach an accepting one.
    pub(super) fn live_states(&self, dfa: &Dfa) -> Box<[bool]> {
        let mut live = vec![false; self.latest.len()].into_boxed_slice();
        let (mut states, mut stack) = (dfa.states.as_slice(), Words::default());
        while let [earlier @ .., state] = states {
            if let State::Read(Some(_)) = state {
                live[earlier.len()] = true;
                stack.push(earlier.len() as u32);
            }
            states = earlier;
        }
        while stack.len > 0 {
            stack.len -= 1;
            let mut end = self.latest[stack.slots[stack.len] as usize] as usize;
            while end != 0 {
                let source = self.arcs.slots[end - 2];
                if !live[source as usize] {
                    live[source as usize] = true;
                    stack.push(source);
                }
                end = self.arcs.slots[end - 1] as usize;
            }
        }
        live
    }
}
