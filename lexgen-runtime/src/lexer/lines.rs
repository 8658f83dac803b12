//! Lines and columns, counted only when asked for, from the place that was asked for last.

use core::fmt;
use core::ops::Range;
use core::sync::atomic::AtomicUsize;
use core::sync::atomic::Ordering::{Acquire, Relaxed, Release};

use super::source::Source;
use super::wide::widest;
use crate::scan::input::BYTE_ORDER_MARK;
use crate::scan::polyfill::as_chunks;

/// A line and a column, both from 1. It displays as `line:column`.
///
/// ```
/// # use lexgen_runtime::Lexer;
/// use lexgen_runtime::Location;
///
/// #[derive(Lexer)]
/// #[lexer(skip r"\s+")]
/// enum Token {
///     #[regex("[a-z]+")]
///     Word,
/// }
///
/// let mut lex = Token::lexer("one\n  two");
/// lex.nth(1);
/// assert_eq!(lex.location(), Location { line: 2, column: 3 });
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Location {
    /// The line. LF, CRLF and CR each end one.
    pub line: usize,
    /// The column: in characters, or in bytes under `#[lexer(utf8 = false)]`.
    pub column: usize,
}

impl fmt::Display for Location {
    #[inline]
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        write!(out, "{}:{}", self.line, self.column)
    }
}

impl Location {
    pub(crate) const FIRST: Self = Self { line: 1, column: 1 };
}

/// An offset whose location is known. The text before it settles that, as it never ends in a CR that
/// may yet become half of a CRLF.
#[derive(Clone, Copy)]
pub(crate) struct Mark {
    pub(crate) offset: usize,
    pub(crate) location: Location,
}

/// A mark that `clone` can move through a shared reference: its offset, line and column.
///
/// While a lexer is shared it stands still, so all who share it write the same values. A reader that
/// sees the same offset before and after has therefore read a whole mark.
pub(crate) struct SharedMark([AtomicUsize; 3]);

impl SharedMark {
    const NONE: usize = usize::MAX;

    #[inline(always)]
    pub(crate) fn new(mark: Option<Mark>) -> Self {
        let Mark { offset, location } =
            mark.unwrap_or(Mark { offset: Self::NONE, location: Location::FIRST });
        Self([offset.into(), location.line.into(), location.column.into()])
    }

    #[inline(always)]
    pub(crate) fn get(&self) -> Option<Mark> {
        let [at, line, column] = &self.0;
        let offset = at.load(Acquire);
        let location = Location { line: line.load(Acquire), column: column.load(Acquire) };
        (offset != Self::NONE && offset == at.load(Relaxed)).then_some(Mark { offset, location })
    }

    #[inline(always)]
    pub(crate) fn share(&self, mark: Mark) -> Mark {
        let [at, line, column] = &self.0;
        at.store(Self::NONE, Relaxed);
        line.store(mark.location.line, Release);
        column.store(mark.location.column, Release);
        at.store(mark.offset, Release);
        mark
    }
}

/// A text whose lines are counted.
#[derive(Clone, Copy)]
pub(crate) struct Text<'t> {
    bytes: &'t [u8],
    utf8: bool,
    /// The location of its first byte.
    first: Location,
}

impl<'t> Text<'t> {
    #[inline(always)]
    pub(crate) fn new<S: Source + ?Sized>(source: &'t S, first: Location) -> Self {
        Self { bytes: source.raw(), utf8: S::UTF8, first }
    }

    /// A mark for counting on from `offset`, and the location there.
    #[inline]
    pub(crate) fn locate(self, known: Option<Mark>, offset: usize) -> (Mark, Location) {
        let first = Mark { offset: 0, location: self.first };
        let is_useful =
            |known: &Mark| known.offset <= self.bytes.len() && known.offset / 2 <= offset;
        let known = known.filter(is_useful).unwrap_or(first);
        let safe = offset - usize::from(self.bytes[..offset].ends_with(b"\r"));
        let mark = Mark { offset: safe, location: self.count_from(known, safe) };
        (mark, if safe == offset { mark.location } else { self.count_from(mark, offset) })
    }

    #[inline]
    fn count_from(self, known: Mark, offset: usize) -> Location {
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
        let is_marked = is_first && part.starts_with(BYTE_ORDER_MARK);
        self.count(range, |byte, _| byte & 0xC0 != 0x80) - usize::from(is_marked)
    }

    /// Whether the byte at `at`, with the one after it, passes `test`.
    #[inline(always)]
    fn test(self, at: usize, test: impl Fn(u8, u8) -> bool) -> bool {
        test(self.bytes[at], self.bytes.get(at + 1).copied().unwrap_or(0))
    }

    /// How many bytes in `range` pass `test`. Long ranges are
    /// summed in lanes of one byte, which the compiler turns into vector code.
    #[inline(always)]
    fn count(self, range: Range<usize>, test: impl Fn(u8, u8) -> bool + Copy) -> usize {
        const LANES: usize = 128;
        let (mut at, mut count) = (range.start, 0);
        while range.end - at > LANES {
            let rows = ((range.end - at - 1) / LANES).min(u8::MAX.into());
            let bytes = as_chunks::<_, LANES>(&self.bytes[at..][..rows * LANES]);
            let nexts = as_chunks::<_, LANES>(&self.bytes[at + 1..]);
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
