//! Looking ahead and going back, for parsers.

use core::fmt;

use super::fault::Fault;
use super::host::Host;
use super::iterator::Lexer;
use super::lexicon::Lexicon;
use super::lines::{Mark, SharedMark};
use super::place::{Place, Span};
use crate::scan::guard::Guard;

/// How deep peeks may nest, each in a callback that the one before runs.
const PEEK_DEPTH: u8 = 4;

/// A place to [`rewind`](Lexer::rewind) to, with the modes and extras that held there.
///
/// It is `Copy` if the extras are.
///
/// ```
/// # use lexgen_runtime::Lexer;
/// #[derive(Lexer, Debug, PartialEq)]
/// #[lexer(skip " ")]
/// enum Token {
///     #[regex("[a-z]+")]
///     Word,
/// }
///
/// let mut lex = Token::lexer("one two");
/// lex.next();
/// let checkpoint = lex.checkpoint();
/// lex.next();
/// lex.rewind(checkpoint);
/// assert_eq!(lex.slice(), "one");
/// ```
pub struct Checkpoint<'s, T: Lexicon<'s>> {
    source: &'s T::Source,
    host: Option<&'s dyn Host<T::Source>>,
    place: Place,
    fault: Fault,
    mark: Option<Mark>,
    guard: T::__Guard,
    extras: T::Extras,
    modes: T::__Modes,
}

impl<'s, T: Lexicon<'s, Extras: Copy>> Copy for Checkpoint<'s, T> {}

impl<'s, T: Lexicon<'s, Extras: Clone>> Clone for Checkpoint<'s, T> {
    fn clone(&self) -> Self {
        Self { extras: self.extras.clone(), ..*self }
    }
}

impl<'s, T: Lexicon<'s>> fmt::Debug for Checkpoint<'s, T> {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.debug_struct("Checkpoint").field("span", &self.place.span()).finish_non_exhaustive()
    }
}

impl<'s, T: Lexicon<'s, Extras: Clone>> Lexer<'s, T> {
    /// The next token and its span. Nothing changes: its callback runs on a clone of the extras,
    /// and again when [`next`](Iterator::next) reads the token.
    ///
    /// That callback may peek too, and so on, four deep. A fifth `peek` gives `None`.
    #[inline]
    pub fn peek(&self) -> Option<(Result<T, T::Error>, Span)> {
        if self.watch.peeks == PEEK_DEPTH {
            return None;
        }
        let mut copy = self.copy(self.extras.clone(), self.mark.get());
        copy.watch.peeks += 1;
        let next = copy.next().map(|token| (token, copy.place.span()));
        if self.watch.in_callback {
            // The span tells where the lexeme is.
            self.watch.note_behind();
            self.watch.absorb(&mut copy.watch, copy.place.end.saturating_sub(self.place.end));
        }
        next
    }

    /// Remembers the current lexeme, the modes and a clone of the extras.
    #[inline]
    pub fn checkpoint(&self) -> Checkpoint<'s, T> {
        let Self { source, host, place, fault, guard, modes, .. } = *self;
        let (mark, extras) = (self.mark.get(), self.extras.clone());
        Checkpoint { source, host, place, fault, mark, guard, extras, modes }
    }

    /// Goes back, or forward, to `checkpoint`.
    ///
    /// # Panics
    ///
    /// If the checkpoint is of another source, even an equal one. Use [`resume`](Self::resume) there.
    #[inline]
    #[track_caller]
    pub fn rewind(&mut self, checkpoint: Checkpoint<'s, T>) {
        let Checkpoint { source, host, mut place, fault, mark, mut guard, .. } = checkpoint;
        assert!(
            self.shares_source(source, host),
            "this checkpoint is of another source; to go on in this one, use `save_state` and `resume`"
        );
        if host.is_none() && place.partial != self.place.partial {
            (place.partial, guard) = (self.place.partial, Guard::IDLE);
        }
        self.retreat(place.end);
        // Lines that were counted since the checkpoint need not be counted again.
        let distance = |mark: Option<Mark>| mark.map_or(0, |it| it.offset).abs_diff(place.start);
        if distance(mark) < distance(self.mark.get()) {
            self.mark = SharedMark::new(mark);
        }
        (self.source, self.place, self.fault, self.guard) = (source, place, fault, guard);
        self.extras = checkpoint.extras;
        self.modes = checkpoint.modes;
    }
}
