//! What the lexer asks of its modes.

use core::panic::{RefUnwindSafe, UnwindSafe};

use super::place::Span;

/// A change of mode. Modes go by their positions.
#[derive(Clone, Copy)]
pub enum Then {
    /// Saves the current mode and enters another.
    Push(usize),
    /// Replaces the current mode.
    Switch(usize),
    /// Returns to the mode saved last.
    Pop,
}

/// Why the modes make a lexeme an error.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ModeError {
    /// A push found the stack full.
    Overflow,
    /// A pop found it empty.
    Underflow,
    /// The input ended with a push still open.
    Unclosed,
}

/// A push that no pop has undone: the span of its lexeme, and the depth that it left the stack at.
#[derive(Clone, Copy, PartialEq)]
pub struct Push {
    pub(crate) start: usize,
    pub(crate) end: usize,
    pub(crate) mode: u32,
    pub(crate) depth: u32,
}

/// A lexer's modes. The defaults are those of a lexer that declares none, which has `()` here.
pub trait Modes: Copy + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe {
    /// What it takes to undo a callback's changes.
    type Undo: Copy;

    /// The first mode, with nothing pushed.
    const INITIAL: Self;

    /// How many modes there are.
    const COUNT: usize = 1;

    /// How many can be saved.
    const CAPACITY: usize = 0;

    /// The mode in which the next token will be read.
    #[inline(always)]
    fn current(&self) -> usize {
        0
    }

    /// How many modes are saved.
    #[inline(always)]
    fn depth(&self) -> usize {
        0
    }

    /// The saved modes, the oldest first, and then the current one.
    fn indices(&self) -> impl Iterator<Item = usize> {
        [0].into_iter()
    }

    /// Becomes such a list, which must fit.
    fn restore(&mut self, _: impl Iterator<Item = usize>) {}

    /// The outermost open push, and the latest push if that is another and is open.
    #[inline(always)]
    fn pushes(&self) -> [Option<Push>; 2] {
        [None; 2]
    }

    /// Makes the changes in turn for the lexeme at this span. If one would fail, it makes none.
    #[inline(always)]
    fn apply(&mut self, _: &[Then], _: Span) -> Result<(), ModeError> {
        Ok(())
    }

    /// Why a change that was made by hand has failed since the last call, if one has.
    #[inline(always)]
    fn take_error(&mut self) -> Option<ModeError> {
        None
    }

    /// The way back to the present modes.
    fn prepare_undo(&self) -> Self::Undo;

    /// Takes that way.
    #[inline(always)]
    fn undo(&mut self, _: &Self::Undo) {}
}

impl Modes for () {
    type Undo = ();
    const INITIAL: Self = ();

    #[inline(always)]
    fn prepare_undo(&self) {}
}
