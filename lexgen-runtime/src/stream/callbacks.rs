//! Gives callbacks the text that they ask for, and voids the result of one that did not get it.

#![allow(unsafe_code)]

use core::panic::RefUnwindSafe;
use core::ptr;
use core::sync::atomic::Ordering::Relaxed;
use std::io::Read;

use super::window::{Rest, Window};
use crate::lexer::host::{Host, Sight};
use crate::lexer::lines::Location;
use crate::lexer::place::Span;
use crate::lexer::source::Source;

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
        self.sight.set(Sight::Unasked);
    }

    fn check_thread(&self) {
        assert!(
            self.owner.load(Relaxed) == this_thread(),
            "a stream's lexer can read on only in the thread that called `next`"
        );
    }
}

impl<S: Source + ?Sized, R: Read> Host<S> for Window<S, R> {
    fn extend(&self, start: usize, len: usize) -> (&S, bool, Sight) {
        self.check_thread();
        let (text, rest) = self.fill(start, len);
        let sight = match rest {
            _ if text.len() >= len => Sight::Clear,
            Rest::Nothing => Sight::Clear,
            Rest::PastLimit | Rest::Invalid => Sight::Cut,
            Rest::Unread => Sight::Missed,
        };
        // What it asks for after a failed read may rest on the text that it lacks.
        if sight > Sight::Clear && self.sight.get() != Sight::Missed {
            self.wanted.set(Some((len, rest)));
        }
        self.sight.set(self.sight.get().max(sight));
        (text, rest != Rest::Nothing, sight)
    }

    fn miss(&self) {
        self.check_thread();
        self.sight.set(Sight::Missed);
    }

    fn review(&self, lexeme: Span, gave_up: bool) -> bool {
        self.check_thread();
        let stands = self.sight.replace(Sight::Unasked).suffices(gave_up)
            && !self.is_past_limit(lexeme.start, lexeme.end);
        if stands {
            self.wanted.set(None);
        }
        self.void.set((!stands).then_some(lexeme));
        stands
    }

    fn recall(&self, push: Option<usize>) -> Option<Location> {
        let Some(offset) = push else { return Some(self.first) };
        self.pushes.iter().flatten().find(|push| push.0 == offset).map(|push| push.1)
    }
}

/// A number that no other running thread has.
#[inline(always)]
fn this_thread() -> usize {
    std::thread_local!(static BYTE: u8 = const { 0 });
    BYTE.with(|byte| ptr::from_ref(byte).addr())
}
