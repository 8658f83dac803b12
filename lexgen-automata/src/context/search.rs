//! Searches the product of some lookaheads for a text that gives each a wanted answer.

use super::Neighbours;
use crate::hash::Lists;
use crate::look::Neighbour;
use crate::words::Words;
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
    /// Its transitions, and where its state's row begins in them.
    next: &'a [StateId],
    row: usize,
}

impl<'a> Search<'a> {
    /// Whether there is such a text, at a place between one of `pairs`.
    pub(super) fn finds_text(&mut self, pairs: Look) -> bool {
        let symbols = self.neighbours.symbols();
        // A node is the index and the state of each open lookahead, then the neighbour just read.
        let mut start = vec![0; 2 * self.wanted.len() + 1];
        for (index, (dfa, _)) in self.wanted.iter().enumerate() {
            (start[2 * index], start[2 * index + 1]) = (index as u32, dfa.start().0);
        }
        let mut stack = vec![(pairs, start)];
        let (mut seen, mut next) = (Lists::default(), Words::default());
        while let Some((pairs, node)) = stack.pop() {
            if seen.len() > LONGEST_SEARCH {
                return true;
            }
            // Where no lookahead is at a test, every symbol finds the same ones open.
            let (untested, has_tests) = self.open(&node, Neighbour::Edge, Neighbour::Edge);
            let (untested, mut cases) = ([untested], <[Option<Vec<Vec<Open>>>; 7]>::default());
            for &(class, after) in &symbols {
                let cases = match &mut cases[after as usize] {
                    _ if !pairs.holds_before(after) => continue,
                    _ if !has_tests => &untested[..],
                    known => known.get_or_insert_with(|| self.cases(&node, pairs, after)),
                };
                for open in cases {
                    *self.work += open.len();
                    if !advance(open, class, &mut next) {
                        continue;
                    }
                    if next.len == 0 {
                        return true;
                    }
                    next.push(after as u32);
                    if seen.number(next.as_slice()).1 {
                        stack.push((Look::after(Some(after)), next.as_slice().to_vec()));
                    }
                }
            }
        }
        false
    }

    /// The lookaheads of `node` past their tests, for each neighbour that may stand before `after`.
    fn cases(&self, node: &[u32], pairs: Look, after: Neighbour) -> Vec<Vec<Open<'a>>> {
        let mut cases = Vec::new();
        for before in Neighbour::ALL {
            if pairs.holds_between(before, after) {
                cases.push(self.open(node, before, after).0);
            }
        }
        cases
    }

    /// The lookaheads of `node` past their tests, and whether they had any.
    fn open(&self, mut node: &[u32], before: Neighbour, after: Neighbour) -> (Vec<Open<'a>>, bool) {
        let (mut open, mut tested) = (Vec::with_capacity(node.len() / 2), false);
        while let [index, state, rest @ ..] = node {
            let ((dfa, wanted), mut state) = (self.wanted[*index as usize], StateId(*state));
            let states = dfa.states.as_slice();
            while let State::Test { condition: Condition::Look(look), yes, no } =
                &states[state.index()]
            {
                state = if look.holds_between(before, after) { *yes } else { *no };
                tested = true;
            }
            let matched = matches!(states[state.index()], State::Read(Some(_)));
            let (next, row) = (dfa.next.as_slice(), state.index() * dfa.width);
            open.push(Open { index: *index, wanted, matched, next, row });
            node = rest;
        }
        (open, tested)
    }
}

/// Moves `open` over `class` into `next`, unless one gives the wrong answer on the way.
fn advance(mut open: &[Open], class: Option<ClassId>, next: &mut Words) -> bool {
    next.len = 0;
    while let [first, rest @ ..] = open {
        let target = match class {
            Some(class) if !first.matched => first.next[first.row + class.0 as usize].0,
            _ => 0,
        };
        if target != 0 {
            next.push(first.index);
            next.push(target);
        } else if first.matched != first.wanted {
            return false;
        }
        open = rest;
    }
    true
}
