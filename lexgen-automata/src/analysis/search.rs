//! Breadth-first search for a shortest string, in any graph whose edges are classes.

use std::collections::HashSet;
use std::hash::Hash;

use crate::{Alphabet, ClassId, Symbol};

/// A shortest string that leads from `start` to a node where `is_goal` holds.
///
/// With `allow_empty` false the string has at least one symbol, so the goal may be `start` again.
/// `next` fails to give up the search.
pub(super) fn shortest_path<N: Copy + Eq + Hash, E>(
    alphabet: &Alphabet,
    start: N,
    allow_empty: bool,
    mut next: impl FnMut(N, ClassId) -> Result<N, E>,
    is_goal: impl Fn(N) -> bool,
) -> Result<Option<Vec<u8>>, E> {
    if allow_empty && is_goal(start) {
        return Ok(Some(Vec::new()));
    }
    let samples = samples(alphabet);
    let mut seen = HashSet::from([start]);
    // Each node found, with the index of the one before it and the symbol between them.
    let mut found: Vec<(N, Option<(usize, Symbol)>)> = vec![(start, None)];
    let mut index = 0;
    while let Some(&(node, _)) = found.get(index) {
        for &(class, symbol) in &samples {
            let target = next(node, class)?;
            if is_goal(target) {
                let steps = std::iter::successors(Some((index, symbol)), |step| found[step.0].1);
                let mut backwards: Vec<Symbol> = steps.map(|(_, symbol)| symbol).collect();
                backwards.reverse();
                return Ok(Some(alphabet.unit().encode(&backwards)));
            }
            if seen.insert(target) {
                found.push((target, Some((index, symbol))));
            }
        }
        index += 1;
    }
    Ok(None)
}

/// One symbol of each class, those that read best first.
fn samples(alphabet: &Alphabet) -> Vec<(ClassId, Symbol)> {
    let sample = |class| Some((class, alphabet.members(class).sample()?));
    let mut samples: Vec<_> = alphabet.classes().filter_map(sample).collect();
    samples.sort_by_key(|&(_, symbol)| {
        let is_alphanumeric = char::from_u32(symbol).is_some_and(|c| c.is_ascii_alphanumeric());
        (!is_alphanumeric, symbol <= 0x20, symbol)
    });
    samples
}
