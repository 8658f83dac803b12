//! What a lexer with `after`, `layout` or modes that carry text remembers beside its stack of modes.

use core::cmp::Ordering;
use core::marker::PhantomData;
use core::panic::{RefUnwindSafe, UnwindSafe};

use super::layout::blocks::{Blocks, Line, Phase};
use super::mode_text::texts::Texts;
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

/// The modes `S`, the previous token, up to `BLOCKS` open blocks, and `BYTES` of text for up to
/// `SLOTS` modes. A feature that is not used has room for none.
#[derive(Clone, Copy)]
pub struct Context<S, P, const BLOCKS: usize, const SLOTS: usize, const BYTES: usize> {
    stack: S,
    /// The number of the first start state for the previous token.
    previous: u16,
    pub(crate) blocks: Blocks<BLOCKS>,
    texts: Texts<SLOTS, BYTES>,
    settings: PhantomData<P>,
}

impl<S: Modes, P: Settings, const BLOCKS: usize, const SLOTS: usize, const BYTES: usize>
    Context<S, P, BLOCKS, SLOTS, BYTES>
{
    /// The stack as it would be if all noted modes were pushed.
    fn with_noted(&self) -> S {
        let Self { mut stack, mut texts, .. } = *self;
        texts.dequeue(&mut stack, None);
        stack
    }
}

impl<S: Declared, P: Settings, const BLOCKS: usize, const SLOTS: usize, const BYTES: usize> Declared
    for Context<S, P, BLOCKS, SLOTS, BYTES>
{
    type Mode = S::Mode;
}

impl<S: Modes, P: Settings, const BLOCKS: usize, const SLOTS: usize, const BYTES: usize> Modes
    for Context<S, P, BLOCKS, SLOTS, BYTES>
{
    type Undo = (S::Undo, u16, Blocks<BLOCKS>, Texts<SLOTS, BYTES>);
    const INITIAL: Self = Self {
        stack: S::INITIAL,
        previous: 0,
        blocks: Blocks::NONE,
        texts: Texts::NONE,
        settings: PhantomData,
    };
    const SAVED_BYTES: usize =
        S::SAVED_BYTES + 5 + Blocks::<BLOCKS>::SAVED_BYTES + Texts::<SLOTS, BYTES>::SAVED_BYTES;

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
        if BYTES == 0 { &[] } else { self.texts.current(self.depth()) }
    }

    #[inline(always)]
    fn depth(&self) -> usize {
        self.stack.depth()
    }

    #[inline(always)]
    fn is_open(&self) -> bool {
        self.depth() > 0 || SLOTS > 0 && self.texts.has_noted()
    }

    fn pushes(&self) -> [Option<Push>; KNOWN_PUSHES] {
        self.with_noted().pushes()
    }

    fn slots(&mut self) -> impl Iterator<Item = &mut Push> {
        self.stack.slots().chain(self.texts.spans.iter_mut().take(SLOTS))
    }

    fn innermost(&self) -> usize {
        self.with_noted().current()
    }

    fn save(&self) -> impl Iterator<Item = u32> {
        let blocks = (BLOCKS > 0).then(|| self.blocks.save()).into_iter().flatten();
        let texts = (SLOTS > 0).then(|| self.texts.save(self.depth())).into_iter().flatten();
        [self.previous.into()].into_iter().chain(blocks).chain(texts).chain(self.stack.save())
    }

    fn load(mut numbers: impl Iterator<Item = u32>) -> Option<Self> {
        let previous = numbers.next()?.try_into().ok()?;
        let blocks = if BLOCKS > 0 { Blocks::load(&mut numbers)? } else { Blocks::NONE };
        let (texts, depth) = if SLOTS > 0 { Texts::load(&mut numbers)? } else { (Texts::NONE, 0) };
        let stack = S::load(numbers).filter(|stack| SLOTS == 0 || stack.depth() == depth)?;
        let is_mode = |mode| S::load([mode].into_iter()).is_some();
        texts.noted().all(is_mode).then_some(Self {
            stack,
            previous,
            blocks,
            texts,
            settings: PhantomData,
        })
    }

    #[inline(always)]
    fn apply(&mut self, changes: &[Then], span: Span, texts: &[&[u8]]) -> Result<(), ModeError> {
        if SLOTS == 0 {
            return self.stack.apply(changes, span, texts);
        }
        let undo = (changes.len() > 1).then(|| self.prepare_undo());
        let changed = changes.iter().enumerate().try_for_each(|(index, &then)| {
            let text = texts.get(index).copied().unwrap_or_default();
            self.texts.change(&mut self.stack, then, span.clone(), text, P::limits().1)
        });
        changed.inspect_err(|_| undo.iter().for_each(|undo| self.undo(undo)))
    }

    #[inline(always)]
    fn follow(&mut self, first: u16) {
        self.previous = first;
    }

    #[inline(always)]
    fn pass(&mut self, text: &[u8]) {
        if BLOCKS > 0 {
            self.blocks.line.measure(text, P::tab());
        }
    }

    #[inline(always)]
    fn line(&self) -> LinePart {
        match self.blocks.line.phase {
            Phase::Measuring | Phase::Measured if BLOCKS > 0 => LinePart::Margin,
            Phase::Closing if BLOCKS > 0 => LinePart::Dedents,
            _ => LinePart::Tokens,
        }
    }

    #[inline(always)]
    fn end_line(&mut self) {
        self.blocks.line = Line::NEW;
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
