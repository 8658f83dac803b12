//! What a lexer with `after`, `layout` or modes that carry text remembers beside its stack of modes.

use core::cmp::Ordering;
use core::marker::PhantomData;
use core::panic::{RefUnwindSafe, UnwindSafe};

use super::layout::blocks::MaybeBlocks;
use super::mode_text::texts::MaybeTexts;
use crate::lexer::mode_stack::Declared;
use crate::lexer::modes::{KNOWN_PUSHES, LinePart, ModeError, Modes, Push, Then};
use crate::lexer::place::Span;

/// The numbers of a definition that size no array. The workbench learns its limits only when it runs.
pub trait Settings: Copy + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe {
    /// The distance between tab stops.
    fn tab() -> u32;

    /// How many blocks may be open, and how many bytes of text the modes may carry, where that is
    /// less than there is room for.
    #[inline(always)]
    fn limits() -> (usize, usize) {
        (usize::MAX, usize::MAX)
    }
}

/// The settings of a derived lexer.
#[derive(Clone, Copy)]
pub enum Tab<const WIDTH: u32> {}

impl<const WIDTH: u32> Settings for Tab<WIDTH> {
    #[inline(always)]
    fn tab() -> u32 {
        WIDTH
    }
}

/// The modes `S`, the previous token, the blocks `B` and the texts `X`.
#[derive(Clone, Copy)]
pub struct Context<S, P, B, X> {
    stack: S,
    /// The number of the first start state for the previous token.
    previous: u16,
    pub(crate) blocks: B,
    texts: X,
    settings: PhantomData<P>,
}

impl<S: Modes, P: Settings, B: MaybeBlocks, X: MaybeTexts> Context<S, P, B, X> {
    /// The stack as it would be if all noted modes were pushed.
    fn with_noted(&self) -> S {
        let Self { mut stack, mut texts, .. } = *self;
        texts.dequeue(&mut stack, None);
        stack
    }
}

impl<S: Declared, P: Settings, B: MaybeBlocks, X: MaybeTexts> Declared for Context<S, P, B, X> {
    type Mode = S::Mode;
}

impl<S: Modes, P: Settings, B: MaybeBlocks, X: MaybeTexts> Modes for Context<S, P, B, X> {
    type Undo = (S::Undo, u16, B, X);
    const INITIAL: Self = Self {
        stack: S::INITIAL,
        previous: 0,
        blocks: B::NONE,
        texts: X::NONE,
        settings: PhantomData,
    };
    const SAVED_BYTES: usize = S::SAVED_BYTES + 5 + B::SAVED_BYTES + X::SAVED_BYTES;

    #[inline(always)]
    fn most_pushes() -> usize {
        S::most_pushes()
    }

    #[inline(always)]
    fn current(&self) -> usize {
        self.stack.current()
    }

    #[inline(always)]
    fn start(&self) -> usize {
        usize::from(self.previous) + self.current()
    }

    #[inline(always)]
    fn text(&self) -> &[u8] {
        self.texts.current(self.depth())
    }

    #[inline(always)]
    fn depth(&self) -> usize {
        self.stack.depth()
    }

    #[inline(always)]
    fn is_open(&self) -> bool {
        self.depth() > 0 || self.texts.has_noted()
    }

    fn pushes(&self) -> [Option<Push>; KNOWN_PUSHES] {
        self.with_noted().pushes()
    }

    fn slots(&mut self) -> impl Iterator<Item = &mut Push> {
        self.stack.slots().chain(self.texts.spans())
    }

    fn innermost(&self) -> usize {
        self.with_noted().current()
    }

    fn save(&self) -> impl Iterator<Item = u32> {
        [self.previous.into()]
            .into_iter()
            .chain(self.blocks.save())
            .chain(self.texts.save(&self.stack))
    }

    fn load(mut numbers: impl Iterator<Item = u32>) -> Option<Self> {
        let (previous, blocks) = (numbers.next()?.try_into().ok()?, B::load(&mut numbers)?);
        let (texts, stack) = X::load(numbers)?;
        Some(Self { stack, previous, blocks, texts, settings: PhantomData })
    }

    #[inline(always)]
    fn apply(&mut self, changes: &[Then], span: Span, texts: &[&[u8]]) -> Result<(), ModeError> {
        self.texts.apply(&mut self.stack, changes, span, texts, P::limits().1)
    }

    #[inline(always)]
    fn follow(&mut self, first: u16) {
        self.previous = first;
    }

    #[inline(always)]
    fn pass(&mut self, text: &[u8]) {
        self.blocks.pass(text, P::tab());
    }

    #[inline(always)]
    fn line(&self) -> LinePart {
        self.blocks.part()
    }

    #[inline(always)]
    fn end_line(&mut self) {
        self.blocks.end_line();
    }

    #[inline(always)]
    fn indent(&mut self, lexeme: &[u8]) -> Option<Ordering> {
        self.blocks.indent(lexeme, P::tab(), P::limits().0)
    }

    #[inline(always)]
    fn replace_error(&mut self, error: Option<ModeError>) -> Option<ModeError> {
        self.stack.replace_error(error)
    }

    #[inline(always)]
    fn prepare_undo(&self) -> Self::Undo {
        (self.stack.prepare_undo(), self.previous, self.blocks, self.texts)
    }

    #[inline(always)]
    fn undo(&mut self, (stack, previous, blocks, texts): &Self::Undo) {
        self.stack.undo(stack);
        (self.previous, self.blocks, self.texts) = (*previous, *blocks, *texts);
    }
}
