//! Lines and columns, counted only when asked for, from the place that was asked for last.

use core::fmt;
use core::ops::Range;

use crate::lexer::Lexer;
use crate::lexicon::Lexicon;
use crate::source::Source;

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
        match self.line_ends(between.clone()) {
            0 if forward => Location { line, column: column + self.width(between) },
            0 => Location { line, column: column - self.width(between) },
            lines => {
                let start = (0..offset).rfind(|&at| self.ends_line(at)).map_or(0, |end| end + 1);
                let line = if forward { line + lines } else { line - lines };
                Location { line, column: 1 + self.width(start..offset) }
            }
        }
    }

    fn ends_line(self, at: usize) -> bool {
        ends_line(self.bytes[at], self.bytes.get(at + 1).copied().unwrap_or(0))
    }

    /// How many lines end in `range`. A stream counts all its text here, so the sum is kept in
    /// bytes, which the compiler turns into vector code.
    fn line_ends(self, range: Range<usize>) -> usize {
        const BLOCK: usize = 128;
        let (mut at, mut count) = (range.start, 0);
        while let Some(block) = self.bytes[at..range.end].first_chunk::<{ BLOCK + 1 }>() {
            let ends = (0..BLOCK).map(|index| u8::from(ends_line(block[index], block[index + 1])));
            (at, count) = (at + BLOCK, count + usize::from(ends.sum::<u8>()));
        }
        count + (at..range.end).filter(|&at| self.ends_line(at)).count()
    }

    /// The columns that `range` takes, given that no line ends in it.
    fn width(self, range: Range<usize>) -> usize {
        let mut part = &self.bytes[range.clone()];
        // This can only be the first half of a CRLF.
        part = part.strip_suffix(b"\r").unwrap_or(part);
        if !self.utf8 {
            return part.len();
        }
        if range.start == 0 {
            part = part.strip_prefix("\u{FEFF}".as_bytes()).unwrap_or(part);
        }
        let characters =
            |block: &[u8]| -> u8 { block.iter().map(|&byte| u8::from(byte & 0xC0 != 0x80)).sum() };
        part.chunks(224).map(|block| usize::from(characters(block))).sum()
    }
}

#[inline(always)]
fn ends_line(byte: u8, next: u8) -> bool {
    (byte == b'\n') | (byte == b'\r') & (next != b'\n')
}
