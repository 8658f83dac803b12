//! What an assertion can see on each side of its place.

use core::str;

use crate::dfa::input::{Behind, Input};
use crate::dfa::polyfill::as_chunks;

/// What stands on one side of a place. The automata library numbers these in the same order.
#[derive(Clone, Copy)]
pub(super) enum Neighbour {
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
pub(super) static ASCII: [Neighbour; 128] = {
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

/// Where word characters begin and end beyond ASCII, four bytes each.
#[derive(Clone, Copy)]
pub(super) struct WordEdges(pub(super) &'static [u8]);

impl WordEdges {
    /// The neighbour that `text` ends in.
    pub(super) fn last_of(self, text: &[u8]) -> Neighbour {
        match *text {
            [] => Neighbour::Edge,
            [.., byte @ 0..0x80] => self.neighbour(byte.into()),
            _ => last_character(text).map_or(Neighbour::Invalid, |c| self.neighbour(c)),
        }
    }

    /// A bit for each neighbour that `text` may turn out to begin with.
    pub(super) fn first_of(self, text: &[u8], partial: bool) -> u8 {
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
    fn neighbour(self, c: char) -> Neighbour {
        match c {
            ..'\u{80}' => ASCII[c as usize],
            _ if contains(self.0, c.into()) => Neighbour::UnicodeWord,
            _ => Neighbour::Other,
        }
    }
}

/// Whether `symbol` is in the set whose ranges begin and end at `edges`.
#[inline]
fn contains(edges: &[u8], symbol: u32) -> bool {
    as_chunks(edges).partition_point(|&edge| u32::from_le_bytes(edge) <= symbol) % 2 == 1
}

/// Whether the last character of `text`, or without `utf8` its last byte, is in that set.
#[inline]
pub(super) fn ends_in(edges: &[u8], utf8: bool, text: &[u8]) -> bool {
    let last = match *text {
        [.., byte] if byte.is_ascii() || !utf8 => Some(byte.into()),
        _ => last_character(text).map(u32::from),
    };
    last.is_some_and(|symbol| contains(edges, symbol))
}

#[inline]
fn last_character(text: &[u8]) -> Option<char> {
    text.utf8_chunks()
        .last()
        .filter(|chunk| chunk.invalid().is_empty())?
        .valid()
        .chars()
        .next_back()
}

/// The up to four bytes before offset `at`, which may lie on both sides of where lexing was resumed.
pub(super) fn last_bytes<'b>(input: &Input, at: usize, buffer: &'b mut [u8; 4]) -> &'b [u8] {
    let own = input.get(input.resumed_at.max(input.origin)..at).unwrap_or_default();
    let earlier = match &input.behind {
        Behind::Start => &[],
        Behind::Like(len, bytes) => bytes.get(..usize::from(*len)).unwrap_or_default(),
    };
    let backwards = earlier.iter().chain(own).rev();
    let len = buffer.iter_mut().rev().zip(backwards).map(|(slot, &byte)| *slot = byte).count();
    &buffer[4 - len..]
}

/// Whether more bytes could make a character of these.
pub(super) fn is_unfinished(bytes: &[u8]) -> bool {
    str::from_utf8(bytes).is_err_and(|error| error.error_len().is_none())
}
