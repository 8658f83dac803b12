//! Lexes one text on every core.
//!
//! The text is cut into pieces. Helpers take them from the back, many at a time at first and fewer as
//! they run out. Each guesses a boundary, guesses that the state there is the first one, and lexes on. The calling thread is the true run, and
//! lexes from the front. Where it meets a helper's boundary in the same state, it takes that helper's
//! segments as they are and jumps to their end. It never waits, so a wrong guess costs it no time.

use alloc::vec::Vec;
use core::mem::{self, needs_drop};
use core::ops::Range;
use core::panic::AssertUnwindSafe;
use core::ptr;
use core::sync::atomic::AtomicUsize;
use core::sync::atomic::Ordering::Relaxed;
use std::panic::catch_unwind;
use std::sync::{Mutex, MutexGuard, PoisonError};

use super::boundary::{Boundary, Streak};
use super::filler::Filler;
use super::helpers::with_helpers;
use super::part::Part;
use super::tokens::{SEGMENT, Tokens};
use crate::lexer::kind::HasKind;
use crate::lexer::lexer::Lexer;
use crate::lexer::lexicon::Lexicon;
use crate::lexer::modes::{KNOWN_PUSHES, Modes, Push};
use crate::lexer::source::Source;
use crate::navigate::checkpoint::{Checkpoint, Snapshot};

/// A shorter text is lexed before another thread has woken up.
const SHORTEST_TEXT: usize = 128 << 10;
const SHORTEST_PIECE: usize = 16 << 10;
/// So many pieces let threads of unequal speed finish together.
const PIECES_PER_THREAD: usize = 32;
/// A guess is trusted once this many tokens follow it without an error.
const TRIAL: usize = 16;
/// It is doubted after a streak of this many errors.
const DOUBT: u8 = 8;
/// For how many tokens a helper waits for extras that own memory to return to their first value.
const PATIENCE: usize = 1024;

impl<K, E: Send> Tokens<K, E> {
    /// The same as [`new`](Self::new), on the threads of rayon's pool. A short text stays on this one.
    /// It never waits for a busy pool, and runs none of the pool's other jobs.
    ///
    /// A callback may run on text that proves to be no token, and on a clone of the extras. Its result
    /// is then dropped, and so is its panic, though the panic hook still prints. There is no gain where
    /// the extras never return to their first value, as a count of lines does not. Extras that own
    /// memory are cloned for each piece of the text, but no clone is kept.
    ///
    /// Under `panic = "abort"`, a lexer with callbacks or named fields stays on this thread.
    pub fn parallel<'s, T>(lexer: Lexer<'s, T>) -> Self
    where
        T: Lexicon<'s, Error = E, Extras: Clone + PartialEq + Send> + HasKind<Kind = K>,
    {
        let len = lexer.source.len() - lexer.place.end;
        let threads = if len < SHORTEST_TEXT { 1 } else { rayon_core::current_num_threads() };
        if threads == 1 || lexer.notes.host.is_some() || T::__grammar().may_abort {
            return Self::new(lexer);
        }
        let job = &Job::new(&lexer, SHORTEST_PIECE.max(len / (threads * PIECES_PER_THREAD)));
        let count = threads.min(job.pieces.len()) - 1;
        // The extras need not be `Sync`, so each helper gets a copy.
        let copies = Mutex::new(Vec::from_iter((0..count).map(|_| lexer.copy())));
        let help = || {
            let first = lock(&copies).pop();
            first.into_iter().for_each(|first| job.help(first, threads + 1));
        };
        with_helpers(count, &help, || job.lead(lexer))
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
    start: Boundary,
    extras: Kept<T::Extras>,
    /// An error may tell where a mode was opened, so that must agree too.
    pushes: [Option<Push>; KNOWN_PUSHES],
    part: Part<T::Error>,
    end: End<'s, T>,
}

struct End<'s, T: Lexicon<'s>> {
    snapshot: Snapshot<'s, T>,
    extras: Kept<T::Extras>,
    goes_on: bool,
}

/// Extras, or `None` for their first value. Those that own memory may be of any size, so they are never
/// kept: a segment begins and ends only where they have that value.
type Kept<X> = Option<X>;

fn keep<X: Clone>(extras: &X) -> Kept<X> {
    (!needs_drop::<X>()).then(|| extras.clone())
}

fn lock<V>(mutex: &Mutex<V>) -> MutexGuard<'_, V> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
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
        let (filler, first) = (&mut Filler::default(), &lexer.extras.clone());
        tokens.begin(&lexer);
        let mut reach = |tokens: &mut Tokens<K, _>, lexer: &mut Lexer<'s, T>, offset| {
            lexer.place.end >= offset || tokens.extend(filler, lexer, offset)
        };
        let goes_on = (1..self.pieces.len()).all(|piece| {
            if !reach(&mut tokens, &mut lexer, self.cut(piece)) {
                return false;
            }
            self.entered.store(piece + 1, Relaxed);
            let mut guesses = mem::take(&mut *lock(&self.pieces[piece])).into_iter();
            while let Some(guess) = guesses.next() {
                if !reach(&mut tokens, &mut lexer, guess.part.base) {
                    return false;
                }
                if self.is_met(&guess, &lexer, first) {
                    tokens.shrink();
                    tokens.push(guess.part);
                    let End { snapshot, extras, goes_on } = guesses.fold(guess.end, |_, later| {
                        tokens.push(later.part);
                        later.end
                    });
                    let extras = extras.unwrap_or_else(|| first.clone());
                    lexer.rewind(Checkpoint { snapshot, extras });
                    return goes_on;
                }
            }
            true
        });
        if goes_on {
            reach(&mut tokens, &mut lexer, usize::MAX);
        }
        tokens.pushes.read(&mut lexer.modes);
        tokens.shrink();
        tokens
    }

    fn is_met(&self, guess: &Guess<'s, T>, lexer: &Lexer<'s, T>, first: &T::Extras) -> bool {
        lexer.place.end == guess.part.base
            && ptr::eq(lexer.source, self.source)
            && *guess.extras.as_ref().unwrap_or(first) == lexer.extras
            && guess.start == Boundary::of(lexer)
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
                    let done = self.lex(start..end, &mut filler, &mut lexer, &first.extras);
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
        let (mut trial, filler) = (Part::new(at), &mut Filler::default());
        loop {
            at = self.source.find_boundary(at).min(text.len());
            let mut lexer = first.copy();
            (lexer.place.start, lexer.place.end) = (at, at);
            lexer.notes.reads.take();
            trial.reset(at);
            let (mut is_clean, until) = (true, at + self.piece_len / 4);
            while is_clean && trial.segment.len() < TRIAL && lexer.place.end <= until {
                let room = (4 * trial.segment.len()).max(1);
                is_clean = trial.fill(filler, &mut lexer, room, until + 1)
                    && trial.segment.items(at).all(|(token, _)| token.is_ok());
            }
            let cost =
                lexer.notes.reads.take().0.max(lexer.place.end).abs_diff(at).saturating_add(1);
            if is_clean || cost > budget || !self.is_wanted(piece) {
                return lexer;
            }
            budget -= cost;
            // Any offset inside a token may be the true boundary, but hardly one inside an error.
            at = match trial.segment.items(at).next() {
                Some((Err(_), span)) => span.end,
                _ => at + 1,
            };
        }
    }

    /// Lexes the pieces, and gives the one before which it has stopped. That is early if errors come
    /// thick and fast or the extras cannot be kept, for a new guess may do better.
    fn lex(
        &self,
        Range { start, mut end }: Range<usize>,
        filler: &mut Filler,
        lexer: &mut Lexer<'s, T>,
        first: &T::Extras,
    ) -> usize {
        // The true run can join only between two segments, so the first are short.
        let mut room = self.piece_len.min(SHORTEST_PIECE).div_ceil(512);
        let is_own = |lexer: &Lexer<'s, T>| ptr::eq(lexer.source, self.source);
        let can_keep = |lexer: &Lexer<'s, T>| !needs_drop::<T::Extras>() || lexer.extras == *first;
        let piece_at =
            |offset: usize| (offset.saturating_sub(self.start) / self.piece_len).max(start);
        let (mut goes_on, mut starts_well) = (is_own(lexer), can_keep(lexer));
        while goes_on && lexer.place.end < self.cut(end) && self.is_wanted(end - 1) {
            let (start, extras, pushes) =
                (Boundary::of(lexer), keep(&lexer.extras), lexer.modes.pushes());
            let mut part = Part::new(lexer.place.end);
            // The first tokens may be the words of a comment, and so have no say in the choice of lanes.
            let filler = if room < SEGMENT / 4 { &mut Filler::default() } else { &mut *filler };
            goes_on = part.fill(filler, lexer, room, self.cut(end));
            let most = part.segment.len() + PATIENCE;
            while !can_keep(lexer) {
                if !goes_on || part.segment.len() == most {
                    return end.min(piece_at(lexer.place.end) + 1);
                }
                part.segment.make_room(lexer, most);
                goes_on = part.fill(filler, lexer, part.segment.len() + 1, usize::MAX);
            }
            if !is_own(lexer) {
                break;
            }
            if mem::replace(&mut starts_well, true) {
                part.segment.shrink();
                let end = End { snapshot: lexer.snapshot(), extras: keep(&lexer.extras), goes_on };
                let piece = &self.pieces[piece_at(part.base)];
                lock(piece).push(Guess { start, extras, pushes, part, end });
            }
            if Streak::of(lexer).len >= DOUBT {
                end = end.min(piece_at(lexer.place.end) + 1);
            }
            room = SEGMENT.min(2 * room);
        }
        end
    }
}
