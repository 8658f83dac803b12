//! Anchors and word boundaries: questions about the neighbours of a place in the text.

use regex_syntax::hir;

use crate::{SymbolSet, Unit};

/// What stands on one side of a place in the text, as far as assertions care.
///
/// The runtime numbers these in the same order.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Neighbour {
    Edge,
    LineFeed,
    CarriageReturn,
    AsciiWord,
    UnicodeWord,
    Other,
    /// Bytes that are not UTF-8.
    Invalid,
}

use Neighbour::{AsciiWord, CarriageReturn, Edge, Invalid, LineFeed, Other, UnicodeWord};

impl Neighbour {
    pub(crate) const ALL: [Self; 7] =
        [Edge, LineFeed, CarriageReturn, AsciiWord, UnicodeWord, Other, Invalid];

    pub(crate) fn of(c: char) -> Self {
        match c {
            '\n' => LineFeed,
            '\r' => CarriageReturn,
            _ if !regex_syntax::is_word_character(c) => Other,
            _ if c.is_ascii() => AsciiWord,
            _ => UnicodeWord,
        }
    }

    fn first(text: &[u8]) -> Self {
        match Unit::Char.first(text).and_then(|(symbol, _)| char::from_u32(symbol)) {
            Some(c) => Self::of(c),
            None if text.is_empty() => Edge,
            None => Invalid,
        }
    }

    fn last(text: &[u8]) -> Self {
        let tail = &text[text.len().saturating_sub(4)..];
        match tail.utf8_chunks().last() {
            None => Edge,
            Some(chunk) if !chunk.invalid().is_empty() => Invalid,
            Some(chunk) => chunk.valid().chars().next_back().map_or(Invalid, Self::of),
        }
    }
}

/// An anchor or a word boundary: the set of pairs of neighbours between which it holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Look(u64);

impl Look {
    pub(crate) fn new(holds: impl Fn(Neighbour, Neighbour) -> bool) -> Self {
        let mut table = 0;
        for before in Neighbour::ALL {
            for after in Neighbour::ALL {
                table |= if holds(before, after) { bit(before, after) } else { 0 };
            }
        }
        Self(table)
    }

    /// Holds after the neighbour `known`, or everywhere if there is none.
    pub(crate) fn after(known: Option<Neighbour>) -> Self {
        const EVERY_BEFORE: u64 = 0x0001_0101_0101_0101;
        const EVERY_AFTER: u64 = 0x7F;
        Self(EVERY_AFTER * known.map_or(EVERY_BEFORE, |before| bit(before, Edge)))
    }

    /// `\A`.
    pub(crate) fn text_start() -> Self {
        Self::from_hir(hir::Look::Start)
    }

    /// `(?mR)$`.
    pub(crate) fn crlf_line_end() -> Self {
        Self::from_hir(hir::Look::EndCRLF)
    }

    /// `\z`.
    pub(crate) fn text_end() -> Self {
        Self::from_hir(hir::Look::End)
    }

    /// `(?m)^`.
    pub(crate) fn line_start() -> Self {
        Self::from_hir(hir::Look::StartLF)
    }

    /// `(?m)$`.
    pub(crate) fn line_end() -> Self {
        Self::from_hir(hir::Look::EndLF)
    }

    /// The assertion that the regex crate means by `look`.
    pub(crate) fn from_hir(look: hir::Look) -> Self {
        use hir::Look as L;
        let ascii = |side| side == AsciiWord;
        let word = |side| matches!(side, AsciiWord | UnicodeWord);
        Self::new(|before, after| {
            let within_crlf = before == CarriageReturn && after == LineFeed;
            match look {
                L::Start => before == Edge,
                L::End => after == Edge,
                L::StartLF => matches!(before, Edge | LineFeed),
                L::EndLF => matches!(after, Edge | LineFeed),
                L::StartCRLF => matches!(before, Edge | LineFeed | CarriageReturn) && !within_crlf,
                L::EndCRLF => matches!(after, Edge | LineFeed | CarriageReturn) && !within_crlf,
                L::WordAscii => ascii(before) != ascii(after),
                L::WordAsciiNegate => ascii(before) == ascii(after),
                L::WordStartAscii => !ascii(before) && ascii(after),
                L::WordEndAscii => ascii(before) && !ascii(after),
                L::WordStartHalfAscii => !ascii(before),
                L::WordEndHalfAscii => !ascii(after),
                L::WordUnicode => word(before) != word(after),
                L::WordUnicodeNegate => {
                    word(before) == word(after) && before != Invalid && after != Invalid
                }
                L::WordStartUnicode => !word(before) && word(after),
                L::WordEndUnicode => word(before) && !word(after),
                L::WordStartHalfUnicode => !word(before) && before != Invalid,
                L::WordEndHalfUnicode => !word(after) && after != Invalid,
            }
        })
    }

    /// Whether the assertion holds at byte offset `at` of `text`.
    pub fn holds(self, text: &[u8], at: usize) -> bool {
        self.holds_between(Neighbour::last(&text[..at]), Neighbour::first(&text[at..]))
    }

    /// One byte for each neighbour before, with one bit for each neighbour after.
    #[doc(hidden)]
    pub fn truth_table(self) -> u64 {
        self.0
    }

    /// The answer, if it is the same before each symbol of `next`, whatever came earlier. `None`
    /// stands for the end of the text.
    #[doc(hidden)]
    pub fn foresee(self, next: Option<&SymbolSet>) -> Option<bool> {
        let is_possible = |after| match (after, next) {
            (Edge, _) | (_, None) => after == Edge && next.is_none(),
            (LineFeed, Some(next)) => next.contains(b'\n'.into()),
            (CarriageReturn, Some(next)) => next.contains(b'\r'.into()),
            (_, Some(next)) => next.ranges().iter().any(|it| !matches!(it, (10, 10) | (13, 13))),
        };
        let possible = Self::new(|_, after| is_possible(after));
        [true, false].into_iter().find(|&answer| possible.and(self, !answer).is_none())
    }

    /// Whether the assertion tells word characters beyond ASCII from other characters.
    #[doc(hidden)]
    pub fn is_unicode(self) -> bool {
        let blind = |side| if side == UnicodeWord { Other } else { side };
        self != Self::new(|before, after| self.holds_between(blind(before), blind(after)))
    }

    pub(crate) fn holds_between(self, before: Neighbour, after: Neighbour) -> bool {
        self.0 & bit(before, after) != 0
    }

    /// Whether the assertion holds between some neighbour and `after`.
    pub(crate) fn holds_before(self, after: Neighbour) -> bool {
        self.0 >> after as u32 & 0x0101_0101_0101_0101 != 0
    }

    /// Where this holds and `other` comes out as `outcome`, unless that is nowhere.
    pub(crate) fn and(self, other: Self, outcome: bool) -> Option<Self> {
        let pairs = self.0 & if outcome { other.0 } else { !other.0 };
        (pairs != 0).then_some(Self(pairs))
    }
}

fn bit(before: Neighbour, after: Neighbour) -> u64 {
    1 << (before as u32 * 8 + after as u32)
}
