//! What the lexer asks of its modes, and of whatever else its rules remember.

use core::cmp::Ordering;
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
    /// Notes a mode for later.
    Queue(usize),
    /// Pushes all that are noted, the first last.
    Dequeue,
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

/// A push that no pop has undone: where its lexeme is, and the depth that it left the stack at.
#[derive(Clone, Copy, PartialEq)]
pub struct Push {
    pub(crate) start: usize,
    pub(crate) len: u32,
    pub(crate) mode: u16,
    pub(crate) depth: u16,
}

/// What comes next in a line, under a layout.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum LinePart {
    /// What stands before its first token.
    Margin,
    /// The ends of further blocks.
    Dedents,
    /// Its tokens. Without a layout there is nothing else.
    Tokens,
}

/// How many open pushes a lexer knows the places of.
pub(crate) const KNOWN_PUSHES: usize = 16;

/// All that a lexer remembers for its rules. The defaults are those of a lexer that remembers
/// nothing, which has `()` here.
pub trait Modes: Copy + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe {
    /// What it takes to undo a callback's changes.
    type Undo: Copy;

    /// The first mode, with nothing pushed.
    const INITIAL: Self;

    /// The most bytes that a `State` needs for [`save`](Self::save).
    const SAVED_BYTES: usize = 1;

    /// How many pushes may be open.
    #[inline(always)]
    fn most_pushes() -> usize {
        0
    }

    /// The mode in which the next token will be read.
    #[inline(always)]
    fn current(&self) -> usize {
        0
    }

    /// The number of the start state from which it will be read.
    #[inline(always)]
    fn start(&self) -> usize {
        self.current()
    }

    /// The text that the current mode carries.
    #[inline(always)]
    fn text(&self) -> &[u8] {
        &[]
    }

    /// How many modes are saved.
    #[inline(always)]
    fn depth(&self) -> usize {
        0
    }

    /// Whether it is an error for the input to end here.
    #[inline(always)]
    fn is_open(&self) -> bool {
        self.depth() > 0
    }

    /// The open pushes whose places are known, the outermost first.
    #[inline(always)]
    fn pushes(&self) -> [Option<Push>; KNOWN_PUSHES] {
        [None; KNOWN_PUSHES]
    }

    /// All the slots in which it keeps such places, which are fewer than 32. A change of mode may
    /// overwrite one, and nothing else does. A buffer restores them, since a `State` lacks them.
    #[inline(always)]
    fn slots(&mut self) -> impl Iterator<Item = &mut Push> {
        [].into_iter()
    }

    /// The mode that must be closed first.
    fn innermost(&self) -> usize {
        self.current()
    }

    /// All that decides how lexing goes on, as numbers.
    fn save(&self) -> impl Iterator<Item = u32> {
        [0].into_iter()
    }

    /// The inverse of [`save`](Self::save), unless the numbers are those of another lexer.
    fn load(mut numbers: impl Iterator<Item = u32>) -> Option<Self> {
        (numbers.next() == Some(0) && numbers.next().is_none()).then_some(Self::INITIAL)
    }

    /// Makes the changes in turn for the lexeme at this span, each with its text if there are any.
    /// If one would fail, it makes none.
    #[inline(always)]
    fn apply(&mut self, _: &[Then], _: Span, _texts: &[&[u8]]) -> Result<(), ModeError> {
        Ok(())
    }

    /// A token has been given, after which the numbers of the start states count from this one.
    #[inline(always)]
    fn follow(&mut self, _: u16) {}

    /// This text has been skipped.
    #[inline(always)]
    fn pass(&mut self, _: &[u8]) {}

    /// How far the current line has come.
    #[inline(always)]
    fn line(&self) -> LinePart {
        LinePart::Tokens
    }

    /// A line has ended.
    #[inline(always)]
    fn end_line(&mut self) {}

    /// Takes a step towards the line whose first lexeme this is: it opens a block, closes one, or just
    /// begins. `None` changes nothing, and stands for an error or a need of further text.
    #[inline(always)]
    fn indent(&mut self, _: &[u8]) -> Option<Ordering> {
        None
    }

    /// Notes why a change that was made by hand has failed, and gives the note before.
    #[inline(always)]
    fn replace_error(&mut self, _: Option<ModeError>) -> Option<ModeError> {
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
