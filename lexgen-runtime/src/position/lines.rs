//! Counts lines and columns, only when asked, and from the place that was asked for last.

use core::ops::Range;

use super::bookmark::Bookmark;
use super::location::Location;
use crate::dfa::input::BYTE_ORDER_MARK;
use crate::dfa::polyfill::as_chunks;
use crate::lexer::source::Source;
use crate::simd::widest;

/// A text whose lines are counted.
#[derive(Clone, Copy)]
pub(crate) struct Lines<'t> {
    bytes: &'t [u8],
    utf8: bool,
    /// The location of its first byte.
    first: Location,
}

impl<'t> Lines<'t> {
    #[inline(always)]
    pub(crate) fn new<S: Source + ?Sized>(source: &'t S, first: Location) -> Self {
        Self { bytes: source.raw(), utf8: S::UTF8, first }
    }

    /// A bookmark for counting on from `offset`, and the location there.
    #[inline]
    pub(crate) fn locate(self, known: Option<Bookmark>, offset: usize) -> (Bookmark, Location) {
        let first = Bookmark { offset: 0, location: self.first };
        let is_useful =
            |known: &Bookmark| known.offset <= self.bytes.len() && known.offset / 2 <= offset;
        let known = known.filter(is_useful).unwrap_or(first);
        let safe = offset - usize::from(self.bytes[..offset].ends_with(b"\r"));
        let bookmark = Bookmark { offset: safe, location: self.count_from(known, safe) };
        (
            bookmark,
            if safe == offset { bookmark.location } else { self.count_from(bookmark, offset) },
        )
    }

    #[inline]
    fn count_from(self, known: Bookmark, offset: usize) -> Location {
        let Location { line, column } = known.location;
        let forward = known.offset <= offset;
        let between = if forward { known.offset..offset } else { offset..known.offset };
        match self.count(between.clone(), ends_line) {
            0 if forward => Location { line, column: column + self.width(between) },
            0 => Location { line, column: column - self.width(between) },
            lines => {
                let line = if forward { line + lines } else { line - lines };
                let from = self.line_start(offset);
                let first = if from == 0 { self.first.column } else { 1 };
                Location { line, column: first + self.width(from..offset) }
            }
        }
    }

    #[inline]
    fn line_start(self, offset: usize) -> usize {
        const BLOCK: usize = 32;
        let is_clear = |block: &&[u8]| {
            !block.iter().fold(false, |any, byte| any | matches!(byte, b'\n' | b'\r'))
        };
        let clear = BLOCK * self.bytes[..offset].rchunks_exact(BLOCK).take_while(is_clear).count();
        (0..offset - clear).rfind(|&at| self.test(at, ends_line)).map_or(0, |end| end + 1)
    }

    /// The columns that `range` takes, given that no line ends in it.
    #[inline]
    fn width(self, mut range: Range<usize>) -> usize {
        let part = &self.bytes[range.clone()];
        // This can only be the first half of a CRLF.
        range.end -= usize::from(part.ends_with(b"\r"));
        if !self.utf8 {
            return range.len();
        }
        let is_first = range.start == 0 && self.first == Location::FIRST;
        let has_byte_order_mark = is_first && part.starts_with(BYTE_ORDER_MARK);
        self.count(range, |byte, _| byte & 0xC0 != 0x80) - usize::from(has_byte_order_mark)
    }

    /// Whether the byte at `at`, with the one after it, passes `test`.
    #[inline(always)]
    fn test(self, at: usize, test: impl Fn(u8, u8) -> bool) -> bool {
        test(self.bytes[at], self.bytes.get(at + 1).copied().unwrap_or(0))
    }

    /// How many bytes in `range` pass `test`. Long ranges are
    /// summed in many bytes side by side, which the compiler turns into vector code.
    #[inline(always)]
    fn count(self, range: Range<usize>, test: impl Fn(u8, u8) -> bool + Copy) -> usize {
        const SUMS: usize = 128;
        let (mut at, mut count) = (range.start, 0);
        while range.end - at > SUMS {
            let rows = ((range.end - at - 1) / SUMS).min(u8::MAX.into());
            let bytes = as_chunks::<_, SUMS>(&self.bytes[at..][..rows * SUMS]);
            let nexts = as_chunks::<_, SUMS>(&self.bytes[at + 1..]);
            at += rows * SUMS;
            count += widest(
                #[inline(always)]
                || {
                    let mut sums = [0_u8; SUMS];
                    for (bytes, nexts) in bytes.iter().zip(nexts) {
                        for sum in 0..SUMS {
                            sums[sum] += u8::from(test(bytes[sum], nexts[sum]));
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
