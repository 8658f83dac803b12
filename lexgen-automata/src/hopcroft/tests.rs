//! The tuned minimisation against the plain one.

use std::collections::BTreeSet;

use super::minimize;
use super::plain::{Block, equivalent_states};
use crate::random::{Rng, seeds};
use crate::subset::tests::{limits, random_nfa};
use crate::{State, StateId, subset};

#[test]
fn the_tuned_algorithm_merges_what_the_plain_one_does() {
    let mut merged = 0;
    for seed in seeds(400) {
        let Some(nfa) = random_nfa(&mut Rng::new(seed)) else { continue };
        let Ok(mut dfa) = subset(&nfa, limits()).map(|it| it.into_dfa()) else { continue };
        let blocks = equivalent_states(&dfa);

        // With a start at every state, the result's starts tell what became of each.
        dfa.starts = [StateId::DEAD].into_iter().chain(dfa.states()).collect();
        let minimal = minimize(&dfa);
        let image = |state: &StateId| minimal.starts()[state.index()];
        let images = |block: &Block| BTreeSet::from_iter(block.iter().map(image));
        assert!(blocks.iter().all(|block| images(block).len() == 1), "seed {seed}");

        // The tuned form goes further in one respect: it drops a test whose branches have merged.
        let is_idle = |state| match dfa.state(state) {
            State::Test { yes, no, .. } => {
                blocks.iter().any(|it| it.contains(yes) && it.contains(no))
            }
            State::Read(_) => false,
        };
        let is_smaller = minimal.state_count() + 1 < blocks.len();
        assert_eq!(is_smaller, dfa.states().any(is_idle), "seed {seed}");
        merged += dfa.state_count() + 1 - blocks.len();
    }
    assert!(merged > 0);
}
