//! Lines and columns, counted only when asked for, from the place that was asked for last.

use core::fmt;
use core::ops::Range;

use crate::lexer::Lexer;
use crate::lexicon::Lexicon;
use crate::source::{BYTE_ORDER_MARK, Source};
use crate::wide::widest;

/// A line and a column, both from 1. It displays as `line:column`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Location {
    /// The line. LF, CRLF and CR each end one.
    pub line: usize,
    /// The column: in characters, or in bytes under `#[lexer(utf8 = false)]`.
    pub column: usize,
}

impl fmt::Display for Location {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        write!(out, "{}:{}", self.line, self.column)
    }
}

impl<'s, T: Lexicon<'s>> Lexer<'s, T> {
    /// The line and column at which the current lexeme starts.
    ///
    /// A leading byte-order mark takes no column, and both halves of a CRLF have the same one.
    /// The lexer remembers the answer and counts on from there, so asking at every token takes
    /// linear time overall.
    #[inline]
    pub fn location(&mut self) -> Location {
        let (mark, location) = self.cursor.mark.moved(self.cursor.source, self.cursor.start);
        self.cursor.mark = mark;
        location
    }
}

/// An offset whose location is known.
#[derive(Clone, Copy)]
pub(crate) struct Mark {
    pub(crate) offset: usize,
    pub(crate) location: Location,
}

impl Mark {
    pub(crate) const START: Self = Self { offset: 0, location: Location { line: 1, column: 1 } };

    /// A mark for counting on from `offset` of `source`, and the location there.
    #[inline]
    pub(crate) fn moved<S: Source + ?Sized>(self, source: &S, offset: usize) -> (Self, Location) {
        Text { bytes: source.raw(), utf8: S::UTF8 }.move_mark(self, offset)
    }
}

#[derive(Clone, Copy)]
struct Text<'t> {
    bytes: &'t [u8],
    utf8: bool,
}

impl Text<'_> {
    fn move_mark(self, known: Mark, offset: usize) -> (Mark, Location) {
        // In a stream, a CR at the end of the text may yet turn out to be half of a CRLF.
        let settled =
            offset - usize::from(offset == self.bytes.len() && self.bytes.ends_with(b"\r"));
        let mark = Mark { offset: settled, location: self.locate(known, settled) };
        (mark, if settled == offset { mark.location } else { self.locate(mark, offset) })
    }

    fn locate(self, known: Mark, offset: usize) -> Location {
        let Location { line, column } = known.location;
        let forward = known.offset <= offset;
        let between = if forward { known.offset..offset } else { offset..known.offset };
        match self.count(between.clone(), ends_line) {
            0 if forward => Location { line, column: column + self.width(between) },
            0 => Location { line, column: column - self.width(between) },
            lines => {
                let line = if forward { line + lines } else { line - lines };
                Location { line, column: 1 + self.width(self.line_start(offset)..offset) }
            }
        }
    }

    fn line_start(self, offset: usize) -> usize {
        const BLOCK: usize = 32;
        let is_clear = |block: &&[u8]| {
            !block.iter().fold(false, |any, byte| any | matches!(byte, b'\n' | b'\r'))
        };
        let clear = BLOCK * self.bytes[..offset].rchunks_exact(BLOCK).take_while(is_clear).count();
        (0..offset - clear).rfind(|&at| self.test(at, ends_line)).map_or(0, |end| end + 1)
    }

    /// The columns that `range` takes, given that no line ends in it.
    fn width(self, mut range: Range<usize>) -> usize {
        let part = &self.bytes[range.clone()];
        // This can only be the first half of a CRLF.
        range.end -= usize::from(part.ends_with(b"\r"));
        if !self.utf8 {
            return range.len();
        }
        let is_marked = range.start == 0 && part.starts_with(BYTE_ORDER_MARK);
        self.count(range, |byte, _| byte & 0xC0 != 0x80) - usize::from(is_marked)
    }

    /// Whether the byte at `at`, with the one after it, passes `test`.
    #[inline(always)]
    fn test(self, at: usize, test: impl Fn(u8, u8) -> bool) -> bool {
        test(self.bytes[at], self.bytes.get(at + 1).copied().unwrap_or(0))
    }

    /// How many bytes in `range` pass `test`. A stream counts all its text here, so long ranges
    /// are summed in lanes of one byte, which the compiler turns into vector code.
    #[inline(always)]
    fn count(self, range: Range<usize>, test: impl Fn(u8, u8) -> bool + Copy) -> usize {
        const LANES: usize = 128;
        let (mut at, mut count) = (range.start, 0);
        while range.end - at > LANES {
            let rows = ((range.end - at - 1) / LANES).min(u8::MAX.into());
            let (bytes, _) = self.bytes[at..][..rows * LANES].as_chunks::<LANES>();
            let (nexts, _) = self.bytes[at + 1..].as_chunks::<LANES>();
            at += rows * LANES;
            count += widest(
                #[inline(always)]
                || {
                    let mut sums = [0_u8; LANES];
                    for (bytes, nexts) in bytes.iter().zip(nexts) {
                        for lane in 0..LANES {
                            sums[lane] += u8::from(test(bytes[lane], nexts[lane]));
                        }
                    }
                    sums.iter().map(|&sum| u32::from(sum)).sum::<u32>() as usize
                },
            );
        }
        count + (at..range.end).filter(|&at| self.test(at, test)).count()
    }
}

#[inline(always)]
fn ends_line(byte: u8, next: u8) -> bool {
    (byte == b'\n') | (byte == b'\r') & (next != b'\n')
}
