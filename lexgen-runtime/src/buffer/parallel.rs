//! Lexes one text on every core.
//!
//! The text is cut into pieces. Helpers take them from the back: each guesses a boundary in its piece,
//! guesses that the state there is the first one, and lexes on. The calling thread is the true run, and
//! lexes from the front. Where it meets a helper's boundary in the same state, it takes that helper's
//! segments as they are and jumps to their end. It never waits, so a wrong guess costs it no time.

use alloc::vec::Vec;
use core::panic::AssertUnwindSafe;
use core::ptr;
use core::sync::atomic::AtomicUsize;
use core::sync::atomic::Ordering::Relaxed;
use std::panic::catch_unwind;
use std::sync::{Mutex, MutexGuard, PoisonError};

use super::boundary::Boundary;
use super::segment::Segment;
use super::tokens::{SEGMENT, Tokens};
use crate::lexer::checkpoint::Checkpoint;
use crate::lexer::iterator::Lexer;
use crate::lexer::kind::HasKind;
use crate::lexer::lexicon::Lexicon;
use crate::lexer::modes::{Modes, Pushes};
use crate::lexer::source::Source;

/// A shorter text is lexed before another thread has woken up.
const SHORTEST_TEXT: usize = 128 << 10;
const SHORTEST_PIECE: usize = 32 << 10;
/// So many pieces let threads of unequal speed finish together.
const PIECES_PER_THREAD: usize = 8;
/// A guess is trusted once this many tokens follow it without an error.
const TRIAL: usize = 64;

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
        if threads == 1 || lexer.host.is_some() {
            return Self::new(lexer);
        }
        let job = &Job::new(&lexer, SHORTEST_PIECE.max(len / (threads * PIECES_PER_THREAD)));
        rayon_core::in_place_scope(|scope| {
            for _ in 1..threads.min(job.pieces.len()) {
                let first = lexer.copy(lexer.extras.clone(), None);
                scope.spawn(move |_| job.help(first));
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
        job.help(lexer.copy(lexer.extras.clone(), None));
        job.lead(lexer)
    }
}

struct Job<'s, T: Lexicon<'s>> {
    source: &'s T::Source,
    start: usize,
    piece_len: usize,
    /// What a helper has made of each piece so far.
    pieces: Vec<Mutex<Vec<Guess<'s, T>>>>,
    /// How many pieces helpers have taken, and how many the true run has entered.
    taken: AtomicUsize,
    entered: AtomicUsize,
}

/// A segment, and how the helper stood before it and after it.
struct Guess<'s, T: Lexicon<'s>> {
    base: usize,
    start: Boundary<T::Extras>,
    /// An error may tell where a mode was opened, so that must agree too.
    pushes: Pushes<<T::__Modes as Modes>::Mode>,
    segment: Segment<T::Error>,
    end: Checkpoint<'s, T>,
}

impl<'s, T: Lexicon<'s, Extras: Clone + PartialEq> + HasKind> Job<'s, T> {
    fn new(lexer: &Lexer<'s, T>, piece_len: usize) -> Self {
        let (source, start) = (lexer.source, lexer.place.end);
        let pieces =
            (0..(source.len() - start).div_ceil(piece_len)).map(|_| Mutex::default()).collect();
        Self { source, start, piece_len, pieces, taken: 0.into(), entered: 1.into() }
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
        let reach = |tokens: &mut Tokens<K, _>, lexer: &mut Lexer<'s, T>, offset| {
            lexer.place.end >= offset || tokens.extend(lexer, offset)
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
            tokens.extend(&mut lexer, usize::MAX);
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

    /// Takes pieces from the back while there are any. `first` is the lexer as it began.
    fn help(&self, mut first: Lexer<'s, T>) {
        loop {
            let taken = self.taken.fetch_add(1, Relaxed) + 1;
            let Some(piece) = self.pieces.len().checked_sub(taken).filter(|&it| self.is_wanted(it))
            else {
                return;
            };
            // A callback may panic on what is no token. If it is one, the true run will panic too.
            let _ = catch_unwind(AssertUnwindSafe(|| {
                let lexer = self.lex(piece, self.guess(piece, &first));
                if ptr::eq(lexer.source, self.source) {
                    first.mark = lexer.mark;
                }
            }));
        }
    }

    /// A lexer that is likely to be in step. After a line's end it usually is. A line of JSON may have
    /// no end, and a guess inside a string is out of step for good, but it soon meets errors.
    fn guess(&self, piece: usize, first: &Lexer<'s, T>) -> Lexer<'s, T> {
        let (cut, text, mut budget) = (self.cut(piece), self.source.raw(), self.piece_len / 16);
        let line_end = text[cut..].iter().take(budget).position(|&byte| byte == b'\n');
        let mut at = line_end.map_or(cut, |len| cut + len + 1);
        let mut trial = Segment::new();
        loop {
            at = self.source.find_boundary(at).min(text.len());
            let mut lexer = first.copy(first.extras.clone(), first.mark.get());
            (lexer.place.start, lexer.place.end) = (at, at);
            lexer.watch.take_reach();
            trial.clear();
            let (mut is_clean, until) = (true, at + self.piece_len / 16);
            while is_clean && trial.len() < TRIAL && lexer.place.end <= until {
                let room = (4 * trial.len()).max(1);
                is_clean = trial.fill(at, &mut lexer, room, until + 1)
                    && trial.items(at).all(|(token, _)| token.is_ok());
            }
            let cost = lexer.watch.take_reach().0.saturating_add(lexer.place.end.abs_diff(at) + 1);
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

    /// Lexes to the end of the piece. The first segments are short, since the true run can join only
    /// between two.
    fn lex(&self, piece: usize, mut lexer: Lexer<'s, T>) -> Lexer<'s, T> {
        let (end, mut room) =
            (self.cut(piece + 1), self.piece_len.min(SHORTEST_PIECE).div_ceil(256));
        let is_own = |lexer: &Lexer<'s, T>| ptr::eq(lexer.source, self.source);
        let mut goes_on = is_own(&lexer);
        while goes_on && lexer.place.end < end && self.is_wanted(piece) {
            let (base, start, pushes) =
                (lexer.place.end, Boundary::of(&lexer), lexer.modes.pushes());
            let mut segment = Segment::new();
            goes_on = segment.fill(base, &mut lexer, room, end);
            if !is_own(&lexer) {
                break;
            }
            segment.shrink();
            self.guesses(piece).push(Guess {
                base,
                start,
                pushes,
                segment,
                end: lexer.checkpoint(),
            });
            room = SEGMENT.min(4 * room);
        }
        lexer
    }
}
