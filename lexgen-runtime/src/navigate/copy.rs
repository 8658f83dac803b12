//! Copies of a lexer: `clone`, and the one that `peek` reads with.

use core::sync::atomic::Ordering::Relaxed;

use crate::lexer::layers::{Hooks, Need};
use crate::lexer::lexer::Lexer;
use crate::lexer::lexicon::Lexicon;
use crate::lexer::place::Span;
use crate::notes::reads::Caller;

/// How deep peeks may nest, each in a callback that the one before runs.
const PEEK_DEPTH: u8 = 4;

impl<'s, T: Lexicon<'s, Extras: Clone>> Lexer<'s, T> {
    /// The next token and its span. Nothing changes: its callback runs on a clone of the extras,
    /// and again when [`next`](Iterator::next) reads the token.
    ///
    /// That callback may peek too, and so on, four deep. A fifth `peek` gives `None`.
    #[inline]
    pub fn peek(&self) -> Option<(Result<T, T::Error>, Span)> {
        let reads = &self.notes.reads;
        if reads.peeks == PEEK_DEPTH {
            return None;
        }
        let mut copy = self.copy();
        copy.notes.reads.peeks += 1;
        let next = copy.next().map(|token| (token, copy.place.span()));
        if T::__grammar().has_callbacks {
            // Lines that the copy has counted would be counted again at each peek.
            reads.clones.store(copy.notes.reads.clones.load(Relaxed), Relaxed);
            if copy.counted() != self.counted() {
                self.share_bookmark();
            }
        }
        if reads.in_callback() {
            // The span tells where the lexeme is.
            reads.note_position_used();
            reads.note_reach(copy.place.end);
            reads.absorb(&copy.notes.reads);
        }
        next
    }

    /// A lexer at the same place, in the same state.
    #[inline(always)]
    pub(crate) fn copy(&self) -> Self {
        Self { extras: self.extras.clone(), notes: self.notes.clone(), ..*self }
    }
}

impl<'s, T: Lexicon<'s, Extras: Clone>> Clone for Lexer<'s, T> {
    #[inline]
    fn clone(&self) -> Self {
        // Each clone would count the lines from the bookmark. The more clones, the sooner it pays
        // to count them here, once.
        let reads = &self.notes.reads;
        let (lag, clones) = (self.uncounted() / 1024, reads.clones.load(Relaxed));
        if lag > 0 {
            let is_due = lag >> clones <= 1;
            reads.clones.store(if is_due { 0 } else { clones + 1 }, Relaxed);
            if is_due {
                self.share_bookmark();
            }
        }
        // A clone may read anything, and cannot report back.
        reads.note_position_used();
        let (source, partial) = self.reveal(Need::Rest);
        let mut clone = self.copy();
        (clone.source, clone.place.partial) = (source, partial);
        if reads.in_callback() {
            clone.notes.reads.caller = Caller::Clone;
        }
        clone
    }
}
