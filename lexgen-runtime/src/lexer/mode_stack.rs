//! The stack of modes, which lies inside the lexer.

use core::panic::{RefUnwindSafe, UnwindSafe};

use super::lexer::Lexer;
use super::lexicon::Lexicon;
use super::modes::{KNOWN_PUSHES, ModeError, Modes, Push, Then};
use super::place::Span;
use super::source::Source;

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

/// The modes of a lexer that has declared some.
pub trait Declared: Modes {
    /// Their enum.
    type Mode: Mode;
}

/// The current mode, above up to `DEPTH` saved ones.
#[derive(Clone, Copy)]
pub struct ModeStack<M, const DEPTH: usize> {
    top: Top<M>,
    saved: [M; DEPTH],
    /// The latest push to each depth, in its [`slot`].
    pushes: [Push; KNOWN_PUSHES],
}

/// What every change of a stack touches.
#[derive(Clone, Copy)]
pub struct Top<M> {
    current: M,
    depth: usize,
    error: Option<ModeError>,
}

/// The outer pushes, which are the ones that get left open, have a slot each. The others take turns.
#[inline(always)]
fn slot(depth: usize) -> usize {
    const OUTER: usize = KNOWN_PUSHES / 2;
    depth % OUTER + if depth > OUTER { OUTER } else { 0 }
}

/// How many of the latest saved modes an undo restores. A pop leaves the others in the array, so
/// they are lost only to a callback that pops further than this, pushes other modes, and then fails.
const UNDONE: usize = 32;

impl<M: Mode, const DEPTH: usize> ModeStack<M, DEPTH> {
    const KEPT: usize = if DEPTH < UNDONE { DEPTH } else { UNDONE };

    /// Makes a change that is known to be possible.
    #[inline(always)]
    fn change(&mut self, then: Then, span: Span) {
        let Self { top, saved, pushes } = self;
        match then {
            Then::Switch(mode) => top.current = M::ALL[mode],
            Then::Push(mode) => {
                saved[top.depth] = top.current;
                (top.current, top.depth) = (M::ALL[mode], top.depth + 1);
                let len = span.end.wrapping_sub(span.start).try_into().unwrap_or(u32::MAX);
                pushes[slot(top.depth)] =
                    Push { start: span.start, len, mode: mode as u16, depth: top.depth as u16 };
            }
            Then::Pop => (top.current, top.depth) = (saved[top.depth - 1], top.depth - 1),
            Then::Queue(_) | Then::Dequeue => {}
        }
    }
}

impl<M: Mode, const DEPTH: usize> Declared for ModeStack<M, DEPTH> {
    type Mode = M;
}

impl<M: Mode, const DEPTH: usize> Modes for ModeStack<M, DEPTH> {
    type Undo = (Top<M>, [M; UNDONE], Push);
    const INITIAL: Self = Self {
        top: Top { current: M::ALL[0], depth: 0, error: None },
        saved: [M::ALL[0]; DEPTH],
        pushes: [Push { start: 0, len: 0, mode: 0, depth: 0 }; KNOWN_PUSHES],
    };
    const SAVED_BYTES: usize = (DEPTH + 1).saturating_mul(if M::ALL.len() > 254 { 5 } else { 1 });

    #[inline(always)]
    fn most_pushes() -> usize {
        DEPTH.min(M::most_pushes())
    }

    #[inline(always)]
    fn current(&self) -> usize {
        self.top.current.index()
    }

    #[inline(always)]
    fn depth(&self) -> usize {
        self.top.depth.min(DEPTH)
    }

    fn pushes(&self) -> [Option<Push>; KNOWN_PUSHES] {
        let (depth, outer) = (self.depth(), KNOWN_PUSHES / 2);
        let depths =
            (1..=depth.min(outer)).chain(depth.saturating_sub(outer).max(outer) + 1..=depth);
        let known = |depth| {
            Some(self.pushes[slot(depth)])
                .filter(|it| usize::from(it.depth) == depth && it.len < u32::MAX)
        };
        let mut pushes = depths.filter_map(known);
        core::array::from_fn(|_| pushes.next())
    }

    fn slots(&mut self) -> impl Iterator<Item = &mut Push> {
        self.pushes.iter_mut()
    }

    fn save(&self) -> impl Iterator<Item = u32> {
        self.saved[..self.depth()].iter().chain([&self.top.current]).map(|mode| mode.index() as u32)
    }

    fn load(numbers: impl Iterator<Item = u32>) -> Option<Self> {
        let (mut stack, mut modes) =
            (Self::INITIAL, numbers.map(|it| M::ALL.get(it as usize).copied()));
        stack.top.current = modes.next()??;
        for mode in modes {
            *stack.saved.get_mut(stack.top.depth)? = stack.top.current;
            (stack.top.current, stack.top.depth) = (mode?, stack.top.depth + 1);
        }
        Some(stack)
    }

    #[inline(always)]
    fn apply(&mut self, changes: &[Then], span: Span, _: &[&[u8]]) -> Result<(), ModeError> {
        let mut depth = self.depth();
        for change in changes {
            match change {
                Then::Push(_) if depth < Self::most_pushes() => depth += 1,
                Then::Push(_) => return Err(ModeError::Overflow),
                Then::Pop => depth = depth.checked_sub(1).ok_or(ModeError::Underflow)?,
                _ => {}
            }
        }
        for &change in changes {
            self.change(change, span.clone());
        }
        Ok(())
    }

    #[inline(always)]
    fn replace_error(&mut self, error: Option<ModeError>) -> Option<ModeError> {
        core::mem::replace(&mut self.top.error, error)
    }

    #[inline(always)]
    fn prepare_undo(&self) -> Self::Undo {
        let (mut latest, from) = ([M::ALL[0]; UNDONE], self.depth().saturating_sub(Self::KEPT));
        latest[..Self::KEPT].copy_from_slice(&self.saved[from..][..Self::KEPT]);
        (self.top, latest, self.pushes[slot(self.top.depth)])
    }

    #[inline(always)]
    fn undo(&mut self, (top, latest, push): &Self::Undo) {
        (self.top, self.pushes[slot(top.depth)]) = (*top, *push);
        let from = self.depth().saturating_sub(Self::KEPT);
        self.saved[from..][..Self::KEPT].copy_from_slice(&latest[..Self::KEPT]);
    }
}

/// For token types with `#[lexer(modes(..))]`. `M` is the enum named after the token type, such
/// as `TokenMode`.
impl<'s, T, M: Mode> Lexer<'s, T>
where
    T: Lexicon<'s, __Modes: Declared<Mode = M>>,
{
    /// The mode in which the next token will be read.
    #[inline]
    pub fn mode(&self) -> M {
        M::ALL[self.modes.current()]
    }

    /// The text that the current mode carries, as `Here` does under `modes(Code, Here(tag))`.
    ///
    /// It is empty for other modes, and for one that a callback or a parser has entered.
    #[inline]
    pub fn mode_text(&self) -> &T::Source {
        let text = self.modes.text();
        T::Source::choose(text, || core::str::from_utf8(text).unwrap_or_default())
    }

    #[inline(always)]
    fn change_by_hand(&mut self, then: Then) -> bool {
        let changed = self.modes.apply(&[then], self.place.span(), &[]);
        changed.map_err(|error| self.modes.replace_error(Some(error))).is_ok()
    }

    /// Saves the current mode and enters `mode`.
    ///
    /// If the stack is full it changes nothing and returns `false`. In a callback, that also makes
    /// the lexeme an error.
    #[inline]
    pub fn push_mode(&mut self, mode: M) -> bool {
        self.change_by_hand(Then::Push(mode.index()))
    }

    /// Returns to the mode that was saved last.
    ///
    /// If none was, it changes nothing and returns `false`. In a callback, that also makes the
    /// lexeme an error.
    #[inline]
    pub fn pop_mode(&mut self) -> bool {
        self.change_by_hand(Then::Pop)
    }

    /// Replaces the current mode, and leaves the saved ones alone.
    #[inline]
    pub fn set_mode(&mut self, mode: M) {
        self.change_by_hand(Then::Switch(mode.index()));
    }
}
