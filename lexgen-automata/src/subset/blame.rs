//! Finds the rule that made a subset construction too large.

use std::sync::Arc;

use crate::hash::Lists;
use crate::{Nfa, RuleId};

/// The rule whose own states differ most across the latest of `sets`, or else one that makes up
/// most of `nfa`. Where many small rules only add up, none is at fault.
pub(super) fn culprit(nfa: &Nfa, sets: &[Arc<[u32]>]) -> Option<RuleId> {
    const LATEST: usize = 200;
    /// A plain name has a start, a first letter and a loop.
    const ORDINARY_VARIETY: usize = 3;

    let owner = |id: u32| nfa.states[id as usize].owner;
    let (mut parts, mut variety) = (Lists::default(), vec![0; nfa.rules.len()]);
    for set in sets.iter().rev().take(LATEST) {
        for part in set.chunk_by(|&a, &b| owner(a) == owner(b)) {
            if let Some(rule) = owner(part[0]) {
                variety[rule.index()] += usize::from(parts.number(part).1);
            }
        }
    }
    let suspects = (0..variety.len())
        .filter(|&rule| nfa.rules[rule].repeats && variety[rule] > ORDINARY_VARIETY);
    let size = |rule: usize| {
        let end = nfa.rules.get(rule + 1).map_or(nfa.state_count(), |next| next.first.index());
        end - nfa.rules[rule].first.index()
    };
    let most_varied = suspects.rev().max_by_key(|&rule| variety[rule]);
    let largest = || (0..nfa.rules.len()).find(|&rule| 2 * size(rule) > nfa.state_count());
    most_varied.or_else(largest).map(RuleId::new)
}
