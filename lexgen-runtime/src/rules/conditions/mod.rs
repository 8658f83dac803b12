//! Answers the questions of test states: anchors, word boundaries, lookahead and look-behind.
//!
//! An assertion is a truth table over its two neighbours. For `\b` between `a` and `-`, the answer
//! is in the row of `AsciiWord` and the column of `Other`. At the end of a partial text any column
//! is possible, so there is an answer only if they all agree.

mod neighbour;
#[cfg(test)]
mod tests;

use self::neighbour::{
    ASCII, NEIGHBOURS, Neighbour, WordEdges, ends_in, is_unfinished, last_bytes,
};
use crate::dfa::input::{Behind, Input, NeedMore};
use crate::dfa::scan::{Goal, Scan};
use crate::dfa::tables::{Tables, Tests};

/// The questions that the test states of one automaton ask.
pub struct Conditions {
    /// Each, by its number.
    pub list: &'static [Condition],
    /// Where word characters begin and end beyond ASCII, four bytes each, if an assertion cares.
    pub word_edges: &'static [u8],
    /// A symbol of each kind that the look-behinds tell apart.
    pub samples: &'static [&'static [u8]],
}

/// A question about a place in the text.
pub enum Condition {
    /// An assertion's truth table: a byte for each neighbour before, a bit for each after.
    Look(u64),
    /// Whether the automaton that starts in this state accepts a prefix of what follows.
    Lookahead(usize),
    /// Whether the symbol before is in a set.
    Lookbehind {
        /// Whether symbols are characters, not bytes.
        utf8: bool,
        /// Where the set's ranges begin and end, four bytes each.
        edges: &'static [u8],
    },
}

/// Whether `(?m)^` holds at offset `at`.
#[inline(always)]
pub(crate) fn begins_line(input: &Input, at: usize) -> bool {
    match input.rest(at.wrapping_sub(1)) {
        [byte, ..] if at > input.resumed_at => *byte == b'\n',
        _ => matches!(last_bytes(input, at, &mut [0; 4]), [] | [.., b'\n']),
    }
}

/// The answer of an assertion between two ASCII characters, which needs no call.
#[inline(always)]
pub(crate) fn holds_in_ascii(truth: u64, input: &Input, at: usize) -> Option<bool> {
    let &[before @ 0..0x80, after @ 0..0x80, ..] = input.rest(at.wrapping_sub(1)) else {
        return None;
    };
    let bit = 8 * ASCII[before as usize] as u8 + ASCII[after as usize] as u8;
    (at != input.resumed_at).then_some(truth >> bit & 1 != 0)
}

impl Tests for Conditions {
    fn holds(
        &self,
        condition: usize,
        tables: &Tables,
        input: &Input,
        at: usize,
    ) -> Result<bool, NeedMore> {
        match self.list.get(condition) {
            None => Ok(false),
            Some(&Condition::Lookahead(start)) => {
                let mut scan = Scan::new(Goal::LongestMatch, start, at);
                scan.run(tables, input).map(|()| scan.action.is_some())
            }
            Some(&Condition::Lookbehind { utf8, edges }) => {
                Ok(ends_in(edges, utf8, last_bytes(input, at, &mut [0; 4])))
            }
            Some(&Condition::Look(truth)) => {
                let words = WordEdges(self.word_edges);
                let before = words.last_of(last_bytes(input, at, &mut [0; 4]));
                let possible = words.first_of(input.rest(at), input.ends_at(at).is_err());
                match (truth >> (8 * before as u8)) as u8 & possible {
                    0 => Ok(false),
                    holding => (holding == possible).then_some(true).ok_or(NeedMore),
                }
            }
        }
    }

    fn behind(&self, input: &Input, at: usize) -> Behind {
        let words = WordEdges(self.word_edges);
        let are_alike = |one: &[u8], other: &[u8]| {
            let row = |truth: u64, text| (truth >> (8 * words.last_of(text) as u8)) as u8;
            self.list.iter().all(|condition| match *condition {
                Condition::Look(truth) => row(truth, one) == row(truth, other),
                Condition::Lookahead(_) => true,
                Condition::Lookbehind { utf8, edges } => {
                    ends_in(edges, utf8, one) == ends_in(edges, utf8, other)
                }
            })
        };
        let buffer = &mut [0; 4];
        let last = last_bytes(input, at, buffer);
        // A lexer of bytes may stop inside a character, which the text ahead then completes.
        let invalid = last.utf8_chunks().last().map_or(&[][..], |chunk| chunk.invalid());
        let tells_from_invalid = |whole: Neighbour| {
            let differs = |truth: u64| {
                (truth >> (8 * whole as u8) ^ truth >> (8 * Neighbour::Invalid as u8)) as u8 != 0
            };
            self.list
                .iter()
                .any(|condition| matches!(*condition, Condition::Look(truth) if differs(truth)))
        };
        let text = if is_unfinished(invalid)
            && [Neighbour::UnicodeWord, Neighbour::Other].into_iter().any(tells_from_invalid)
        {
            invalid
        } else {
            NEIGHBOURS
                .iter()
                .chain(self.samples)
                .copied()
                .find(|sample| are_alike(sample, last))
                .unwrap_or(last)
        };
        Behind::Like(text.len() as u8, [0, 1, 2, 3].map(|at| text.get(at).copied().unwrap_or(0)))
    }

    fn lookahead(&self, condition: usize) -> Option<usize> {
        if let &Condition::Lookahead(start) = self.list.get(condition)? {
            Some(start)
        } else {
            None
        }
    }
}
