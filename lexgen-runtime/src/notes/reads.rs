//! What callbacks and scans have looked at beyond their lexeme, and what they have missed.
//!
//! A callback may read through `&self`, and a lexer is `Sync`, so the notes are atomic. They are only
//! loaded and stored, which costs what a plain field does.

use core::mem;
use core::sync::atomic::Ordering::Relaxed;

use crate::atomic::Atomic;

#[derive(Default)]
pub(crate) struct Reads {
    /// The furthest offset that was read. The largest value stands for any.
    furthest: Atomic<u32>,
    /// The bits of the running callback's shortfall, and [`POSITION_USED`].
    flags: Atomic<u8>,
    pub(crate) caller: Caller,
    /// How many calls of `peek` this lexer works for.
    pub(crate) peeks: u8,
    /// How often it was cloned since it last counted lines for its clones. They count on from
    /// there, since a parser may go on with one of them.
    pub(crate) clones: Atomic<u8>,
}

/// Who is using a lexer.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(crate) enum Caller {
    #[default]
    Parser,
    Callback,
    /// A callback, through a clone. That has all the text that it will get.
    Clone,
}

/// How much of the text that it asked for a callback has had to do without. Each has the bits of
/// those before it.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Shortfall {
    /// It has asked for nothing that was not at hand.
    NotAsked = 0,
    /// It got all that it asked for, or all that there is.
    Nothing = 1,
    /// It got a part, which was enough unless it gives up.
    Tail = 3,
    /// It has missed text, so its result is void.
    Needed = 7,
}

/// A callback has asked where its lexeme is, or what precedes it.
const POSITION_USED: u8 = 8;

impl Shortfall {
    #[inline(always)]
    fn of(flags: u8) -> Self {
        match flags & !POSITION_USED {
            0 => Self::NotAsked,
            1 => Self::Nothing,
            3 => Self::Tail,
            _ => Self::Needed,
        }
    }

    /// Whether the callback's result stands.
    #[inline]
    pub(crate) fn is_harmless(self, gave_up: bool) -> bool {
        self < if gave_up { Self::Tail } else { Self::Needed }
    }
}

impl Reads {
    #[inline(always)]
    pub(crate) fn in_callback(&self) -> bool {
        !matches!(self.caller, Caller::Parser)
    }

    #[inline(always)]
    pub(crate) fn note_reach(&self, offset: usize) {
        let offset = u32::try_from(offset).unwrap_or(u32::MAX);
        self.furthest.store(self.furthest.load(Relaxed).max(offset), Relaxed);
    }

    #[inline(always)]
    pub(crate) fn note_position_used(&self) {
        if self.in_callback() {
            self.raise(POSITION_USED);
        }
    }

    /// Notes that any text at all may have been read.
    #[inline(always)]
    pub(crate) fn note_anything(&self) {
        self.note_reach(usize::MAX);
        self.raise(POSITION_USED);
    }

    #[inline(always)]
    pub(crate) fn note(&self, shortfall: Shortfall) {
        self.raise(shortfall as u8);
    }

    #[inline(always)]
    fn raise(&self, flags: u8) {
        self.flags.store(self.flags.load(Relaxed) | flags, Relaxed);
    }

    /// Takes over the notes of a copy.
    #[inline]
    pub(crate) fn absorb(&self, copy: &Self) {
        self.furthest.store(self.furthest.load(Relaxed).max(copy.furthest.load(Relaxed)), Relaxed);
        self.raise(copy.flags.load(Relaxed));
    }

    /// Since the last call: the furthest offset that was read, and whether a callback used its position.
    #[cfg(feature = "alloc")]
    pub(crate) fn take(&mut self) -> (usize, bool) {
        let (furthest, flags) = (mem::take(self.furthest.get_mut()), self.flags.get_mut());
        let position_used = *flags & POSITION_USED != 0;
        *flags &= !POSITION_USED;
        (if furthest == u32::MAX { usize::MAX } else { furthest as usize }, position_used)
    }

    /// The running callback's.
    #[inline(always)]
    pub(crate) fn shortfall(&self) -> Shortfall {
        Shortfall::of(self.flags.load(Relaxed))
    }

    #[inline(always)]
    pub(crate) fn replace_shortfall(&mut self, shortfall: Shortfall) -> Shortfall {
        let flags = self.flags.get_mut();
        Shortfall::of(mem::replace(flags, *flags & POSITION_USED | shortfall as u8))
    }
}

impl Clone for Reads {
    #[inline(always)]
    fn clone(&self) -> Self {
        Self {
            furthest: Atomic::<u32>::new(self.furthest.load(Relaxed)),
            flags: Atomic::<u8>::new(self.flags.load(Relaxed)),
            clones: Atomic::<u8>::new(self.clones.load(Relaxed)),
            ..*self
        }
    }
}
