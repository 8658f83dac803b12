//! The layout of the tables. The derive writes it, and this file alone reads it.
//!
//! They are the textbook's DEFAULT, BASE, NEXT and CHECK. To leave state 5 on class 2, look at entry
//! `BASE[5] + 2`. If its CHECK is 5, its NEXT is the answer; if not, ask the state `DEFAULT[5]`.

use super::input::Input;
use super::polyfill::cold_path;
use super::records::Records;
use super::search::{Memo, Search};

/// The state from which nothing is accepted.
pub(crate) const DEAD: usize = 0;

/// A lexer's minimal DFA.
pub struct Tables {
    /// Whether the text is read a character at a time.
    pub utf8: bool,
    /// The class of each ASCII character, or of each byte.
    pub low_classes: &'static [u8],
    /// The classes of the other characters.
    pub high_classes: ClassTrie,
    /// The start state of each mode.
    pub starts: Records<1>,
    /// Three cells for each state: what it does, BASE and DEFAULT. See `StateKind`.
    pub states: Records<3>,
    /// Two cells for each entry: CHECK and NEXT.
    pub entries: Records<2>,
    /// The questions that test states ask.
    pub conditions: &'static [Condition],
    /// What answers them. It is named only where there are some, so that the linker can drop it.
    pub judge: Option<Judge>,
    /// Where word characters begin and end beyond ASCII, four bytes each, if a condition cares.
    pub word_edges: &'static [u8],
    /// States from 1 up to this can begin a long scan that fails, so the guard tracks them.
    pub tracked: usize,
    /// What becomes of text that no rule matches, in a lexer with `other` or `recover`.
    pub gaps: Option<&'static Gaps>,
}

/// The part of the tables for `other` and `recover`.
pub struct Gaps {
    /// The `other` of each mode.
    pub others: &'static [Option<Other>],
    /// Whether errors are joined and mended.
    pub recovers: bool,
    /// For each state inside a string or comment, the state in which it goes on after a bad symbol.
    pub homes: Records<1>,
    /// States from 1 up to this can be on a long walk that fails, so the memo tracks them.
    pub tracked: usize,
    /// [`Tables::search`]. It is named here so that the linker can drop it from other programs.
    pub search: Searcher,
}

/// What takes the text between the matches of a mode.
#[derive(Clone, Copy)]
pub struct Other {
    /// Its action.
    pub action: u32,
    /// A shortcut from an offset, over symbols at which no match can begin.
    pub skip: Option<Skipper>,
}

type Searcher = fn(&Tables, &mut Search, &Input, &mut Memo) -> Option<(u32, usize)>;
type Skipper = fn(&[u8], usize) -> usize;

/// A question about a place in the text.
pub enum Condition {
    /// An assertion's truth table: a byte for each neighbour before, a bit for each after.
    Look(u64),
    /// Whether the automaton that starts in this state accepts a prefix of what follows.
    Lookahead(usize),
}

type Judge = fn(&Tables, usize, &Input, usize) -> Option<bool>;

/// The classes of the characters beyond ASCII, in three levels that share equal blocks.
pub struct ClassTrie {
    /// A shortcut for the characters of up to two bytes, where it pays: the class of each.
    pub direct: &'static [u8],
    /// For each 512 characters, a cell with the number of a middle block.
    pub top: Records<1>,
    /// Blocks of 32 cells, each the number of a leaf.
    pub middle: Records<1>,
    /// Blocks of 16 classes, if each fits a byte.
    pub leaves: &'static [u8],
    /// The same, if one does not.
    pub large_leaves: Records<1>,
    /// The class of every character past the end of `top`.
    pub rest: usize,
}

/// What a state does. In its first cell, bit 0 marks a test and bit 1 a state that leads nowhere.
/// The other bits hold the condition, or one more than the action. A test keeps its two branches
/// in place of BASE and DEFAULT.
pub(crate) enum StateKind {
    Read { action: Option<u32>, is_final: bool, row: Row },
    Test { condition: usize, yes: usize, no: usize },
}

/// Where a state's transitions are.
#[derive(Clone, Copy)]
pub(crate) struct Row {
    state: usize,
    base: usize,
    default: usize,
}

impl Tables {
    /// The tables of a lexer without rules.
    pub const EMPTY: Self = Self {
        utf8: false,
        low_classes: &[],
        high_classes: ClassTrie {
            direct: &[],
            top: Records::EMPTY,
            middle: Records::EMPTY,
            leaves: &[],
            large_leaves: Records::EMPTY,
            rest: 0,
        },
        starts: Records::EMPTY,
        states: Records::EMPTY,
        entries: Records::EMPTY,
        conditions: &[],
        judge: None,
        word_edges: &[],
        tracked: 0,
        gaps: None,
    };

    #[inline(always)]
    pub(crate) fn start(&self, mode: usize) -> usize {
        self.starts.get(mode)[0]
    }

    #[inline(always)]
    pub(crate) fn other(&self, mode: usize) -> Option<Other> {
        *self.gaps?.others.get(mode)?
    }

    #[inline(always)]
    pub(crate) fn kind(&self, state: usize) -> StateKind {
        match self.states.get(state) {
            [what, yes, no] if self.judge.is_some() && what & 1 != 0 => {
                StateKind::Test { condition: what >> 2, yes, no }
            }
            [what, base, default] => StateKind::Read {
                action: if what >> 2 == 0 { None } else { Some((what >> 2) as u32 - 1) },
                is_final: what & 2 != 0,
                row: Row { state, base, default },
            },
        }
    }

    /// The answer to a condition at offset `at`, unless it depends on text that has not arrived.
    #[inline(always)]
    pub(crate) fn test(&self, condition: usize, input: &Input, at: usize) -> Option<bool> {
        self.judge?(self, condition, input, at)
    }

    /// The textbook's nextState. A default row has no default of its own.
    #[inline(always)]
    pub(crate) fn next(&self, row: Row, class: usize) -> usize {
        let [check, next] = self.entries.get(row.base.wrapping_add(class));
        if check == row.state {
            return next;
        }
        if row.default == DEAD {
            return DEAD;
        }
        let [_, base, _] = self.states.get(row.default);
        let [check, next] = self.entries.get(base.wrapping_add(class));
        if check == row.default { next } else { DEAD }
    }

    /// The class and the length of the symbol at offset `at`, unless the text ends there.
    #[inline(always)]
    pub(crate) fn symbol(&self, text: &[u8], at: usize) -> Option<(usize, usize)> {
        if at >= text.len() {
            return None;
        }
        let first = text[at] as usize;
        if first < self.low_classes.len() {
            return Some((self.low_classes[first] as usize, 1));
        }
        cold_path();
        if self.high_classes.top.len() > 0 {
            return self.outlined_high_symbol(text, at);
        }
        // All such characters are alike, so only the length is needed.
        let len = text[at].leading_ones() as usize;
        (len > 1 && len <= text.len() - at).then_some((self.high_classes.rest, len))
    }

    /// Like [`symbol`](Self::symbol), if what stands at `at` is a character beyond ASCII.
    #[inline(always)]
    pub(crate) fn high_symbol(&self, text: &[u8], at: usize) -> Option<(usize, usize)> {
        let bits = |byte: u8, mask: u8| (byte & mask) as usize;
        let rest = |byte: u8| bits(byte, 0x3F);
        // Each length has its own look-up, which is then reached by a predicted branch.
        Some(match *text.get(at..)? {
            [0..0x80, ..] => return None,
            [a @ 0..0xE0, b, ..] => (self.high_classes.class(bits(a, 0x1F) << 6 | rest(b)), 2),
            [a @ 0..0xF0, b, c, ..] => {
                (self.high_classes.class(bits(a, 0x0F) << 12 | rest(b) << 6 | rest(c)), 3)
            }
            [a, b, c, d, ..] => (
                self.high_classes
                    .class(bits(a, 0x07) << 18 | rest(b) << 12 | rest(c) << 6 | rest(d)),
                4,
            ),
            _ => return None,
        })
    }

    /// The classes of the symbols whose first byte is `byte`.
    #[cfg(feature = "std")]
    #[inline]
    pub(crate) fn classes_begun_by(&self, byte: u8) -> std::vec::Vec<usize> {
        let (bits, shift, least) = match usize::from(byte) {
            low if low < self.low_classes.len() => return std::vec![self.low_classes[low].into()],
            first @ 0xC2..0xE0 => (first & 0x1F, 6, 0x80),
            first @ 0xE0..0xF0 => (first & 0x0F, 12, 0x800),
            first @ 0xF0..0xF5 => (first & 0x07, 18, 0x1_0000),
            _ => return std::vec::Vec::new(),
        };
        self.high_classes.classes((bits << shift).max(least)..(bits + 1) << shift)
    }

    /// Out of line, to leave the driver's loop small.
    #[inline(never)]
    fn outlined_high_symbol(&self, text: &[u8], at: usize) -> Option<(usize, usize)> {
        self.high_symbol(text, at)
    }
}

impl ClassTrie {
    /// The classes of the characters in `range`, each once. It is whole leaves.
    #[cfg(feature = "std")]
    #[inline]
    fn classes(&self, range: core::ops::Range<usize>) -> std::vec::Vec<usize> {
        let (mut classes, mut last_leaf) = (std::vec::Vec::new(), None);
        // One leaf past the top stands for all the rest.
        let end = range.end.min(range.start.max(self.top.len() << 9) + 16);
        for first in (range.start..end).step_by(16) {
            let leaf = (first >> 9 < self.top.len()).then(|| self.leaf(first));
            if leaf.is_none() || core::mem::replace(&mut last_leaf, leaf) != leaf {
                for class in (first..first + 16).map(|c| self.class(c)) {
                    if !classes.contains(&class) {
                        classes.push(class);
                    }
                }
            }
        }
        classes
    }

    #[inline(always)]
    fn leaf(&self, c: usize) -> usize {
        let [middle] = self.top.get(c >> 9);
        self.middle.get(middle << 5 | c >> 4 & 31)[0]
    }

    #[inline(always)]
    fn class(&self, c: usize) -> usize {
        if c < self.direct.len() {
            return self.direct[c] as usize;
        }
        if c >> 9 >= self.top.len() {
            return self.rest;
        }
        let index = self.leaf(c) << 4 | c & 15;
        if index < self.leaves.len() {
            self.leaves[index] as usize
        } else {
            self.large_leaves.get(index)[0]
        }
    }
}
