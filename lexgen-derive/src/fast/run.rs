//! Describes the bytes that a state loops on as a few vector tests.

use super::node::{Node, NodeId, Step};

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
    /// The bytes that it passes whatever follows them, in order.
    pub(crate) bytes: Vec<u8>,
    /// The tests for those bytes, and for the first of `pair`.
    pub(crate) tests: Vec<ByteTest>,
    /// Whether the tests mark the bytes that the run passes, or else those that stop it.
    pub(crate) marks_passed: bool,
    /// A byte that stops the run only when this other one follows, as `*` does before `/`.
    pub(crate) pair: Option<[u8; 2]>,
}

impl Run {
    /// The run of a node that loops: over all that it loops on, or the most that a few tests find.
    pub(crate) fn new(nodes: &[Node], id: NodeId) -> Option<Self> {
        let (looping, _) = nodes[id.0].arms.iter().find(|arm| arm.1 == Step::Enter(id))?;
        let pair = pair(nodes, id);
        let mut passed = [false; 256];
        let spared = pair.map(|[first, _]| first);
        looping.iter().chain(&spared).for_each(|&byte| passed[usize::from(byte)] = true);
        Some(Self::over(&passed, pair))
    }

    /// A run over the bytes of `passed`, or the most of them that a few tests find.
    pub(super) fn over(passed: &[bool; 256], pair: Option<[u8; 2]>) -> Self {
        let spared = pair.map(|[first, _]| first);
        let (tests, marks_passed) = tests(passed);
        let is_passed = |&byte: &u8| {
            Some(byte) != spared && tests.iter().any(|test| test.marks(byte)) == marks_passed
        };
        Self { bytes: (0..=u8::MAX).filter(is_passed).collect(), tests, marks_passed, pair }
    }

    /// Whether it passes `byte` whatever follows.
    pub(crate) fn passes(&self, byte: u8) -> bool {
        self.bytes.binary_search(&byte).is_ok()
    }

    /// How many bytes to test singly before the first block.
    ///
    /// A run over a handful of bytes, as blanks are, is mostly over at once. One over a few more,
    /// as digits are, is mostly short. Any other is too hard for branches to predict.
    pub(crate) fn probes(&self) -> usize {
        match self.bytes.len() {
            ..8 => 1,
            8..24 => 3,
            _ => 0,
        }
    }
}

/// A byte that leaves node `id`, and the only byte after it for which that makes a difference.
fn pair(nodes: &[Node], id: NodeId) -> Option<[u8; 2]> {
    nodes[id.0].arms.iter().find_map(|arm| {
        let (&[first], &Step::Enter(side)) = (&arm.0[..], &arm.1) else { return None };
        let mut telling = (0..=u8::MAX).filter(|&byte| {
            let step = nodes[side.0].on(byte);
            !matches!(step, Step::Enter(_)) || step != nodes[id.0].on(byte)
        });
        match (telling.next(), telling.next()) {
            (Some(second), None) if side != id => Some([first, second]),
            _ => None,
        }
    })
}

/// The cheaper tests for `passed` or for the other bytes, and whether they are for `passed`.
fn tests(passed: &[bool; 256]) -> (Vec<ByteTest>, bool) {
    let (mut passing, stopping) = (cover(passed), cover(&passed.map(|passes| !passes)));
    let cost = |tests: &[ByteTest]| tests.iter().map(ByteTest::cost).sum::<usize>();
    if stopping.len() <= MOST_TESTS
        && (cost(&stopping) <= cost(&passing) || passing.len() > MOST_TESTS)
    {
        return (stopping, false);
    }
    let printable = |test: ByteTest| (b' '..=b'~').filter(|&byte| test.marks(byte)).count();
    while passing.len() > MOST_TESTS {
        let least = (0..passing.len()).rev().min_by_key(|&index| printable(passing[index]));
        passing.remove(least.unwrap_or(0));
    }
    (passing, true)
}

/// Tests that together mark exactly `set`.
pub(super) fn cover(set: &[bool; 256]) -> Vec<ByteTest> {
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
