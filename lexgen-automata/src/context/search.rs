//! Searches the product of some lookaheads for a text that gives each a wanted answer.

use super::Neighbours;
use crate::hash::Lists;
use crate::look::Neighbour;
use crate::{ClassId, Condition, Dfa, Look, State, StateId};

/// A search this long gives up and says yes, which costs a branch that is never taken.
const LONGEST_SEARCH: usize = 2_000;

pub(super) struct Search<'a> {
    pub(super) wanted: &'a [(&'a Dfa, bool)],
    pub(super) neighbours: &'a Neighbours,
    pub(super) work: &'a mut usize,
}

/// A lookahead that has no answer yet, with all that it takes to move it.
struct Open<'a> {
    index: u32,
    wanted: bool,
    matched: bool,
    row: &'a [StateId],
}

impl<'a> Search<'a> {
    /// Whether there is such a text, at a place between one of `pairs`.
    pub(super) fn finds_text(&mut self, pairs: Look) -> bool {
        let mut symbols = vec![(None, Neighbour::Edge)];
        for class in self.wanted[0].0.alphabet().classes() {
            symbols.extend(self.neighbours.of(class).iter().map(|&(kind, _)| (Some(class), kind)));
        }
        // A node is the index and the state of each open lookahead, then the neighbour just read.
        let mut start = vec![0; 2 * self.wanted.len() + 1];
        for (index, (dfa, _)) in self.wanted.iter().enumerate() {
            (start[2 * index], start[2 * index + 1]) = (index as u32, dfa.start().0);
        }
        let mut stack = vec![(pairs, start)];
        let (mut seen, mut next) = (Lists::default(), Vec::new());
        while let Some((pairs, node)) = stack.pop() {
            if seen.len() > LONGEST_SEARCH {
                return true;
            }
            let mut cases: [Option<Vec<Vec<Open>>>; 7] = Default::default();
            for &(class, after) in &symbols {
                for open in
                    cases[after as usize].get_or_insert_with(|| self.cases(&node, pairs, after))
                {
                    *self.work += open.len();
                    if !advance(open, class, &mut next) {
                        continue;
                    }
                    if next.is_empty() {
                        return true;
                    }
                    next.push(after as u32);
                    if seen.number(&next).1 {
                        stack.push((Look::after(Some(after)), next.clone()));
                    }
                }
            }
        }
        false
    }

    /// The lookaheads of `node` past their tests, for each neighbour that may stand before `after`.
    /// Where none is at a test, one neighbour stands for all.
    fn cases(&self, node: &[u32], pairs: Look, after: Neighbour) -> Vec<Vec<Open<'a>>> {
        let mut cases = Vec::new();
        for before in Neighbour::ALL {
            if !pairs.holds_between(before, after) {
                continue;
            }
            let (mut open, mut tested, mut rest) =
                (Vec::with_capacity(node.len() / 2), false, node);
            while let [index, state, later @ ..] = rest {
                let ((dfa, wanted), mut state) = (self.wanted[*index as usize], StateId(*state));
                while let State::Test { condition: Condition::Look(look), yes, no } =
                    dfa.state(state)
                {
                    state = if look.holds_between(before, after) { *yes } else { *no };
                    tested = true;
                }
                let matched = dfa.accept(state).is_some();
                open.push(Open { index: *index, wanted, matched, row: dfa.row(state) });
                rest = later;
            }
            cases.push(open);
            if !tested {
                break;
            }
        }
        cases
    }
}

/// Moves `open` over `class` into `next`, unless one gives the wrong answer on the way.
fn advance(mut open: &[Open], class: Option<ClassId>, next: &mut Vec<u32>) -> bool {
    next.clear();
    next.resize(2 * open.len(), 0);
    let (slots, mut len) = (&mut next[..], 0);
    while let [first, rest @ ..] = open {
        let target = match class {
            Some(class) if !first.matched => first.row[class.0 as usize].0,
            _ => 0,
        };
        if target != 0 {
            (slots[len], slots[len + 1], len) = (first.index, target, len + 2);
        } else if first.matched != first.wanted {
            return false;
        }
        open = rest;
    }
    next.truncate(len);
    true
}
