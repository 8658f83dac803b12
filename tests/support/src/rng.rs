//! Seeded random numbers.

use std::ops::Range;

/// The scale unless one is set. CI sets 1.
const QUICK: f64 = 0.05;

/// The seeds for a test of `count` cases, as `LEXGEN_SEED` and `LEXGEN_SCALE` adjust them.
pub fn seeds(count: u64) -> Range<u64> {
    let first = setting("LEXGEN_SEED", 0.0) as u64 * 1_000_000;
    first..first + scaled(count as usize) as u64
}

/// `count`, as `LEXGEN_SCALE` adjusts it.
pub fn scaled(count: usize) -> usize {
    (count as f64 * setting("LEXGEN_SCALE", QUICK)).ceil() as usize
}

/// Whether the tests run at their full depth, or more.
pub fn is_deep() -> bool {
    setting("LEXGEN_SCALE", QUICK) >= 1.0
}

fn setting(name: &str, default: f64) -> f64 {
    let parse = |text: String| text.parse().unwrap_or_else(|_| panic!("{name} must be a number"));
    std::env::var(name).map_or(default, parse)
}

/// The SplitMix64 generator.
#[derive(Clone, Debug)]
pub struct Rng(u64);

impl Rng {
    /// The generator for `seed`.
    pub fn new(seed: u64) -> Self {
        Self(seed)
    }

    /// A number from 0 up to, but not including, `bound`.
    pub fn below(&mut self, bound: usize) -> usize {
        self.0 = self.0.wrapping_add(0x9E37_79B9_7F4A_7C15);
        let mixed = (self.0 ^ (self.0 >> 30)).wrapping_mul(0xBF58_476D_1CE4_E5B9);
        let mixed = (mixed ^ (mixed >> 27)).wrapping_mul(0x94D0_49BB_1331_11EB);
        ((mixed ^ (mixed >> 31)) % bound as u64) as usize
    }

    /// A number from `low` to `high`, both included.
    pub fn between(&mut self, low: usize, high: usize) -> usize {
        low + self.below(high - low + 1)
    }

    /// True once in `times`.
    pub fn one_in(&mut self, times: usize) -> bool {
        self.below(times) == 0
    }

    /// One of `choices`.
    pub fn pick<T: Clone>(&mut self, choices: &[T]) -> T {
        choices[self.below(choices.len())].clone()
    }

    /// Up to `count` of `items`, in random order.
    pub fn sample<T>(&mut self, mut items: Vec<T>, count: usize) -> Vec<T> {
        (0..count.min(items.len())).map(|_| items.swap_remove(self.below(items.len()))).collect()
    }
}
