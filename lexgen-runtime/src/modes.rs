//! Modes, and the inline stack that holds them.

use crate::lexer::Lexer;
use crate::lexicon::Lexicon;

/// The enum of a lexer's modes.
pub trait Mode: Copy {
    /// Where lexing starts.
    const FIRST: Self;

    /// The mode's position in its declaration.
    fn index(self) -> usize;

    /// The mode at that position.
    fn from_index(index: usize) -> Self;
}

impl Mode for () {
    const FIRST: Self = ();

    #[inline(always)]
    fn index(self) -> usize {
        0
    }

    fn from_index(_: usize) {}
}

/// What a rule does to the modes.
#[derive(Clone, Copy)]
pub enum Then<M> {
    /// Nothing.
    Stay,
    /// Saves the current mode and enters another.
    Push(M),
    /// Replaces the current mode.
    Switch(M),
    /// Returns to the mode saved last.
    Pop,
}

impl<M> Then<M> {
    pub(crate) fn map<N>(self, convert: fn(M) -> N) -> Then<N> {
        match self {
            Self::Stay => Then::Stay,
            Self::Push(mode) => Then::Push(convert(mode)),
            Self::Switch(mode) => Then::Switch(convert(mode)),
            Self::Pop => Then::Pop,
        }
    }
}

/// Why the mode stack made a lexeme an error.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ModeFault {
    Overflow,
    Underflow,
    /// The input ended with a push still open.
    Unclosed,
}

/// A lexer's modes. The defaults are those of a lexer without any.
pub trait Modes: Copy {
    /// The enum of modes.
    type Mode: Mode;

    /// The first mode, with nothing pushed.
    const INITIAL: Self;

    /// The index of the current mode.
    #[inline(always)]
    fn index(&self) -> usize {
        0
    }

    /// How many modes are saved.
    fn depth(&self) -> usize {
        0
    }

    /// Changes mode, or notes a fault and returns `false`.
    #[inline(always)]
    fn apply(&mut self, _: Then<Self::Mode>) -> bool {
        true
    }

    /// The fault noted since the last call.
    #[inline(always)]
    fn take_fault(&mut self) -> Option<ModeFault> {
        None
    }

    /// At the end of the input, whether a push is open that has not been reported yet.
    #[inline(always)]
    fn report_unclosed(&mut self) -> bool {
        false
    }
}

/// The modes of a lexer that declares none.
#[derive(Clone, Copy)]
pub struct NoModes;

impl Modes for NoModes {
    type Mode = ();
    const INITIAL: Self = Self;
}

/// The current mode, above up to `DEPTH` saved ones.
#[derive(Clone, Copy)]
pub struct ModeStack<M, const DEPTH: usize> {
    current: M,
    depth: usize,
    saved: [M; DEPTH],
    fault: Option<ModeFault>,
    reported_unclosed: bool,
}

impl<M: Mode, const DEPTH: usize> Modes for ModeStack<M, DEPTH> {
    type Mode = M;
    const INITIAL: Self = Self {
        current: M::FIRST,
        depth: 0,
        saved: [M::FIRST; DEPTH],
        fault: None,
        reported_unclosed: false,
    };

    #[inline(always)]
    fn index(&self) -> usize {
        self.current.index()
    }

    fn depth(&self) -> usize {
        self.depth
    }

    #[inline]
    fn apply(&mut self, then: Then<M>) -> bool {
        match then {
            Then::Stay => {}
            Then::Switch(mode) => self.current = mode,
            Then::Push(mode) if self.depth < DEPTH => {
                self.saved[self.depth] = self.current;
                (self.current, self.depth) = (mode, self.depth + 1);
            }
            Then::Pop if self.depth > 0 => {
                (self.current, self.depth) = (self.saved[self.depth - 1], self.depth - 1);
            }
            Then::Push(_) | Then::Pop => {
                self.fault = Some(if let Then::Pop = then {
                    ModeFault::Underflow
                } else {
                    ModeFault::Overflow
                });
                return false;
            }
        }
        true
    }

    #[inline]
    fn take_fault(&mut self) -> Option<ModeFault> {
        self.fault.take()
    }

    fn report_unclosed(&mut self) -> bool {
        self.depth > 0 && !core::mem::replace(&mut self.reported_unclosed, true)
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
        self.modes.current
    }

    /// Saves the current mode and enters `mode`.
    ///
    /// If the stack is full it changes nothing and returns `false`. In a callback, that also makes
    /// the lexeme an error.
    #[inline]
    pub fn push_mode(&mut self, mode: M) -> bool {
        self.modes.apply(Then::Push(mode))
    }

    /// Returns to the mode that was saved last.
    ///
    /// If none was, it changes nothing and returns `false`. In a callback, that also makes the
    /// lexeme an error.
    #[inline]
    pub fn pop_mode(&mut self) -> bool {
        self.modes.apply(Then::Pop)
    }

    /// Replaces the current mode, and leaves the saved ones alone.
    #[inline]
    pub fn set_mode(&mut self, mode: M) {
        self.modes.current = mode;
    }
}
