//! Gives callbacks the text that they ask for, and voids the result of one that did not get it.

#![allow(unsafe_code)]

use core::panic::RefUnwindSafe;
use core::ptr;
use core::sync::atomic::Ordering::Relaxed;
use std::io::Read;

use super::window::{Rest, Window};
use crate::lexer::place::Span;
use crate::lexer::source::Source;
use crate::notes::host::Host;
use crate::notes::reads::Shortfall;
use crate::position::location::Location;

// SAFETY: a stream is not `Sync`, so other threads come only through `Host`, with a lexer that a
// callback has sent them. There they read `owner` and are turned away, or read what only `&mut self`
// changes.
unsafe impl<S: ?Sized, R> Sync for Window<S, R> {}

impl<S: ?Sized, R> RefUnwindSafe for Window<S, R> {}

impl<S: Source + ?Sized, R: Read> Window<S, R> {
    /// Lets the callbacks of this thread in.
    #[inline(always)]
    pub(super) fn admit(&self) {
        self.owner.store(this_thread(), Relaxed);
        self.shortfall.set(Shortfall::NotAsked);
    }

    fn check_thread(&self) {
        assert!(
            self.owner.load(Relaxed) == this_thread(),
            "a stream's lexer can read on only in the thread that called `next`"
        );
    }
}

impl<S: Source + ?Sized, R: Read> Host<S> for Window<S, R> {
    fn extend(&self, start: usize, len: usize, if_cut: Shortfall) -> (&S, bool, Shortfall) {
        self.check_thread();
        let (text, rest) = self.fill(start, len);
        let shortfall = match rest {
            _ if text.len() >= len => Shortfall::Nothing,
            Rest::Nothing => Shortfall::Nothing,
            Rest::PastLimit => if_cut,
            Rest::Invalid => Shortfall::Tail,
            Rest::Unread => Shortfall::Needed,
        };
        // What it asks for after a failed read may rest on the text that it lacks.
        if shortfall > Shortfall::Nothing && self.shortfall.get() != Shortfall::Needed {
            self.wanted.set(Some((len, rest)));
        }
        self.shortfall.set(self.shortfall.get().max(shortfall));
        (text, rest != Rest::Nothing, shortfall)
    }

    fn miss(&self) {
        self.check_thread();
        self.shortfall.set(Shortfall::Needed);
    }

    fn has_missed(&self) -> bool {
        self.check_thread();
        self.shortfall.get() == Shortfall::Needed
    }

    fn review(&self, lexeme: Span, gave_up: bool) -> bool {
        self.check_thread();
        let stands = self.shortfall.replace(Shortfall::NotAsked).is_harmless(gave_up)
            && !self.is_past_limit(lexeme.start, lexeme.end);
        if stands {
            self.wanted.set(None);
        }
        self.void.set((!stands).then_some(lexeme));
        stands
    }

    fn first_location(&self) -> Location {
        self.first
    }

    fn push_location(&self, offset: usize) -> Option<Location> {
        self.pushes.iter().flatten().find(|push| push.0 == offset).map(|push| push.1)
    }
}

/// A number that no other running thread has.
#[inline(always)]
fn this_thread() -> usize {
    std::thread_local!(static BYTE: u8 = const { 0 });
    BYTE.with(|byte| ptr::from_ref(byte).addr())
}
