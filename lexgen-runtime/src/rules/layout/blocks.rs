//! What a layout remembers: the widths of the open blocks, and how far the line has come.

use core::cmp::Ordering;
use core::panic::{RefUnwindSafe, UnwindSafe};

use crate::lexer::modes::LinePart;

/// [`Blocks`], or `()` in a lexer without a layout.
pub trait MaybeBlocks: Copy + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe {
    /// What it is at the input's start.
    const NONE: Self;
    /// The most bytes that it takes in a state.
    const SAVED_BYTES: usize = 0;

    /// Takes in the next piece of the line.
    #[inline(always)]
    fn pass(&mut self, _text: &[u8], _tab: u32) {}

    /// How far the line has come.
    #[inline(always)]
    fn part(&self) -> LinePart {
        LinePart::Tokens
    }

    /// The line has ended.
    #[inline(always)]
    fn end_line(&mut self) {}

    /// Measures a line's first lexeme and settles what is due, unless that is an error or the lexeme is all blanks.
    #[inline(always)]
    fn indent(&mut self, _lexeme: &[u8], _tab: u32, _most: usize) -> Option<Ordering> {
        None
    }

    /// Its numbers in a state.
    #[inline]
    fn save(&self) -> impl Iterator<Item = u32> {
        [].into_iter()
    }

    /// The inverse of [`save`](Self::save).
    #[inline]
    fn load(_: &mut impl Iterator<Item = u32>) -> Option<Self> {
        Some(Self::NONE)
    }
}

impl MaybeBlocks for () {
    const NONE: Self = ();
}

/// Up to `N` open blocks, inside the one of width 0.
#[derive(Clone, Copy)]
pub struct Blocks<const N: usize> {
    pub(crate) line: Line,
    len: u16,
    widths: [u32; N],
}

#[derive(Clone, Copy)]
pub(crate) struct Line {
    pub(crate) phase: Phase,
    /// That of its blanks, until it has begun.
    width: u32,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Phase {
    /// It has had only blanks.
    Measuring,
    /// Something that begins no line has followed those.
    Measured,
    /// It is about to begin, and has blocks yet to close.
    Closing,
    Begun,
}

/// What is due before a line's first token.
#[derive(Clone, Copy)]
pub(crate) enum Due {
    Indent,
    Dedent,
    Misaligned,
    TooDeep,
}

impl Line {
    pub(crate) const NEW: Self = Self { phase: Phase::Measuring, width: 0 };
    const BEGUN: Self = Self { phase: Phase::Begun, width: 0 };

    /// Takes in the next piece of the line.
    #[inline(always)]
    pub(crate) fn measure(&mut self, text: &[u8], tab: u32) {
        if self.phase != Phase::Measuring {
            return;
        }
        for byte in text {
            self.width = match byte {
                b' ' => self.width.saturating_add(1),
                b'\t' => (self.width / tab).saturating_add(1).saturating_mul(tab),
                b'\x0C' => 0,
                _ => return self.phase = Phase::Measured,
            };
        }
    }
}

impl<const N: usize> Blocks<N> {
    /// The width of the block that has so many open ones inside it.
    #[inline(always)]
    fn width(&self, inside: usize) -> u32 {
        self.widths.get(usize::from(self.len).wrapping_sub(inside + 1)).copied().unwrap_or(0)
    }

    /// What must come before the line can begin, if at most `most` blocks may be open.
    #[inline(always)]
    pub(crate) fn due(&self, most: usize) -> Option<Due> {
        Some(match self.line.width {
            width if width == self.width(0) => return None,
            width if width <= self.width(1) => Due::Dedent,
            width if width < self.width(0) => Due::Misaligned,
            _ if usize::from(self.len) < N.min(most) => Due::Indent,
            _ => Due::TooDeep,
        })
    }

    /// Notes that this has been given.
    #[inline(always)]
    pub(crate) fn settle(&mut self, due: Option<Due>) {
        let width = core::mem::replace(&mut self.line, Line::BEGUN).width;
        match due {
            Some(Due::Dedent) if self.close() && width < self.width(0) => {
                self.line = Line { phase: Phase::Closing, width }
            }
            Some(due @ (Due::Indent | Due::Misaligned)) => {
                self.len += u16::from(matches!(due, Due::Indent));
                self.widths
                    .get_mut(usize::from(self.len).wrapping_sub(1))
                    .into_iter()
                    .for_each(|it| *it = width);
            }
            _ => {}
        }
    }

    /// Closes the innermost block, and tells whether one was open.
    #[inline]
    pub(crate) fn close(&mut self) -> bool {
        self.len.checked_sub(1).map(|len| self.len = len).is_some()
    }
}

impl<const N: usize> MaybeBlocks for Blocks<N> {
    const NONE: Self = Self { line: Line::NEW, len: 0, widths: [0; N] };
    const SAVED_BYTES: usize = 5 * (N + 2) + 1;

    #[inline(always)]
    fn pass(&mut self, text: &[u8], tab: u32) {
        self.line.measure(text, tab);
    }

    #[inline(always)]
    fn part(&self) -> LinePart {
        match self.line.phase {
            Phase::Measuring | Phase::Measured => LinePart::Margin,
            Phase::Closing => LinePart::Dedents,
            Phase::Begun => LinePart::Tokens,
        }
    }

    #[inline(always)]
    fn end_line(&mut self) {
        self.line = Line::NEW;
    }

    #[inline(always)]
    fn indent(&mut self, lexeme: &[u8], tab: u32, most: usize) -> Option<Ordering> {
        let before = self.line;
        self.line.measure(lexeme, tab);
        let due = self.due(most);
        if self.line.phase == Phase::Measuring
            || matches!(due, Some(Due::Misaligned | Due::TooDeep))
        {
            self.line = before;
            return None;
        }
        self.settle(due);
        Some(due.map_or(Ordering::Equal, |due| {
            if let Due::Indent = due { Ordering::Greater } else { Ordering::Less }
        }))
    }

    fn save(&self) -> impl Iterator<Item = u32> {
        let widths = self.widths.iter().copied().take(self.len.into());
        [self.line.phase as u32, self.line.width, self.len.into()].into_iter().chain(widths)
    }

    fn load(numbers: &mut impl Iterator<Item = u32>) -> Option<Self> {
        const PHASES: [Phase; 4] =
            [Phase::Measuring, Phase::Measured, Phase::Closing, Phase::Begun];
        let line = Line { phase: *PHASES.get(numbers.next()? as usize)?, width: numbers.next()? };
        let mut blocks = Self { line, len: numbers.next()?.try_into().ok()?, ..Self::NONE };
        for width in blocks.widths.get_mut(..blocks.len.into())? {
            *width = numbers.next()?;
        }
        Some(blocks)
    }
}
