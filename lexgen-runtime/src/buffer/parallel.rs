//! Lexes one text on every core.
//!
//! The text is cut into pieces. Helpers take them from the back, many at a time at first and fewer as
//! they run out. Each guesses a boundary, guesses that the state there is the first one, and lexes on. The calling thread is the true run, and
//! lexes from the front. Where it meets a helper's boundary in the same state, it takes that helper's
//! segments as they are and jumps to their end. It never waits, so a wrong guess costs it no time.

use alloc::vec::Vec;
use core::ops::Range;
use core::panic::AssertUnwindSafe;
use core::ptr;
use core::sync::atomic::AtomicUsize;
use core::sync::atomic::Ordering::Relaxed;
use std::panic::catch_unwind;
use std::sync::{Mutex, MutexGuard, PoisonError};

use super::boundary::{Boundary, Streak};
use super::filler::Filler;
use super::segment::Segment;
use super::tokens::{SEGMENT, Tokens};
use crate::lexer::kind::HasKind;
use crate::lexer::lexer::Lexer;
use crate::lexer::lexicon::Lexicon;
use crate::lexer::modes::{Modes, Push};
use crate::lexer::source::Source;
use crate::navigate::checkpoint::Checkpoint;

/// A shorter text is lexed before another thread has woken up.
const SHORTEST_TEXT: usize = 128 << 10;
const SHORTEST_PIECE: usize = 16 << 10;
/// So many pieces let threads of unequal speed finish together.
const PIECES_PER_THREAD: usize = 32;
/// A guess is trusted once this many tokens follow it without an error.
const TRIAL: usize = 16;
/// It is doubted after a streak of this many errors.
const DOUBT: u8 = 8;

impl<K, E: Send> Tokens<K, E> {
    /// The same as [`new`](Self::new), on the threads of rayon's pool. A short text stays on this one.
    ///
    /// A callback may run on text that proves to be no token, and on a clone of the extras. Its result
    /// is then dropped, and so is its panic. There is no gain where the extras never return to their
    /// first value, as a count of lines does not.
    pub fn parallel<'s, T>(lexer: Lexer<'s, T>) -> Self
    where
        T: Lexicon<'s, Error = E, Extras: Clone + PartialEq + Send> + HasKind<Kind = K>,
    {
        let len = lexer.source.len() - lexer.place.end;
        let threads = if len < SHORTEST_TEXT { 1 } else { rayon_core::current_num_threads() };
        if threads == 1 || lexer.notes.host.is_some() {
            return Self::new(lexer);
        }
        let job = &Job::new(&lexer, SHORTEST_PIECE.max(len / (threads * PIECES_PER_THREAD)));
        rayon_core::in_place_scope(|scope| {
            for _ in 1..threads.min(job.pieces.len()) {
                let first = lexer.copy();
                scope.spawn(move |_| job.help(first, threads + 1));
            }
            job.lead(lexer)
        })
    }

    /// For this project's tests: `parallel` with pieces of that length, and every guess made first.
    #[doc(hidden)]
    pub fn __in_pieces<'s, T>(lexer: Lexer<'s, T>, piece_len: usize) -> Self
    where
        T: Lexicon<'s, Error = E, Extras: Clone + PartialEq + Send> + HasKind<Kind = K>,
    {
        let job = Job::new(&lexer, piece_len);
        job.help(lexer.copy(), 8);
        job.lead(lexer)
    }
}

struct Job<'s, T: Lexicon<'s>> {
    source: &'s T::Source,
    start: usize,
    piece_len: usize,
    /// What a helper has made of each piece so far.
    pieces: Vec<Mutex<Vec<Guess<'s, T>>>>,
    /// Helpers have taken the pieces from this one on, and the true run has entered so many.
    taken: AtomicUsize,
    entered: AtomicUsize,
}

/// A segment, and how the helper stood before it and after it.
struct Guess<'s, T: Lexicon<'s>> {
    base: usize,
    start: Boundary<T::Extras>,
    /// An error may tell where a mode was opened, so that must agree too.
    pushes: [Option<Push>; 2],
    segment: Segment<T::Error>,
    end: Checkpoint<'s, T>,
}

impl<'s, T: Lexicon<'s, Extras: Clone + PartialEq> + HasKind> Job<'s, T> {
    fn new(lexer: &Lexer<'s, T>, piece_len: usize) -> Self {
        let (source, start) = (lexer.source, lexer.place.end);
        let count = (source.len() - start).div_ceil(piece_len);
        let pieces = (0..count).map(|_| Mutex::default()).collect();
        Self { source, start, piece_len, pieces, taken: count.into(), entered: 1.into() }
    }

    fn cut(&self, piece: usize) -> usize {
        self.start + piece * self.piece_len
    }

    fn guesses(&self, piece: usize) -> MutexGuard<'_, Vec<Guess<'s, T>>> {
        self.pieces[piece].lock().unwrap_or_else(PoisonError::into_inner)
    }

    fn is_wanted(&self, piece: usize) -> bool {
        piece >= self.entered.load(Relaxed)
    }

    /// The true run.
    fn lead<K>(&self, mut lexer: Lexer<'s, T>) -> Tokens<K, T::Error> {
        // However it ends, the helpers stop.
        struct Stop<'j>(&'j AtomicUsize);
        impl Drop for Stop<'_> {
            fn drop(&mut self) {
                self.0.store(usize::MAX, Relaxed);
            }
        }
        let (_stop, mut tokens) = (Stop(&self.entered), Tokens::default());
        let filler = &mut Filler::default();
        let mut reach = |tokens: &mut Tokens<K, _>, lexer: &mut Lexer<'s, T>, offset| {
            lexer.place.end >= offset || tokens.extend(filler, lexer, offset)
        };
        let goes_on = (1..self.pieces.len()).all(|piece| {
            if !reach(&mut tokens, &mut lexer, self.cut(piece)) {
                return false;
            }
            self.entered.store(piece + 1, Relaxed);
            let mut guesses = core::mem::take(&mut *self.guesses(piece)).into_iter();
            while let Some(guess) = guesses.next() {
                if !reach(&mut tokens, &mut lexer, guess.base) {
                    return false;
                }
                if self.is_met(&guess, &lexer) {
                    tokens.shrink();
                    for guess in [guess].into_iter().chain(guesses.by_ref()) {
                        tokens.push(guess.segment, guess.base);
                        lexer.rewind(guess.end);
                    }
                }
            }
            true
        });
        if goes_on {
            reach(&mut tokens, &mut lexer, usize::MAX);
        }
        tokens.shrink();
        tokens
    }

    fn is_met(&self, guess: &Guess<'s, T>, lexer: &Lexer<'s, T>) -> bool {
        lexer.place.end == guess.base
            && ptr::eq(lexer.source, self.source)
            && guess.start.is_met_by(lexer)
            && guess.pushes == lexer.modes.pushes()
    }

    /// Takes one `share`th of the free pieces from the back, again and again. `first` is the lexer as
    /// it began.
    fn help(&self, mut first: Lexer<'s, T>, share: usize) {
        let mut filler = Filler::default();
        let take = |end: usize| {
            let free = end.checked_sub(self.entered.load(Relaxed)).filter(|&free| free > 0)?;
            Some(end - (free / share).max(1))
        };
        loop {
            let mut start = 0;
            let claim = self
                .taken
                .fetch_update(Relaxed, Relaxed, |end| take(end).inspect(|&it| start = it));
            let Ok(end) = claim else { return };
            while start < end && self.is_wanted(end - 1) {
                // A callback may panic on what is no token. If it is one, the true run will panic too.
                let done = catch_unwind(AssertUnwindSafe(|| {
                    let mut lexer = self.guess(start, &first);
                    let done = self.lex(start..end, &mut filler, &mut lexer);
                    if ptr::eq(lexer.source, self.source) {
                        first.notes.bookmark = lexer.notes.bookmark;
                    }
                    done
                }));
                start = done.unwrap_or(end);
            }
        }
    }

    /// A lexer that is likely to be in step. After a line's end it usually is. A line of JSON may have
    /// no end, and a guess inside a string is out of step for good, but it soon meets errors.
    fn guess(&self, piece: usize, first: &Lexer<'s, T>) -> Lexer<'s, T> {
        let (cut, text, mut budget) = (self.cut(piece), self.source.raw(), self.piece_len / 4);
        let line_end = text[cut..].iter().take(budget).position(|&byte| byte == b'\n');
        let mut at = line_end.map_or(cut, |len| cut + len + 1);
        let (mut trial, filler) = (Segment::new(), &mut Filler::default());
        loop {
            at = self.source.find_boundary(at).min(text.len());
            let mut lexer = first.copy();
            (lexer.place.start, lexer.place.end) = (at, at);
            lexer.notes.reads.take();
            trial.clear();
            let (mut is_clean, until) = (true, at + self.piece_len / 4);
            while is_clean && trial.len() < TRIAL && lexer.place.end <= until {
                let room = (4 * trial.len()).max(1);
                is_clean = trial.fill(filler, at, &mut lexer, room, until + 1)
                    && trial.items(at).all(|(token, _)| token.is_ok());
            }
            let cost =
                lexer.notes.reads.take().0.max(lexer.place.end).abs_diff(at).saturating_add(1);
            if is_clean || cost > budget || !self.is_wanted(piece) {
                return lexer;
            }
            budget -= cost;
            // Any offset inside a token may be the true boundary, but hardly one inside an error.
            at = match trial.items(at).next() {
                Some((Err(_), span)) => span.end,
                _ => at + 1,
            };
        }
    }

    /// Lexes the pieces, and gives the one before which it has stopped. That is early if errors come
    /// thick and fast, for a new guess may do better.
    fn lex(
        &self,
        Range { start: first, mut end }: Range<usize>,
        filler: &mut Filler,
        lexer: &mut Lexer<'s, T>,
    ) -> usize {
        // The true run can join only between two segments, so the first are short.
        let mut room = self.piece_len.min(SHORTEST_PIECE).div_ceil(512);
        let is_own = |lexer: &Lexer<'s, T>| ptr::eq(lexer.source, self.source);
        let piece_at =
            |offset: usize| (offset.saturating_sub(self.start) / self.piece_len).max(first);
        let mut goes_on = is_own(lexer);
        while goes_on && lexer.place.end < self.cut(end) && self.is_wanted(end - 1) {
            let (base, start, pushes) =
                (lexer.place.end, Boundary::of(lexer), lexer.modes.pushes());
            let mut segment = Segment::new();
            // The first tokens may be the words of a comment, and so have no say in the choice of lanes.
            let filler = if room < SEGMENT / 4 { &mut Filler::default() } else { &mut *filler };
            goes_on = segment.fill(filler, base, lexer, room, self.cut(end));
            if !is_own(lexer) {
                break;
            }
            segment.shrink();
            let guess = Guess { base, start, pushes, segment, end: lexer.checkpoint() };
            self.guesses(piece_at(base)).push(guess);
            if Streak::of(lexer).len >= DOUBT {
                end = end.min(piece_at(lexer.place.end) + 1);
            }
            room = SEGMENT.min(2 * room);
        }
        end
    }
}
