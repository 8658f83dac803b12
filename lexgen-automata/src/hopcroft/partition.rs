//! A partition of states that splits in time proportional to the states marked.

/// Blocks of states. Each block is a stretch of `states`, with its marked members at the front.
pub(crate) struct Partition {
    states: Vec<u32>,
    places: Vec<Place>,
    blocks: Vec<Block>,
    /// The blocks that have a marked member.
    touched: Vec<u32>,
}

#[derive(Clone, Copy, Default)]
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
    pub(super) fn new(state_count: usize, groups: &[Vec<u32>]) -> Self {
        let mut places = vec![Place::default(); state_count];
        let (mut states, mut blocks) = (Vec::new(), Vec::new());
        for group in groups {
            let start = states.len() as u32;
            for &state in group {
                places[state as usize] =
                    Place { block: blocks.len() as u32, index: states.len() as u32 };
                states.push(state);
            }
            blocks.push(Block { start, unmarked: start, end: states.len() as u32 });
        }
        Self { states, places, blocks, touched: Vec::new() }
    }

    pub(crate) fn block_count(&self) -> usize {
        self.blocks.len()
    }

    pub(super) fn block_of(&self, state: usize) -> usize {
        self.places[state].block as usize
    }

    pub(crate) fn members(&self, block: usize) -> &[u32] {
        &self.states[self.blocks[block].start as usize..self.blocks[block].end as usize]
    }

    /// Splits each block into its members that are in `marked` an odd number of times, and
    /// the rest. The smaller part becomes a new block at the end.
    pub(super) fn split(&mut self, marked: &[u32]) {
        let (states, places, blocks) =
            (&mut self.states[..], &mut self.places[..], &mut self.blocks[..]);
        for &state in marked {
            let Place { block, index } = places[state as usize];
            let Block { start, unmarked, .. } = blocks[block as usize];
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
        while let Some(old) = self.touched.pop() {
            let Block { start, unmarked, end } = self.blocks[old as usize];
            let (front, back) = (start..unmarked, unmarked..end);
            let (smaller, larger) =
                if unmarked - start <= end - unmarked { (front, back) } else { (back, front) };
            self.blocks[old as usize] =
                Block { start: larger.start, unmarked: larger.start, end: larger.end };
            if smaller.start < smaller.end {
                for &state in &self.states[smaller.start as usize..smaller.end as usize] {
                    self.places[state as usize].block = self.blocks.len() as u32;
                }
                self.blocks.push(Block {
                    start: smaller.start,
                    unmarked: smaller.start,
                    end: smaller.end,
                });
            }
        }
    }
}
