//! Finds the rule that made a subset construction too large.

use std::sync::Arc;

use crate::hash::Lists;
use crate::{Nfa, RuleId};

/// The rule whose own states differ most across `sets`, if they differ in a good part of those, or
/// else one that makes up most of `nfa`. Where many rules only add up, none is at fault.
pub(super) fn culprit(nfa: &Nfa, sets: &[Arc<[u32]>]) -> Option<RuleId> {
    const SAMPLES: usize = 400;
    /// A plain name has a start, a first letter and a loop.
    const ORDINARY_VARIETY: usize = 3;

    let owner = |id: u32| nfa.states[id as usize].owner;
    let (mut parts, mut variety) = (Lists::default(), vec![0; nfa.rules.len()]);
    let stride = sets.len().div_ceil(SAMPLES);
    for set in sets.iter().step_by(stride) {
        for part in set.chunk_by(|&a, &b| owner(a) == owner(b)) {
            if let Some(rule) = owner(part[0]) {
                variety[rule.index()] += usize::from(parts.number(part).1);
            }
        }
    }
    let ordinary = ORDINARY_VARIETY.max(parts.len().min(sets.len() / stride) / 8);
    let suspects =
        (0..variety.len()).filter(|&rule| nfa.rules[rule].repeats && variety[rule] > ordinary);
    let size = |rule: usize| {
        let end = nfa.rules.get(rule + 1).map_or(nfa.state_count(), |next| next.first.index());
        end - nfa.rules[rule].first.index()
    };
    let most_varied = suspects.rev().max_by_key(|&rule| variety[rule]);
    let largest = || (0..nfa.rules.len()).find(|&rule| 2 * size(rule) > nfa.state_count());
    most_varied.or_else(largest).map(RuleId::new)
}
