//! The stack of modes, which lies inside the lexer.

use core::panic::{RefUnwindSafe, UnwindSafe};

use super::lexer::Lexer;
use super::lexicon::Lexicon;
use super::modes::{ModeError, Modes, Push, Then};
use super::place::Span;

/// The enum of a lexer's modes.
pub trait Mode: Copy + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + 'static {
    /// Every mode, in the order of their declaration. Lexing starts in the first.
    const ALL: &'static [Self];

    /// The mode's position among them.
    fn index(self) -> usize;

    /// How many pushes may be open, where that is fewer than the stack has room for.
    #[inline(always)]
    fn most_pushes() -> usize {
        usize::MAX
    }
}

/// The current mode, above up to `DEPTH` saved ones.
#[derive(Clone, Copy)]
pub struct ModeStack<M, const DEPTH: usize> {
    top: Top<M>,
    saved: [M; DEPTH],
}

/// All of a stack but its saved modes.
#[derive(Clone, Copy)]
pub struct Top<M> {
    current: M,
    depth: usize,
    error: Option<ModeError>,
    pushes: [Option<Push>; 2],
}

/// How many of the latest saved modes an undo restores. A pop leaves the others in the array, so
/// they are lost only to a callback that pops further than this, pushes other modes, and then fails.
const UNDONE: usize = 32;

impl<M: Mode, const DEPTH: usize> ModeStack<M, DEPTH> {
    const KEPT: usize = if DEPTH < UNDONE { DEPTH } else { UNDONE };

    /// Makes a change that is known to be possible.
    #[inline(always)]
    fn change(&mut self, then: Then, Span { start, end }: Span) {
        let Self { top, saved } = self;
        match then {
            Then::Switch(mode) => top.current = M::ALL[mode],
            Then::Push(mode) => {
                saved[top.depth] = top.current;
                (top.current, top.depth) = (M::ALL[mode], top.depth + 1);
                let ([slot @ None, _] | [_, slot]) = &mut top.pushes;
                *slot = Some(Push { start, end, mode: mode as u32, depth: top.depth as u32 });
            }
            Then::Pop => {
                for slot in &mut top.pushes {
                    slot.take_if(|push| push.depth as usize == top.depth);
                }
                (top.current, top.depth) = (saved[top.depth - 1], top.depth - 1);
            }
        }
    }

    /// Makes a change for a callback or a parser, and tells whether that was possible.
    #[inline]
    pub(crate) fn change_by_hand(&mut self, then: Then, span: Span) -> bool {
        self.apply(&[then], span).inspect_err(|&error| self.top.error = Some(error)).is_ok()
    }
}

impl<M: Mode, const DEPTH: usize> Modes for ModeStack<M, DEPTH> {
    type Undo = (Top<M>, [M; UNDONE]);
    const INITIAL: Self = Self {
        top: Top { current: M::ALL[0], depth: 0, error: None, pushes: [None; 2] },
        saved: [M::ALL[0]; DEPTH],
    };
    const COUNT: usize = M::ALL.len();
    const CAPACITY: usize = DEPTH;

    #[inline(always)]
    fn current(&self) -> usize {
        self.top.current.index()
    }

    #[inline(always)]
    fn depth(&self) -> usize {
        self.top.depth.min(DEPTH)
    }

    fn indices(&self) -> impl Iterator<Item = usize> {
        self.saved[..self.depth()].iter().chain([&self.top.current]).map(|mode| mode.index())
    }

    fn restore(&mut self, mut modes: impl Iterator<Item = usize>) {
        self.top = Top { current: M::ALL[modes.next().unwrap_or(0)], ..Self::INITIAL.top };
        modes.for_each(|mode| self.change(Then::Push(mode), 0..0));
        self.top.pushes = [None; 2];
    }

    #[inline(always)]
    fn pushes(&self) -> [Option<Push>; 2] {
        self.top.pushes
    }

    #[inline(always)]
    fn apply(&mut self, changes: &[Then], span: Span) -> Result<(), ModeError> {
        let mut depth = self.depth();
        for change in changes {
            match change {
                Then::Push(_) if depth < DEPTH.min(M::most_pushes()) => depth += 1,
                Then::Push(_) => return Err(ModeError::Overflow),
                Then::Pop => depth = depth.checked_sub(1).ok_or(ModeError::Underflow)?,
                Then::Switch(_) => {}
            }
        }
        for &change in changes {
            self.change(change, span.clone());
        }
        Ok(())
    }

    #[inline(always)]
    fn take_error(&mut self) -> Option<ModeError> {
        self.top.error.take()
    }

    #[inline(always)]
    fn prepare_undo(&self) -> Self::Undo {
        let (mut latest, from) = ([M::ALL[0]; UNDONE], self.depth().saturating_sub(Self::KEPT));
        latest[..Self::KEPT].copy_from_slice(&self.saved[from..][..Self::KEPT]);
        (self.top, latest)
    }

    #[inline(always)]
    fn undo(&mut self, (top, latest): &Self::Undo) {
        self.top = *top;
        let from = self.depth().saturating_sub(Self::KEPT);
        self.saved[from..][..Self::KEPT].copy_from_slice(&latest[..Self::KEPT]);
    }
}

/// For token types with `#[lexer(modes(..))]`. `M` is the enum named after the token type, such
/// as `TokenMode`.
impl<'s, T, M: Mode, const DEPTH: usize> Lexer<'s, T>
where
    T: Lexicon<'s, __Modes = ModeStack<M, DEPTH>>,
{
    /// The mode in which the next token will be read.
    #[inline]
    pub fn mode(&self) -> M {
        self.modes.top.current
    }

    /// Saves the current mode and enters `mode`.
    ///
    /// If the stack is full it changes nothing and returns `false`. In a callback, that also makes
    /// the lexeme an error.
    #[inline]
    pub fn push_mode(&mut self, mode: M) -> bool {
        self.modes.change_by_hand(Then::Push(mode.index()), self.place.span())
    }

    /// Returns to the mode that was saved last.
    ///
    /// If none was, it changes nothing and returns `false`. In a callback, that also makes the
    /// lexeme an error.
    #[inline]
    pub fn pop_mode(&mut self) -> bool {
        self.modes.change_by_hand(Then::Pop, self.place.span())
    }

    /// Replaces the current mode, and leaves the saved ones alone.
    #[inline]
    pub fn set_mode(&mut self, mode: M) {
        self.modes.change_by_hand(Then::Switch(mode.index()), self.place.span());
    }
}
