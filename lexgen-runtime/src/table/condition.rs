//! Answers the questions of test states: anchors, word boundaries and lookahead.

use super::driver::{Input, Progress, Scan};
use super::format::{DEAD, Tables};

/// A question about a place in the text.
pub enum Condition {
    /// An assertion's truth table: a byte for each `Neighbour` before, a bit for each after.
    Look(u64),
    /// Whether the automaton that starts in this state accepts a prefix of what follows.
    Lookahead(usize),
}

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

/// The type of [`Tables::judge`].
pub(super) type Judge = fn(&Tables, usize, &Input, usize) -> Option<bool>;

impl Tables {
    /// The answer at offset `at`, unless it depends on text that has not arrived.
    #[inline(always)]
    pub(crate) fn test(&self, condition: usize, input: &Input, at: usize) -> Option<bool> {
        self.judge?(self, condition, input, at)
    }

    /// Like `test`, but an assertion between two ASCII characters is answered in place.
    #[inline(always)]
    pub(crate) fn test_inline(&self, condition: usize, input: &Input, at: usize) -> Option<bool> {
        if let Some(&Condition::Look(truth)) = self.conditions.get(condition)
            && let Some(&[before @ 0..0x80, after @ 0..0x80, ..]) =
                input.text.get(at.wrapping_sub(1)..)
        {
            let bit = 8 * ASCII[before as usize] as u8 + ASCII[after as usize] as u8;
            return Some(truth >> bit & 1 != 0);
        }
        self.test(condition, input, at)
    }

    /// Works out the answer of `test`.
    #[inline(never)]
    pub fn judge(&self, condition: usize, input: &Input, at: usize) -> Option<bool> {
        match *self.conditions.get(condition)? {
            Condition::Lookahead(start) => {
                let mut scan = Scan::new(start, at);
                (scan.run(self, input) == Progress::Decided).then_some(scan.accepted.state != DEAD)
            }
            Condition::Look(truth) => {
                let (before, after) = input.text.split_at_checked(at)?;
                let holds_for = (truth >> (8 * self.last_of(before) as u8)) as u8;
                let possible = self.first_of(after, input.partial);
                let agreed = holds_for & possible == 0 || holds_for & possible == possible;
                agreed.then_some(holds_for & possible != 0)
            }
        }
    }

    fn last_of(&self, text: &[u8]) -> Neighbour {
        match *text {
            [] => Neighbour::Edge,
            [.., byte @ 0..0x80] => self.neighbour(byte.into()),
            _ => {
                let chunk = text[text.len().saturating_sub(4)..].utf8_chunks().last();
                let whole = chunk.filter(|chunk| chunk.invalid().is_empty());
                whole
                    .and_then(|chunk| chunk.valid().chars().next_back())
                    .map_or(Neighbour::Invalid, |c| self.neighbour(c))
            }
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
                    None if partial
                        && str::from_utf8(head).is_err_and(|cut| cut.error_len().is_none()) =>
                    {
                        return BEYOND_ASCII;
                    }
                    None => Neighbour::Invalid,
                }
            }
        };
        1 << neighbour as u8
    }

    #[inline]
    fn neighbour(&self, c: char) -> Neighbour {
        let edges_passed = || {
            self.word_edges
                .as_chunks()
                .0
                .partition_point(|&edge| u32::from_le_bytes(edge) <= c.into())
        };
        match c {
            ..'\u{80}' => ASCII[c as usize],
            _ if edges_passed() % 2 == 1 => Neighbour::UnicodeWord,
            _ => Neighbour::Other,
        }
    }
}
