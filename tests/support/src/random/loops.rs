//! Random patterns in which the order of preference shows: repeats in repeats, lazy and greedy,
//! with bodies that can match nothing.

use crate::Rng;

const LEAVES: &[&str] = &["a", "a", "b", "é", "[ab]", ".", ".", "[^a]", ""];
const ASSERTIONS: &[&str] = &[r"\b", r"\B", "^", "$"];
const REPEATS: &[&str] = &["*", "*", "*", "+", "+", "?", "{2}", "{0,2}", "{1,2}", "{2,}", "{0}"];

/// Such a pattern. It has up to `groups` named groups: `g0`, `g1` and so on.
pub fn loops(rng: &mut Rng, groups: usize) -> String {
    let mut names = 0..groups;
    let depth = rng.between(2, 4);
    let parts = [rng.below(2), depth, rng.below(2)];
    parts.map(|depth| part(rng, depth, &mut names)).concat()
}

/// A short text that such patterns often match.
pub fn loop_text(rng: &mut Rng) -> String {
    (0..rng.between(1, 7)).map(|_| rng.pick(&["a", "a", "a", "b", "b", "é", " "])).collect()
}

fn part(rng: &mut Rng, depth: usize, names: &mut std::ops::Range<usize>) -> String {
    let name = if rng.one_in(3) { names.next() } else { None };
    let mut inner = |rng: &mut Rng| {
        let depth = if rng.one_in(4) { 0 } else { depth - 1 };
        part(rng, depth, names)
    };
    let text = match rng.below(10) {
        0 if depth == 0 => rng.pick(ASSERTIONS).into(),
        _ if depth == 0 => rng.pick(LEAVES).into(),
        0..=1 => inner(rng) + &inner(rng),
        2..=3 => format!("(?:{}|{})", inner(rng), inner(rng)),
        _ => format!("(?:{}){}{}", inner(rng), rng.pick(REPEATS), rng.pick(&["", "?"])),
    };
    name.map_or_else(|| text.clone(), |name| format!("(?<g{name}>{text})"))
}
