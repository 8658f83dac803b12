//! Answers the questions of test states: anchors, word boundaries and lookahead.
//!
//! An assertion is a truth table over its two neighbours. For `\b` between `a` and `-`, the answer
//! is in the row of `AsciiWord` and the column of `Other`. At the end of a partial text any column
//! is possible, so there is an answer only if they all agree.

mod neighbour;
#[cfg(test)]
mod tests;

use self::neighbour::{ASCII, NEIGHBOURS, Neighbour, WordEdges, is_unfinished, last_bytes};
use crate::dfa::input::{Behind, Input, NeedMore};
use crate::dfa::scan::{Goal, Scan};
use crate::dfa::tables::{Tables, Tests};

/// The questions that the test states of one automaton ask.
pub struct Conditions {
    /// Each, by its number.
    pub list: &'static [Condition],
    /// Where word characters begin and end beyond ASCII, four bytes each, if an assertion cares.
    pub word_edges: &'static [u8],
}

/// A question about a place in the text.
pub enum Condition {
    /// An assertion's truth table: a byte for each neighbour before, a bit for each after.
    Look(u64),
    /// Whether the automaton that starts in this state accepts a prefix of what follows.
    Lookahead(usize),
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
        let are_alike = |one: usize, other: usize| {
            self.list.iter().all(|condition| match *condition {
                Condition::Look(truth) => (truth >> (8 * one) ^ truth >> (8 * other)) as u8 == 0,
                Condition::Lookahead(_) => true,
            })
        };
        let buffer = &mut [0; 4];
        let last = last_bytes(input, at, buffer);
        // A lexer of bytes may stop inside a character, which the text ahead then completes.
        let invalid = last.utf8_chunks().last().map_or(&[][..], |chunk| chunk.invalid());
        let sees_characters = [Neighbour::UnicodeWord, Neighbour::Other]
            .iter()
            .any(|&whole| !are_alike(whole as usize, Neighbour::Invalid as usize));
        let text = if sees_characters && is_unfinished(invalid) {
            invalid
        } else {
            let own = WordEdges(self.word_edges).last_of(last) as usize;
            NEIGHBOURS[(0..own).find(|&other| are_alike(other, own)).unwrap_or(own)]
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
