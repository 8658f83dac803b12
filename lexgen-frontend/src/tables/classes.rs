//! The map from symbols to columns: one array for ASCII or bytes, and a trie for the rest.

use lexgen_automata::{Alphabet, QuickMap, Unit};

const LEAF: usize = 16;
const MIDDLE: usize = 32;
/// The characters below this take at most two bytes. Most alphabets are among them.
const TWO_BYTES: u32 = 0x800;

pub(super) struct Classes {
    /// Each fits a byte, because columns are numbered by their lowest symbols.
    pub(super) low: Vec<usize>,
    /// The columns of the first [`TWO_BYTES`] characters, or none.
    pub(super) direct: Vec<usize>,
    pub(super) top: Vec<usize>,
    pub(super) middle: Vec<usize>,
    pub(super) leaves: Vec<usize>,
    /// The column of every character past the end of `top`.
    pub(super) rest: usize,
}

impl Classes {
    pub(super) fn new(alphabet: &Alphabet, columns: &[usize], small: bool) -> Self {
        let low_count = if alphabet.unit() == Unit::Char { 0x80 } else { 0x100 };
        let first = |count| (0..count).map(|it| columns[alphabet.class_of(it).index()]).collect();
        let low = first(low_count);

        // Where each stretch of characters of one column begins.
        let mut stretches: Vec<(usize, usize)> = Vec::new();
        if alphabet.unit() == Unit::Char {
            stretches.push((0x80, columns[alphabet.class_of(0x80).index()]));
            for (start, class) in alphabet.intervals() {
                if start > 0x80 && columns[class.index()] != stretches[stretches.len() - 1].1 {
                    stretches.push((start as usize, columns[class.index()]));
                }
            }
        }
        let (last_start, rest) = stretches.last().copied().unwrap_or_default();
        let covered = if stretches.len() > 1 { last_start } else { 0 };

        // A few odd characters, such as the blanks of `\s`, do not earn a table of their own.
        let has_letters = stretches.get(16).is_some_and(|stretch| stretch.0 < TWO_BYTES as usize);
        let is_direct = has_letters && !small && columns.iter().all(|&column| column <= 0xFF);
        let direct = if is_direct { first(TWO_BYTES) } else { Vec::new() };

        let mut trie = Trie {
            stretches: &stretches,
            current: 0,
            middle: Blocks::default(),
            leaves: Blocks::default(),
        };
        let top =
            (0..covered).step_by(LEAF * MIDDLE).map(|first| trie.middle_block(first)).collect();
        Self { low, direct, top, middle: trie.middle.cells, leaves: trie.leaves.cells, rest }
    }
}

/// Builds the trie's blocks, in ascending order of characters.
struct Trie<'s> {
    stretches: &'s [(usize, usize)],
    current: usize,
    middle: Blocks,
    leaves: Blocks,
}

impl Trie<'_> {
    fn middle_block(&mut self, first: usize) -> usize {
        // Most of Unicode is in long stretches, which need no look at each character.
        let column = self.column(first);
        let block = match self.stretches.get(self.current + 1) {
            Some(next) if next.0 < first + LEAF * MIDDLE => {
                (0..MIDDLE).map(|leaf| self.leaf(first + leaf * LEAF)).collect()
            }
            _ => vec![self.leaves.number(vec![column; LEAF]); MIDDLE],
        };
        self.middle.number(block)
    }

    fn leaf(&mut self, first: usize) -> usize {
        let block = (first..first + LEAF).map(|c| self.column(c)).collect();
        self.leaves.number(block)
    }

    fn column(&mut self, c: usize) -> usize {
        while self.current + 1 < self.stretches.len() && self.stretches[self.current + 1].0 <= c {
            self.current += 1;
        }
        self.stretches[self.current].1
    }
}

/// Blocks of one length, each stored once.
#[derive(Default)]
struct Blocks {
    cells: Vec<usize>,
    numbers: QuickMap<Vec<usize>, usize>,
}

impl Blocks {
    fn number(&mut self, block: Vec<usize>) -> usize {
        *self.numbers.get_or_insert(block.clone(), || {
            self.cells.extend_from_slice(&block);
            self.cells.len() / block.len() - 1
        })
    }
}
