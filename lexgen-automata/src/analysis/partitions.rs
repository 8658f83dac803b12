//! A record of what [`minimize`](crate::minimize) does, made by watching it run.

use std::sync::Arc;

use crate::hopcroft::{Event, Partition, minimize_observed};
use crate::{ClassId, Dfa, StateId};

/// The partitions that Hopcroft's algorithm passes through. States that cannot reach acceptance are
/// in no block, and the states of a block ascend.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Partitions {
    /// One block for each rule, one for each condition, and one for the other states.
    pub initial: Vec<Vec<StateId>>,
    /// Each step that split a block.
    pub splits: Vec<Split>,
}

/// One step of refinement: the states that `input` leads into `splitter` part from those that it
/// does not.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Split {
    /// The block that was looked back from.
    pub splitter: Arc<[StateId]>,
    /// The transitions that were followed back.
    pub input: Input,
    /// The smaller part of each block that split. Each is now a block of its own.
    pub new_blocks: Vec<Vec<StateId>>,
}

/// What leads from one state of a DFA to another.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Input {
    /// A symbol of this class.
    Class(ClassId),
    /// This answer to a test.
    Answer(bool),
}

/// Minimises `dfa`, and tells how its states were told apart.
pub fn partitions(dfa: &Dfa) -> Partitions {
    let mut record = Partitions::default();
    let mut splitter: Arc<[StateId]> = Arc::new([]);
    let mut known = 0;
    let mut observe = |partition: &Partition, event| {
        let members = |block| {
            let mut states: Vec<_> = partition.members(block).iter().map(|&s| StateId(s)).collect();
            states.sort_unstable();
            states
        };
        let new_blocks: Vec<_> = (known..partition.block_count()).map(members).collect();
        known = partition.block_count();
        match event {
            Event::Splitter(block) => {
                record.initial.extend(new_blocks);
                splitter = members(block).into();
            }
            Event::Split(_) if new_blocks.is_empty() => {}
            Event::Split(column) => {
                let input = match column.checked_sub(dfa.width) {
                    None => Input::Class(ClassId::new(column)),
                    Some(branch) => Input::Answer(branch == 0),
                };
                record.splits.push(Split { splitter: Arc::clone(&splitter), input, new_blocks });
            }
        }
    };
    minimize_observed(dfa, Some(&mut observe));
    record
}
