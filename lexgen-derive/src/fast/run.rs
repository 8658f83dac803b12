//! Describes the bytes that a state loops on as a few vector tests.

use std::cmp::Reverse;

/// A run makes at most this many tests on each block.
const MOST_TESTS: usize = 6;

/// Marks the bytes from `low` to `high`; with `caseless`, also those 0x20 below them.
#[derive(Clone, Copy)]
pub(crate) struct ByteTest {
    pub(crate) low: u8,
    pub(crate) high: u8,
    pub(crate) caseless: bool,
}

impl ByteTest {
    fn marks(self, byte: u8) -> bool {
        (self.low..=self.high).contains(&if self.caseless { byte | 0x20 } else { byte })
    }

    /// In instructions.
    fn cost(&self) -> usize {
        if self.low == self.high { 2 } else { 3 }
    }
}

/// A way to pass over many bytes at once.
pub(crate) struct Run {
    pub(crate) tests: Vec<ByteTest>,
    /// Whether the tests mark the bytes that the run passes, or else those that stop it.
    pub(crate) marks_passed: bool,
}

impl Run {
    /// A run over `bytes`, or over the most of them that a few tests can find. It never passes all 256.
    pub(crate) fn new(bytes: &[u8]) -> Self {
        let mut passed = [false; 256];
        bytes.iter().for_each(|&byte| passed[usize::from(byte)] = true);
        passed[0xFF] &= bytes.len() < 256;
        let (mut passing, stopping) = (cover(&passed), cover(&passed.map(|passes| !passes)));
        let cost = |tests: &[ByteTest]| tests.iter().map(ByteTest::cost).sum::<usize>();
        if stopping.len() <= MOST_TESTS
            && (cost(&stopping) <= cost(&passing) || passing.len() > MOST_TESTS)
        {
            return Self { tests: stopping, marks_passed: false };
        }
        passing.sort_by_cached_key(|test| {
            Reverse((b' '..=b'~').filter(|&byte| test.marks(byte)).count())
        });
        passing.truncate(MOST_TESTS);
        Self { tests: passing, marks_passed: true }
    }

    pub(crate) fn passes(&self, byte: u8) -> bool {
        self.tests.iter().any(|test| test.marks(byte)) == self.marks_passed
    }
}

/// Tests that together mark exactly `set`.
fn cover(set: &[bool; 256]) -> Vec<ByteTest> {
    let plain = ranges(|byte| set[usize::from(byte)], false);
    let mut folded = ranges(
        |byte| byte & 0xE0 == 0x60 && set[usize::from(byte)] && set[usize::from(byte - 0x20)],
        true,
    );
    let is_needed = |range: &&ByteTest| {
        (range.low..=range.high).any(|byte| !folded.iter().any(|test| test.marks(byte)))
    };
    let rest: Vec<ByteTest> = plain.iter().filter(is_needed).copied().collect();
    folded.extend(rest);
    if folded.len() < plain.len() { folded } else { plain }
}

fn ranges(holds: impl Fn(u8) -> bool, caseless: bool) -> Vec<ByteTest> {
    let bytes: Vec<u8> = (0..=u8::MAX).filter(|&byte| holds(byte)).collect();
    let stretches = bytes.chunk_by(|&byte, &next| byte + 1 == next);
    stretches
        .map(|stretch| ByteTest { low: stretch[0], high: stretch[stretch.len() - 1], caseless })
        .collect()
}
