//! The top of a mode stack. Trials copy it often, and the whole may be large.

use crate::lexer::modes::{Mode, Modes, Then};

/// How many modes are kept, the current one included. A trial that pops more of them fails.
const KEPT: usize = 32;

#[derive(Clone, Copy)]
pub(super) struct Stack {
    /// The mode at each depth from `floor` to `depth`, in a ring.
    ring: [u16; KEPT],
    floor: usize,
    pub(super) depth: usize,
    capacity: usize,
}

impl Stack {
    #[inline]
    pub(super) fn new<M: Modes>(modes: &M) -> Self {
        let depth = modes.saved().len();
        let floor = depth.saturating_sub(KEPT - 1);
        let mut ring = [0; KEPT];
        for (at, mode) in (floor..).zip(modes.saved()[floor..].iter().chain([&modes.current()])) {
            ring[at % KEPT] = mode.index() as u16;
        }
        Self { ring, floor, depth, capacity: M::CAPACITY }
    }

    /// The stack at the start of the input.
    #[inline]
    pub(super) fn initial(&self) -> Self {
        Self { ring: [0; KEPT], floor: 0, depth: 0, ..*self }
    }

    #[inline]
    pub(super) fn current(&self) -> usize {
        self.ring[self.depth % KEPT].into()
    }

    /// The stack after a change of mode, if that is possible.
    #[inline]
    pub(super) fn after(mut self, then: Then<usize>) -> Option<Self> {
        let mode = match then {
            Then::Pop => {
                self.depth = self.depth.checked_sub(1).filter(|&depth| depth >= self.floor)?;
                return Some(self);
            }
            Then::Switch(mode) => mode,
            Then::Push(mode) => {
                self.depth = Some(self.depth + 1).filter(|&depth| depth <= self.capacity)?;
                self.floor = self.floor.max(self.depth.saturating_sub(KEPT - 1));
                mode
            }
        };
        self.ring[self.depth % KEPT] = mode as u16;
        Some(self)
    }
}
