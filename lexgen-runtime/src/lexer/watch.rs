//! What callbacks and scans have looked at beyond their lexeme.
//!
//! A callback may read through `&self`, and a lexer is `Sync`, so the notes are atomic. They are only
//! loaded and stored, which every target can do at the cost of a plain field.

use core::mem;
use core::sync::atomic::Ordering::Relaxed;
use core::sync::atomic::{AtomicBool, AtomicU8, AtomicU16};

use super::host::Sight;

#[derive(Default)]
pub(crate) struct Watch {
    /// How many bytes past a lexeme's end were read. The largest value stands for any number.
    ahead: AtomicU16,
    /// Whether a callback has asked where its lexeme is, or what precedes it.
    behind: AtomicBool,
    sight: AtomicU8,
    pub(crate) in_callback: bool,
    /// Whether this is a clone that a callback has made, which has all the text that it will get.
    pub(crate) is_clone: bool,
    /// How many calls of `peek` this lexer works for.
    pub(crate) peeks: u8,
    /// How often the lexer was cloned since it last counted lines for its clones.
    pub(crate) clones: AtomicU8,
}

impl Watch {
    #[inline(always)]
    pub(crate) fn note_ahead(&self, len: usize) {
        let len = u16::try_from(len).unwrap_or(u16::MAX);
        self.ahead.store(self.ahead.load(Relaxed).max(len), Relaxed);
    }

    #[inline(always)]
    pub(crate) fn note_behind(&self) {
        if self.in_callback {
            self.behind.store(true, Relaxed);
        }
    }

    #[inline(always)]
    pub(crate) fn note_all(&mut self) {
        (*self.ahead.get_mut(), *self.behind.get_mut()) = (u16::MAX, true);
    }

    #[inline(always)]
    pub(crate) fn note(&self, sight: Sight) {
        self.sight.store(self.sight.load(Relaxed).max(sight as u8), Relaxed);
    }

    /// Keeps the notes true while the lexeme's end moves `len` bytes back.
    #[inline(always)]
    pub(crate) fn retreat(&self, len: usize) {
        self.note_ahead(len.saturating_add(self.ahead.load(Relaxed).into()));
    }

    /// Takes over the notes of a copy, whose lexeme ends `lead` bytes further on.
    #[inline]
    pub(crate) fn absorb(&self, copy: &mut Self, lead: usize) {
        self.note_ahead(lead.saturating_add((*copy.ahead.get_mut()).into()));
        self.note(copy.replace_sight(Sight::Unasked));
        if *copy.behind.get_mut() {
            self.note_behind();
        }
    }

    /// Since the last call: the most bytes read past a lexeme, and whether a callback looked behind.
    #[cfg(feature = "alloc")]
    pub(crate) fn take_reach(&mut self) -> (usize, bool) {
        let ahead = mem::take(self.ahead.get_mut());
        (
            if ahead == u16::MAX { usize::MAX } else { ahead.into() },
            mem::take(self.behind.get_mut()),
        )
    }

    #[inline(always)]
    pub(crate) fn replace_sight(&mut self, sight: Sight) -> Sight {
        match mem::replace(self.sight.get_mut(), sight as u8) {
            0 => Sight::Unasked,
            1 => Sight::Clear,
            2 => Sight::Cut,
            _ => Sight::Missed,
        }
    }
}

impl Clone for Watch {
    #[inline]
    fn clone(&self) -> Self {
        Self {
            ahead: self.ahead.load(Relaxed).into(),
            behind: self.behind.load(Relaxed).into(),
            sight: self.sight.load(Relaxed).into(),
            clones: 0.into(),
            ..*self
        }
    }
}
