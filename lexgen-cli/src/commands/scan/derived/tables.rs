//! The front end's arrays as the runtime's tables, field for field as the derive writes them.
//!
//! The runtime's tables are `'static`. A run of the workbench makes one set, and leaks it.

use lexgen_frontend::tables::{self as laid_out, Arrays, Question};
use lexgen_runtime::__private::{ClassTrie, Condition, Records, Tables};

pub(super) fn load(arrays: &Arrays, tracked: usize) -> Tables {
    let Arrays {
        utf8,
        low_classes,
        high_classes,
        starts,
        states,
        entries,
        conditions,
        word_edges,
        ..
    } = arrays;
    let condition = |question: &Question| match *question {
        Question::Look(truth) => Condition::Look(truth),
        Question::Lookahead(start) => Condition::Lookahead(start),
    };
    Tables {
        utf8: *utf8,
        low_classes: leak(low_classes),
        high_classes: trie(high_classes),
        starts: records(starts),
        states: records(states),
        entries: records(entries),
        conditions: Vec::from_iter(conditions.iter().map(condition)).leak(),
        judge: Some(Tables::judge),
        word_edges: leak(word_edges),
        tracked,
        gaps: None,
    }
}

fn trie(trie: &laid_out::ClassTrie) -> ClassTrie {
    let laid_out::ClassTrie { direct, top, middle, leaves, large_leaves, rest } = trie;
    ClassTrie {
        direct: leak(direct),
        top: records(top),
        middle: records(middle),
        leaves: leak(leaves),
        large_leaves: records(large_leaves),
        rest: *rest,
    }
}

fn records<const N: usize>(records: &laid_out::Records) -> Records<N> {
    match records {
        laid_out::Records::Narrow(bytes) => Records::narrow(leak(bytes)),
        laid_out::Records::Wide(bytes) => Records::wide(leak(bytes)),
    }
}

fn leak<T: Clone>(items: &[T]) -> &'static [T] {
    items.to_vec().leak()
}
