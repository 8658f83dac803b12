//! Going back, for parsers.

use core::{fmt, ptr};

use crate::dfa::guard::Failures;
use crate::lexer::last_error::LastError;
use crate::lexer::lexer::Lexer;
use crate::lexer::lexicon::Lexicon;
use crate::lexer::place::Place;
use crate::notes::host::Host;
use crate::position::bookmark::{Bookmark, SharedBookmark};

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
    pub(crate) snapshot: Snapshot<'s, T>,
    pub(crate) extras: T::Extras,
}

/// All of a checkpoint but the extras.
pub(crate) struct Snapshot<'s, T: Lexicon<'s>> {
    source: &'s T::Source,
    host: Option<&'s dyn Host<T::Source>>,
    place: Place,
    last_error: LastError,
    bookmark: Option<Bookmark>,
    guard: T::__Guard,
    modes: T::__Modes,
}

impl<'s, T: Lexicon<'s>> Copy for Snapshot<'s, T> {}

impl<'s, T: Lexicon<'s>> Clone for Snapshot<'s, T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<'s, T: Lexicon<'s, Extras: Copy>> Copy for Checkpoint<'s, T> {}

impl<'s, T: Lexicon<'s, Extras: Clone>> Clone for Checkpoint<'s, T> {
    fn clone(&self) -> Self {
        Self { extras: self.extras.clone(), ..*self }
    }
}

impl<'s, T: Lexicon<'s>> fmt::Debug for Checkpoint<'s, T> {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.debug_struct("Checkpoint")
            .field("span", &self.snapshot.place.span())
            .finish_non_exhaustive()
    }
}

impl<'s, T: Lexicon<'s, Extras: Clone>> Lexer<'s, T> {
    /// Remembers the current lexeme, the modes and a clone of the extras.
    #[inline]
    pub fn checkpoint(&self) -> Checkpoint<'s, T> {
        Checkpoint { snapshot: self.snapshot(), extras: self.extras.clone() }
    }

    /// Goes back, or forward, to `checkpoint`.
    ///
    /// # Panics
    ///
    /// If the checkpoint is of another source, even an equal one. Use [`resume`](Self::resume) there.
    #[inline]
    #[track_caller]
    pub fn rewind(&mut self, checkpoint: Checkpoint<'s, T>) {
        let Snapshot { source, host, mut place, bookmark, mut guard, .. } = checkpoint.snapshot;
        assert!(
            self.shares_source(source, host),
            "this checkpoint is of another source; to go on in this one, use `save_state` and `resume`"
        );
        if host.is_none() && place.partial != self.place.partial {
            (place.partial, guard) = (self.place.partial, Failures::NONE);
        }
        self.notes.reads.note_reach(self.place.end);
        (self.source, self.place, self.guard) = (source, place, guard);
        // Lines that were counted since the checkpoint need not be counted again.
        if bookmark.map_or(0, |it| it.offset).abs_diff(place.start) < self.uncounted() {
            self.notes.bookmark = SharedBookmark::new(bookmark);
        }
        self.last_error = checkpoint.snapshot.last_error;
        self.extras = checkpoint.extras;
        self.modes = checkpoint.snapshot.modes;
    }
}

impl<'s, T: Lexicon<'s>> Lexer<'s, T> {
    #[inline(always)]
    pub(crate) fn snapshot(&self) -> Snapshot<'s, T> {
        let Self { source, place, last_error, guard, modes, .. } = *self;
        let (host, bookmark) = (self.notes.host, self.notes.bookmark.get());
        Snapshot { source, host, place, last_error, bookmark, guard, modes }
    }

    /// Whether a lexer with this source and host reads the same input as this one.
    #[inline(always)]
    pub(super) fn shares_source(
        &self,
        source: &T::Source,
        host: Option<&dyn Host<T::Source>>,
    ) -> bool {
        match (self.notes.host, host) {
            (Some(own), Some(other)) => ptr::addr_eq(own, other),
            (own, other) => own.is_none() && other.is_none() && ptr::eq(self.source, source),
        }
    }
}
