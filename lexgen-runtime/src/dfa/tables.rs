//! The layout of the tables. The derive writes it, and this file alone reads it.
//!
//! They are the textbook's DEFAULT, BASE, NEXT and CHECK. To leave state 5 on class 2, look at entry
//! `BASE[5] + 2`. If its CHECK is 5, its NEXT is the answer; if not, ask the state `DEFAULT[5]`.

use core::panic::RefUnwindSafe;

use super::class_trie::ClassTrie;
use super::input::{Behind, Input, NeedMore};
use super::polyfill::cold_path;
use super::records::Records;

/// The state from which nothing is accepted.
pub(crate) const DEAD: usize = 0;

/// A minimal DFA.
pub struct Tables {
    /// Whether the text is read a character at a time.
    pub utf8: bool,
    /// The class of each ASCII character, or of each byte.
    pub low_classes: &'static [u8],
    /// The classes of the other characters.
    pub high_classes: ClassTrie,
    /// The start states.
    pub starts: Records<1>,
    /// Three cells for each state: what it does, BASE and DEFAULT. See `StateKind`.
    pub states: Records<3>,
    /// Two cells for each entry: CHECK and NEXT.
    pub entries: Records<2>,
    /// What answers the test states, if there are any.
    pub tests: Option<&'static dyn Tests>,
    /// States from 1 up to this can be on a long scan that fails, so the guard tracks them.
    pub tracked: usize,
}

/// The numbered conditions that test states ask about their place, such as `\b` or a lookahead.
pub trait Tests: Sync + RefUnwindSafe {
    /// Whether `condition` holds at offset `at`.
    fn holds(
        &self,
        condition: usize,
        tables: &Tables,
        input: &Input,
        at: usize,
    ) -> Result<bool, NeedMore>;

    /// What stands before offset `at`. Texts that no condition tells apart get the same answer.
    fn behind(&self, input: &Input, at: usize) -> Behind;

    /// The state from which `condition` scans the text ahead, if it is a lookahead.
    fn lookahead(&self, condition: usize) -> Option<usize>;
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
        high_classes: ClassTrie::EMPTY,
        starts: Records::EMPTY,
        states: Records::EMPTY,
        entries: Records::EMPTY,
        tests: None,
        tracked: 0,
    };

    /// The start state of that number.
    #[inline(always)]
    pub(crate) fn start(&self, number: usize) -> usize {
        self.starts.get(number)[0]
    }

    #[inline(always)]
    pub(crate) fn kind(&self, state: usize) -> StateKind {
        match self.states.get(state) {
            [what, yes, no] if self.tests.is_some() && what & 1 != 0 => {
                StateKind::Test { condition: what >> 2, yes, no }
            }
            [what, base, default] => StateKind::Read {
                action: if what >> 2 == 0 { None } else { Some((what >> 2) as u32 - 1) },
                is_final: what & 2 != 0,
                row: Row { state, base, default },
            },
        }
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
    pub(crate) fn symbol(&self, input: &Input, at: usize) -> Option<(usize, usize)> {
        let (text, at) = (input.text, at.wrapping_sub(input.origin));
        if at >= text.len() {
            return None;
        }
        let first = text[at] as usize;
        if first < self.low_classes.len() {
            return Some((self.low_classes[first] as usize, 1));
        }
        cold_path();
        if self.high_classes.top.len() > 0 {
            return self.high_classes.first_out_of_line(&text[at..]);
        }
        // All such characters are alike, so only the length is needed.
        let len = text[at].leading_ones() as usize;
        (len > 1 && len <= text.len() - at).then_some((self.high_classes.rest, len))
    }

    /// Whether `condition` holds at offset `at`.
    #[inline(always)]
    pub(crate) fn test(
        &self,
        condition: usize,
        input: &Input,
        at: usize,
    ) -> Result<bool, NeedMore> {
        self.tests.map_or(Ok(false), |tests| tests.holds(condition, self, input, at))
    }

    /// What stands before offset `at`, as far as these tables can tell.
    #[inline]
    pub(crate) fn behind(&self, input: &Input, at: usize) -> Behind {
        if at == input.resumed_at && input.behind == Behind::Start {
            return Behind::Start;
        }
        self.tests.map_or(Behind::NOTHING, |tests| tests.behind(input, at))
    }
}
