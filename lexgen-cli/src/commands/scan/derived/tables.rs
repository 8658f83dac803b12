//! The front end's arrays as the runtime's tables, field for field as the derive writes them.
//!
//! The runtime's tables are `'static`. A run of the workbench makes one set, and leaks it.

use lexgen_frontend::tables::{self as laid_out, Arrays, Question};
use lexgen_runtime::__private::{ClassTrie, Condition, Conditions, Records, Tables};

pub(super) fn load(tables: &lexgen_frontend::Tables) -> Tables {
    let Arrays {
        utf8,
        low_classes,
        high_classes,
        starts,
        states,
        entries,
        conditions,
        word_edges,
        samples,
    } = &tables.arrays;
    let condition = |question: &Question| match *question {
        Question::Look(truth) => Condition::Look(truth),
        Question::Lookbehind(ref edges) => {
            Condition::Lookbehind { utf8: *utf8, edges: leak(edges) }
        }
        Question::Lookahead(start) => Condition::Lookahead(start),
    };
    Tables {
        utf8: *utf8,
        low_classes: leak(low_classes),
        high_classes: trie(high_classes),
        starts: records(starts),
        states: records(states),
        entries: records(entries),
        tests: match conditions[..] {
            [] => None,
            _ => Some(keep(Conditions {
                list: leak_each(conditions, condition),
                word_edges: leak(word_edges),
                samples: leak_each(samples, |sample| leak(sample)),
            })),
        },
        tracked: tables.tracked,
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

pub(super) fn records<const N: usize>(records: &laid_out::Records) -> Records<N> {
    match records {
        laid_out::Records::Narrow(bytes) => Records::narrow(leak(bytes)),
        laid_out::Records::Wide(bytes) => Records::wide(leak(bytes)),
    }
}

pub(super) fn leak<T: Clone>(items: &[T]) -> &'static [T] {
    items.to_vec().leak()
}

pub(super) fn leak_each<T, U>(items: &[T], convert: impl Fn(&T) -> U) -> &'static [U] {
    Vec::from_iter(items.iter().map(convert)).leak()
}

pub(super) fn keep<T>(value: T) -> &'static T {
    Box::leak(Box::new(value))
}
