//! The tables as bytes, field for field as the runtime holds them.

use super::classes::Classes;

/// The fields of the runtime's `Tables` and of its `ClassTrie`.
pub struct Arrays {
    /// Whether the symbols are characters, not bytes.
    pub utf8: bool,
    /// The class of each ASCII character, or of each byte.
    pub low_classes: Vec<u8>,
    /// The classes of the other characters.
    pub high_classes: ClassTrie,
    /// The start state of each mode.
    pub starts: Records,
    /// Three cells for each state.
    pub states: Records,
    /// CHECK and NEXT, in pairs.
    pub entries: Records,
    /// What the test states ask.
    pub conditions: Vec<Question>,
    /// Where each range of word characters starts and ends, if an assertion needs to know.
    pub word_edges: Vec<u8>,
    /// A symbol of each kind that the look-behinds tell apart.
    pub samples: Vec<Vec<u8>>,
}

/// The map from characters beyond ASCII to classes.
pub struct ClassTrie {
    /// The classes of the characters of at most two bytes, or none.
    pub direct: Vec<u8>,
    /// The first level.
    pub top: Records,
    /// The second level.
    pub middle: Records,
    /// The last level, if every class fits a byte.
    pub leaves: Vec<u8>,
    /// The last level otherwise.
    pub large_leaves: Records,
    /// The class of every character past the end of `top`.
    pub rest: usize,
}

/// Little-endian cells of the least width that holds them all.
pub enum Records {
    /// Two bytes each.
    Narrow(Vec<u8>),
    /// Four bytes each.
    Wide(Vec<u8>),
}

/// A condition, as the runtime decides it.
pub enum Question {
    /// An assertion, by its truth table.
    Look(u64),
    /// A lookahead, by the state in which its automaton starts.
    Lookahead(usize),
    /// A look-behind, by where the ranges of its set start and end.
    Lookbehind(Vec<u8>),
}

impl ClassTrie {
    pub(super) fn new(Classes { direct, top, middle, leaves, rest, .. }: &Classes) -> Self {
        let is_small = leaves.iter().all(|&class| class <= 0xFF);
        let (small, large) = leaves.split_at(if is_small { leaves.len() } else { 0 });
        Self {
            direct: little_endian(direct, 1),
            top: Records::new(top),
            middle: Records::new(middle),
            leaves: little_endian(small, 1),
            large_leaves: Records::new(large),
            rest: *rest,
        }
    }
}

impl Records {
    pub(super) fn new(cells: &[usize]) -> Self {
        if cells.iter().any(|&cell| cell > 0xFFFF) {
            Self::Wide(little_endian(cells, 4))
        } else {
            Self::Narrow(little_endian(cells, 2))
        }
    }
}

/// The bytes of `cells`, `width` for each.
pub fn little_endian(cells: &[usize], width: usize) -> Vec<u8> {
    let (mut bytes, mut index) = (vec![0; cells.len() * width].into_boxed_slice(), 0);
    while index < bytes.len() {
        bytes[index] = (cells[index / width] >> (index % width * 8)) as u8;
        index += 1;
    }
    bytes.into_vec()
}
