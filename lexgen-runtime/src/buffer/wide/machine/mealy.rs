//! A machine that reads one lexeme after another, and the ways to make it smaller.

use alloc::vec;
use alloc::vec::Vec;
use core::cmp::Reverse;

use super::numbering::Numbering;

/// The state of a lexeme that only the ordinary lexer can read. It ends at the next symbol.
pub(super) const LOST: usize = 0;
/// The shape of such a lexeme.
pub(super) const UNKNOWN: usize = 0;

/// What a state does with a symbol.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Step {
    Enter(usize),
    /// A lexeme of this shape ends before the symbol, which begins the next.
    End(usize),
}

impl Step {
    #[inline]
    pub(super) fn target(self) -> Option<usize> {
        if let Self::Enter(state) = self { Some(state) } else { None }
    }
}

pub(super) struct Mealy {
    /// For each column, the state after a lexeme's first symbol.
    pub(super) first: Vec<usize>,
    /// For each state, the step for each column.
    pub(super) rows: Vec<Vec<Step>>,
}

impl Mealy {
    /// Up to `most` states, each after one that leads to it. Those with the most `visits` come
    /// first, and then those that are nearest to the start.
    #[inline]
    pub(super) fn by_need(&self, visits: &[usize], most: usize) -> Vec<usize> {
        let (mut order, mut frontier) = (vec![LOST], Vec::new());
        let (mut targets, mut is_met) = (self.first.clone(), vec![false; self.rows.len()]);
        is_met[LOST] = true;
        while order.len() < most {
            frontier
                .extend(targets.drain(..).filter(|&it| !core::mem::replace(&mut is_met[it], true)));
            let Some(at) = (0..frontier.len()).min_by_key(|&at| Reverse(visits.get(frontier[at])))
            else {
                break;
            };
            let state = frontier.remove(at);
            order.push(state);
            targets.extend(self.rows[state].iter().filter_map(|step| step.target()));
        }
        order
    }

    /// The machine of just these states, of which [`LOST`] is the first and stands for all others.
    #[inline]
    pub(super) fn only(&self, kept: &[usize]) -> Self {
        let mut numbers = vec![LOST; self.rows.len()];
        kept.iter().enumerate().for_each(|(number, &state)| numbers[state] = number);
        self.renumbered(kept, &numbers)
    }

    /// The same with equivalent states merged, by Moore's algorithm.
    #[inline]
    pub(super) fn minimal(&self) -> Self {
        let (mut blocks, mut count) = (vec![0; self.rows.len()], 1);
        loop {
            let mut refined = Numbering::default();
            let block_of = |row: &Vec<Step>| {
                let cell = |step: &Step| match *step {
                    Step::Enter(state) => 2 * blocks[state] as u32,
                    Step::End(shape) => 2 * shape as u32 + 1,
                };
                refined.number(&row.iter().map(cell).collect::<Vec<_>>())
            };
            blocks = self.rows.iter().map(block_of).collect();
            if core::mem::replace(&mut count, refined.list.len()) == count {
                let mut members = vec![LOST; count];
                blocks.iter().enumerate().for_each(|(state, &block)| members[block] = state);
                return self.renumbered(&members, &blocks);
            }
        }
    }

    /// The machine of just the states in `kept`, where each old state has become one of `numbers`.
    #[inline]
    pub(super) fn renumbered(&self, kept: &[usize], numbers: &[usize]) -> Self {
        let step = |&step: &Step| step.target().map_or(step, |state| Step::Enter(numbers[state]));
        Self {
            first: self.first.iter().map(|&state| numbers[state]).collect(),
            rows: kept.iter().map(|&state| self.rows[state].iter().map(step).collect()).collect(),
        }
    }
}
