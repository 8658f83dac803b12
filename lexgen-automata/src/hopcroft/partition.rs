//! A partition of states that splits in time proportional to the states marked.

use crate::words::Words;

/// Blocks of states. Each block is a stretch of `states`, with its marked members at the front.
pub(crate) struct Partition {
    states: Box<[u32]>,
    places: Box<[Place]>,
    /// Has room for a block for each state.
    blocks: Box<[Block]>,
    block_count: usize,
    /// The blocks that have a marked member.
    touched: Words,
}

#[derive(Clone, Copy)]
struct Place {
    block: u32,
    index: u32,
}

#[derive(Clone, Copy)]
struct Block {
    start: u32,
    unmarked: u32,
    end: u32,
}

impl Partition {
    /// The partition into `groups` of some of the states below `state_count`.
    pub(super) fn new(state_count: usize, groups: &[Words]) -> Self {
        let mut partition = Self {
            states: vec![0; state_count].into(),
            places: [Place { block: 0, index: 0 }].repeat(state_count).into(),
            blocks: [Block { start: 0, unmarked: 0, end: 0 }].repeat(state_count).into(),
            block_count: 0,
            touched: Words::default(),
        };
        let mut index = 0;
        for group in groups {
            let (start, mut members) = (index, group.as_slice());
            while let [state, rest @ ..] = members {
                partition.states[index as usize] = *state;
                partition.places[*state as usize].index = index;
                (index, members) = (index + 1, rest);
            }
            partition.add_block(start, index);
        }
        partition
    }

    fn add_block(&mut self, start: u32, end: u32) {
        let mut index = start;
        while index < end {
            self.places[self.states[index as usize] as usize].block = self.block_count as u32;
            index += 1;
        }
        self.blocks[self.block_count] = Block { start, unmarked: start, end };
        self.block_count += 1;
    }

    pub(crate) fn block_count(&self) -> usize {
        self.block_count
    }

    pub(super) fn block_of(&self, state: usize) -> usize {
        self.places[state].block as usize
    }

    pub(crate) fn members(&self, block: usize) -> &[u32] {
        &self.states[self.blocks[block].start as usize..self.blocks[block].end as usize]
    }

    /// Splits each block into its members that are in `marked` an odd number of times, and
    /// the rest. The smaller part becomes a new block at the end.
    pub(super) fn split(&mut self, marked: &Words) {
        let (states, places, blocks) = (&mut *self.states, &mut *self.places, &mut *self.blocks);
        let mut done = 0;
        while done < marked.len {
            let state = marked.slots[done];
            done += 1;
            let Place { block, index } = places[state as usize];
            let Block { start, unmarked, end } = blocks[block as usize];
            if end - start == 1 {
                continue;
            }
            if unmarked == start {
                self.touched.push(block);
            }
            // The state swaps with the one at the border, which then moves past it.
            let (border, unmarked) = if index < unmarked {
                (unmarked - 1, unmarked - 1)
            } else {
                (unmarked, unmarked + 1)
            };
            let displaced = states[border as usize];
            (states[index as usize], places[displaced as usize].index) = (displaced, index);
            (states[border as usize], places[state as usize].index) = (state, border);
            blocks[block as usize].unmarked = unmarked;
        }
        while self.touched.len > 0 {
            self.touched.len -= 1;
            let old = &mut self.blocks[self.touched.slots[self.touched.len] as usize];
            let Block { start, unmarked, end } = *old;
            let (front, back) = (start..unmarked, unmarked..end);
            let (smaller, larger) =
                if unmarked - start <= end - unmarked { (front, back) } else { (back, front) };
            *old = Block { start: larger.start, unmarked: larger.start, end: larger.end };
            if smaller.start < smaller.end {
                self.add_block(smaller.start, smaller.end);
            }
        }
    }
}
