//! Answers the questions of test states: anchors, word boundaries and lookahead.
//!
//! An assertion is a truth table over its two neighbours. For `\b` between `a` and `-`, the driver
//! reads the row of `AsciiWord` and the column of `Other`. At the end of a partial text any column
//! is possible, so there is an answer only if they all agree.

use core::str;

use super::driver::{Progress, Scan};
use super::input::{Behind, Input};
use super::polyfill::as_chunks;
use super::tables::{Condition, DEAD, Tables};

/// What stands on one side of a place. The automata library numbers these in the same order.
#[derive(Clone, Copy)]
enum Neighbour {
    Edge,
    LineFeed,
    CarriageReturn,
    AsciiWord,
    UnicodeWord,
    Other,
    Invalid,
}

/// A text that ends in each neighbour.
pub(super) const NEIGHBOURS: [&[u8]; 7] = [b"", b"\n", b"\r", b"_", "é".as_bytes(), b"-", b"\xFF"];

/// The neighbour that each ASCII character is.
static ASCII: [Neighbour; 128] = {
    let (mut neighbours, mut byte) = ([Neighbour::Other; 128], 0_u8);
    while byte < 128 {
        neighbours[byte as usize] = match byte {
            b'\n' => Neighbour::LineFeed,
            b'\r' => Neighbour::CarriageReturn,
            b'0'..=b'9' | b'A'..=b'Z' | b'_' | b'a'..=b'z' => Neighbour::AsciiWord,
            _ => Neighbour::Other,
        };
        byte += 1;
    }
    neighbours
};

const ANY_NEIGHBOUR: u8 = 0x7F;
const BEYOND_ASCII: u8 =
    1 << Neighbour::UnicodeWord as u8 | 1 << Neighbour::Other as u8 | 1 << Neighbour::Invalid as u8;

impl Tables {
    /// The answer to an assertion between two ASCII characters, which needs no call.
    #[inline(always)]
    pub(crate) fn test_ascii(&self, condition: usize, input: &Input, at: usize) -> Option<bool> {
        match (self.conditions.get(condition)?, input.text.get(at.wrapping_sub(1)..)?) {
            (Condition::Look(truth), &[before @ 0..0x80, after @ 0..0x80, ..])
                if at != input.seam =>
            {
                let bit = 8 * ASCII[before as usize] as u8 + ASCII[after as usize] as u8;
                Some(truth >> bit & 1 != 0)
            }
            _ => None,
        }
    }

    /// Works out the answer of `test`.
    #[inline(never)]
    pub fn judge(&self, condition: usize, input: &Input, at: usize) -> Option<bool> {
        match *self.conditions.get(condition)? {
            Condition::Lookahead(start) => {
                let mut scan = Scan::new(start, at);
                (scan.run(self, input) == Progress::Decided).then_some(scan.accepted.state != DEAD)
            }
            Condition::Look(truth) => self.holds(truth, input, at),
        }
    }

    /// The answer of an assertion at offset `at`, unless it depends on text that has not arrived.
    pub(crate) fn holds(&self, truth: u64, input: &Input, at: usize) -> Option<bool> {
        let before = self.last_of(last_bytes(input, at, &mut [0; 4]));
        let holds_for = (truth >> (8 * before as u8)) as u8;
        let possible = self.first_of(input.text.get(at..)?, input.partial);
        let agreed = holds_for & possible == 0 || holds_for & possible == possible;
        agreed.then_some(holds_for & possible != 0)
    }

    /// What stands before offset `at`. Texts that no assertion tells apart get the same answer.
    #[inline]
    pub(crate) fn behind(&self, input: &Input, at: usize) -> Behind {
        if at == input.seam && input.behind == Behind::Start {
            return Behind::Start;
        }
        let are_alike = |one: usize, other: usize| {
            self.conditions.iter().all(|condition| match *condition {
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
        if sees_characters && is_unfinished(invalid) {
            return Behind::like(invalid);
        }
        let neighbour = self.last_of(last) as usize;
        let first = (0..neighbour).find(|&other| are_alike(other, neighbour)).unwrap_or(neighbour);
        Behind::like(NEIGHBOURS[first])
    }

    fn last_of(&self, text: &[u8]) -> Neighbour {
        match *text {
            [] => Neighbour::Edge,
            [.., byte @ 0..0x80] => self.neighbour(byte.into()),
            _ => (text.utf8_chunks().last())
                .filter(|chunk| chunk.invalid().is_empty())
                .and_then(|chunk| chunk.valid().chars().next_back())
                .map_or(Neighbour::Invalid, |c| self.neighbour(c)),
        }
    }

    /// A bit for each neighbour that `text` may turn out to begin with.
    fn first_of(&self, text: &[u8], partial: bool) -> u8 {
        let neighbour = match *text {
            [] if partial => return ANY_NEIGHBOUR,
            [] => Neighbour::Edge,
            [byte @ 0..0x80, ..] => self.neighbour(byte.into()),
            _ => {
                let head = &text[..text.len().min(4)];
                match head.utf8_chunks().next().and_then(|chunk| chunk.valid().chars().next()) {
                    Some(c) => self.neighbour(c),
                    None if partial && is_unfinished(head) => return BEYOND_ASCII,
                    None => Neighbour::Invalid,
                }
            }
        };
        1 << neighbour as u8
    }

    #[inline]
    fn neighbour(&self, c: char) -> Neighbour {
        let is_passed = |&edge: &[u8; 4]| u32::from_le_bytes(edge) <= c.into();
        match c {
            ..'\u{80}' => ASCII[c as usize],
            _ if as_chunks(self.word_edges).partition_point(is_passed) % 2 == 1 => {
                Neighbour::UnicodeWord
            }
            _ => Neighbour::Other,
        }
    }
}

/// The up to four bytes before offset `at`, which may lie on both sides of the seam.
fn last_bytes<'b>(input: &Input, at: usize, buffer: &'b mut [u8; 4]) -> &'b [u8] {
    let own = input.text.get(input.seam..at).unwrap_or_default();
    let backwards = input.behind.text().iter().chain(own).rev();
    let len = buffer.iter_mut().rev().zip(backwards).map(|(slot, &byte)| *slot = byte).count();
    &buffer[4 - len..]
}

/// Whether more bytes could make a character of these.
fn is_unfinished(bytes: &[u8]) -> bool {
    str::from_utf8(bytes).is_err_and(|error| error.error_len().is_none())
}
