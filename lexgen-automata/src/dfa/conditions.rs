//! Numbers conditions, without comparing each large lookahead with all the others.

use std::sync::Arc;

use crate::hash::{Numbering, QuickMap, mix};
use crate::{Condition, Dfa};

/// The different conditions seen so far.
#[derive(Default)]
pub struct Conditions {
    list: Vec<Condition>,
    numbering: Numbering,
    /// The number of each lookahead by its address, which the clone keeps from being used again.
    by_address: QuickMap<usize, (usize, Arc<Dfa>)>,
}

impl Conditions {
    /// The position of `condition` in the [`list`](Self::list), at whose end a new one goes.
    pub fn number(&mut self, condition: &Condition) -> usize {
        let Self { list, numbering, by_address } = self;
        let mut by_value = |hash| {
            let number = numbering.number(hash, &|number| list[number] == *condition);
            if number == list.len() {
                list.push(condition.clone());
            }
            number
        };
        match condition {
            Condition::Look(look) => {
                by_value(mix(look.truth_table() as u32, (look.truth_table() >> 32) as u32))
            }
            Condition::Lookbehind(_, set) => by_value(set.fingerprint()),
            Condition::Lookahead(dfa) => {
                let known = || (by_value(hash(dfa)), Arc::clone(dfa));
                by_address.get_or_insert(Arc::as_ptr(dfa).addr(), known).0
            }
        }
    }

    /// The number of a condition that has been given one.
    pub fn find(&self, condition: &Condition) -> Option<usize> {
        let by_address = match condition {
            Condition::Lookahead(dfa) => self.by_address.get(&Arc::as_ptr(dfa).addr()),
            _ => None,
        };
        by_address.map(|known| known.0).or_else(|| self.list.iter().position(|it| it == condition))
    }

    /// Each condition once, in the order that they were first seen.
    pub fn list(&self) -> &[Condition] {
        &self.list
    }
}

/// A hash of the last transitions, since like lookaheads differ only near the end.
fn hash(dfa: &Dfa) -> u32 {
    let (mut hash, mut rest) = (dfa.next.len() as u32, dfa.next.as_slice());
    let mut left = 64 * dfa.width;
    while let ([earlier @ .., target], 1..) = (rest, left) {
        (hash, rest, left) = (mix(hash, target.0), earlier, left - 1);
    }
    hash
}
