//! Modes, and the inline stack that holds them.

use core::panic::{RefUnwindSafe, UnwindSafe};

use super::place::Span;

/// The enum of a lexer's modes.
pub trait Mode:
    Copy + PartialEq + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + 'static
{
    /// Every mode, in the order of their declaration. Lexing starts in the first.
    const ALL: &'static [Self];

    /// The mode's position among them.
    fn index(self) -> usize;
}

impl Mode for () {
    const ALL: &'static [Self] = &[()];

    #[inline(always)]
    fn index(self) -> usize {
        0
    }
}

/// A change of mode.
#[derive(Clone, Copy)]
pub enum Then<M> {
    /// Saves the current mode and enters another.
    Push(M),
    /// Replaces the current mode.
    Switch(M),
    /// Returns to the mode saved last.
    Pop,
}

impl<M> Then<M> {
    /// Why `changes` cannot all be made in turn, where `depth` modes are saved and `capacity` fit.
    #[inline(always)]
    pub fn check(changes: &[Self], depth: usize, capacity: usize) -> Result<(), ModeFault> {
        let mut depth = depth;
        for change in changes {
            match change {
                Self::Push(_) if depth >= capacity => return Err(ModeFault::Overflow),
                Self::Push(_) => depth += 1,
                Self::Pop => depth = depth.checked_sub(1).ok_or(ModeFault::Underflow)?,
                Self::Switch(_) => {}
            }
        }
        Ok(())
    }
}

/// Why the mode stack made a lexeme an error.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ModeFault {
    /// A push found the stack full.
    Overflow,
    /// A pop found it empty.
    Underflow,
    /// The input ended with a push still open.
    Unclosed,
}

/// A push that no pop has undone.
#[derive(Clone, Copy, PartialEq)]
pub struct Push<M> {
    /// The span of its lexeme.
    pub(crate) start: usize,
    pub(crate) end: usize,
    /// The mode that it entered, and the depth that it left the stack at.
    pub(crate) mode: M,
    depth: u32,
}

/// The outermost open push, and the latest push if that is another and is open.
pub(crate) type Pushes<M> = [Option<Push<M>>; 2];

/// A lexer's modes. The defaults are those of a lexer without any.
pub trait Modes: Copy + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe {
    /// The enum of modes.
    type Mode: Mode;

    /// What it takes to undo a callback's changes.
    type Undo: Copy;

    /// The first mode, with nothing pushed.
    const INITIAL: Self;

    /// How many modes can be saved.
    const CAPACITY: usize = 0;

    /// The mode in which the next token will be read.
    fn current(&self) -> Self::Mode;

    /// The saved modes, the oldest first.
    #[inline(always)]
    fn saved(&self) -> &[Self::Mode] {
        &[]
    }

    /// The open pushes that are known.
    #[inline(always)]
    fn pushes(&self) -> Pushes<Self::Mode> {
        [None; 2]
    }

    /// Changes mode for the lexeme at this span, or notes a fault and returns `false`.
    #[inline(always)]
    fn apply(&mut self, _: Then<Self::Mode>, _: Span) -> bool {
        true
    }

    /// Like [`apply`](Self::apply), for several changes in turn. If one would fail, none is made.
    #[inline(always)]
    fn apply_all(&mut self, _: &[Then<Self::Mode>], _: Span) -> bool {
        true
    }

    /// The fault noted since the last call.
    #[inline(always)]
    fn take_fault(&mut self) -> Option<ModeFault> {
        None
    }

    /// Becomes these modes, the oldest first and the current one last, which must fit.
    fn restore(&mut self, _: impl Iterator<Item = Self::Mode>) {}

    /// The way back to the present modes.
    fn prepare_undo(&self) -> Self::Undo;

    /// Takes that way.
    #[inline(always)]
    fn undo(&mut self, _: &Self::Undo) {}
}

/// The modes of a lexer that declares none.
#[derive(Clone, Copy)]
pub struct NoModes;

impl Modes for NoModes {
    type Mode = ();
    type Undo = ();
    const INITIAL: Self = Self;

    #[inline(always)]
    fn current(&self) {}

    #[inline(always)]
    fn prepare_undo(&self) {}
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
    fault: Option<ModeFault>,
    pushes: Pushes<M>,
}

/// How many of the latest saved modes an undo restores. A pop leaves the others in the array, so
/// they are lost only to a callback that pops further than this, pushes other modes, and then fails.
const UNDONE: usize = 32;

impl<M: Mode, const DEPTH: usize> ModeStack<M, DEPTH> {
    const KEPT: usize = if DEPTH < UNDONE { DEPTH } else { UNDONE };
}

impl<M: Mode, const DEPTH: usize> Modes for ModeStack<M, DEPTH> {
    type Mode = M;
    type Undo = (Top<M>, [M; UNDONE]);
    const INITIAL: Self = Self {
        top: Top { current: M::ALL[0], depth: 0, fault: None, pushes: [None; 2] },
        saved: [M::ALL[0]; DEPTH],
    };
    const CAPACITY: usize = DEPTH;

    #[inline(always)]
    fn current(&self) -> M {
        self.top.current
    }

    #[inline(always)]
    fn saved(&self) -> &[M] {
        &self.saved[..self.top.depth.min(DEPTH)]
    }

    #[inline(always)]
    fn pushes(&self) -> Pushes<M> {
        self.top.pushes
    }

    #[inline]
    fn apply(&mut self, then: Then<M>, Span { start, end }: Span) -> bool {
        let Self { top, saved } = self;
        match then {
            Then::Switch(mode) => top.current = mode,
            Then::Push(mode) if top.depth < DEPTH => {
                saved[top.depth] = top.current;
                (top.current, top.depth) = (mode, top.depth + 1);
                let push = Some(Push { start, end, mode, depth: top.depth as u32 });
                match &mut top.pushes {
                    [slot @ None, _] | [_, slot] => *slot = push,
                }
            }
            Then::Pop if (1..=DEPTH).contains(&top.depth) => {
                for slot in &mut top.pushes {
                    slot.take_if(|push| push.depth as usize == top.depth);
                }
                (top.current, top.depth) = (saved[top.depth - 1], top.depth - 1);
            }
            Then::Push(_) | Then::Pop => {
                let is_pop = matches!(then, Then::Pop);
                top.fault = Some(if is_pop { ModeFault::Underflow } else { ModeFault::Overflow });
                return false;
            }
        }
        true
    }

    #[inline(always)]
    fn apply_all(&mut self, changes: &[Then<M>], span: Span) -> bool {
        if let [change] = *changes {
            return self.apply(change, span);
        }
        if let Err(fault) = Then::check(changes, self.top.depth, DEPTH) {
            self.top.fault = Some(fault);
            return false;
        }
        for &change in changes {
            self.apply(change, span.clone());
        }
        true
    }

    #[inline]
    fn take_fault(&mut self) -> Option<ModeFault> {
        self.top.fault.take()
    }

    fn restore(&mut self, mut modes: impl Iterator<Item = M>) {
        let current = modes.next().unwrap_or(M::ALL[0]);
        self.top = Top { current, depth: 0, fault: None, pushes: [None; 2] };
        modes.for_each(|mode| _ = self.apply(Then::Push(mode), 0..0));
        self.top.pushes = [None; 2];
    }

    #[inline(always)]
    fn prepare_undo(&self) -> Self::Undo {
        let (mut latest, from) =
            ([M::ALL[0]; UNDONE], self.saved().len().saturating_sub(Self::KEPT));
        latest[..Self::KEPT].copy_from_slice(&self.saved[from..][..Self::KEPT]);
        (self.top, latest)
    }

    #[inline(always)]
    fn undo(&mut self, (top, latest): &Self::Undo) {
        self.top = *top;
        let from = self.saved().len().saturating_sub(Self::KEPT);
        self.saved[from..][..Self::KEPT].copy_from_slice(&latest[..Self::KEPT]);
    }
}
