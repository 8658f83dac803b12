//! Lexes an `io::Read` in bounded memory.

mod error;
mod raw;
mod streamable;
mod utf8;
mod window;

use core::fmt;
use std::io::Read;

pub use self::error::StreamError;
use self::raw::Tether;
use self::streamable::Lent;
pub use self::streamable::{Lend, Streamable};
use self::window::BEHIND;
use crate::diagnose::Diagnostic;
use crate::lexer::Span;
use crate::lexicon::Lexicon;
use crate::location::Location;
use crate::modes::{Mode, ModeStack, Modes, Then};
use crate::source::Source;

type Lexed<'s, T> = Result<Lent<'s, T>, <Lent<'s, T> as Lexicon<'s>>::Error>;
type Located<'s, T> = (Lexed<'s, T>, Span, Location);
type Slice<'s, T> = <<T as Lexicon<'static>>::Source as Source>::Slice<'s>;

/// The tokens of a file, a pipe, a socket or any other [`Read`], in bounded memory.
///
/// They are the tokens that [`Lexer`](struct@crate::Lexer) gives for the whole text, and each is
/// handed over as soon as no further text could change it. A token may borrow from the stream's
/// buffer until the next call, so a stream is no `Iterator`: use `while let`.
///
/// ```
/// use lexgen_runtime::{Lexer, Stream};
///
/// #[derive(Lexer, Debug, PartialEq)]
/// #[lexer(skip r"\s+")]
/// enum Token<'s> {
///     #[regex(r"\w+")]
///     Word(&'s str),
/// }
///
/// let mut stream = Stream::<Token, _>::new("one\n two ?".as_bytes());
/// let mut lines = Vec::new();
/// while let Some(item) = stream.next() {
///     let text = match item? {
///         Ok(Token::Word(word)) => word.to_uppercase(),
///         Err(()) => "an error".to_owned(),
///     };
///     lines.push(format!("{} {text}", stream.location()));
/// }
/// assert_eq!(lines, ["1:1 ONE", "2:2 TWO", "2:6 an error"]);
/// # Ok::<(), lexgen_runtime::StreamError>(())
/// ```
///
/// # Callbacks
///
/// In a callback, `span` and `location` count from the start of the input, and `bump` and `ahead`
/// read what they need. `remainder`, `clone` and `peek` first read as far as a lexeme may reach, or
/// to the end of the input; where input arrives slowly, use `ahead`. `source` works only while the
/// stream holds the whole input. A callback runs once for its lexeme, but again if the reader
/// failed while it was reading ahead.
pub struct Stream<T: Streamable, R> {
    tether: Tether<T, R>,
}

impl<T: Streamable, R: Read> Stream<T, R> {
    /// A stream at the start of `reader`. It does its own buffering.
    #[inline]
    pub fn new(reader: R) -> Self
    where
        T::Extras: Default,
    {
        Self::with_extras(reader, T::Extras::default())
    }

    /// A stream at the start of `reader`, whose callbacks start with `extras`.
    #[inline]
    pub fn with_extras(reader: R, extras: T::Extras) -> Self {
        Self { tether: Tether::new(reader, extras) }
    }

    /// Lets a lexeme have up to `bytes`, in place of 16 MiB. Past that comes
    /// [`StreamError::TooLong`]. Text that is sure to be skipped has no limit.
    #[must_use]
    pub fn with_limit(mut self, bytes: usize) -> Self {
        self.tether.with_window(|window, _| window.limit = bytes);
        self
    }

    /// Asks the reader for up to `bytes` at a time, in place of 64 KiB. This changes no token.
    #[must_use]
    pub fn with_buffer_size(mut self, bytes: usize) -> Self {
        self.tether.with_window(|window, _| window.read_size = bytes.clamp(1, 1 << 28));
        self
    }

    /// The next token, or `None` at the end of the stream.
    ///
    /// The inner `Result` is what a lexer gives. The outer one fails where there is no text to lex.
    #[expect(clippy::should_implement_trait, reason = "an `Iterator` cannot lend")]
    #[inline(always)]
    pub fn next(&mut self) -> Option<Result<Lexed<'_, T>, StreamError>> {
        self.tether.next(|token, _| token)
    }

    /// Like [`next`](Self::next), with the token's span and location. While a token borrows from
    /// the stream, the stream cannot be asked for them.
    #[inline(always)]
    pub fn next_located(&mut self) -> Option<Result<Located<'_, T>, StreamError>> {
        self.tether.next(|token, lexer| (token, lexer.span(), lexer.location()))
    }

    /// Where the current lexeme lies in the input, in bytes.
    #[inline]
    pub fn span(&self) -> Span {
        self.tether.lexer().span()
    }

    /// The current lexeme.
    #[inline]
    pub fn slice(&self) -> Slice<'_, T> {
        self.tether.lexer().slice()
    }

    /// The line and column at which the current lexeme starts.
    #[inline]
    pub fn location(&mut self) -> Location {
        self.tether.lexer_mut().location()
    }

    /// Explains the current lexeme, if it is an error, as [`Lexer::diagnose`](crate::Lexer::diagnose)
    /// does. It never waits: a repair is judged by the text that has arrived.
    #[inline]
    pub fn diagnose(&mut self) -> Option<Diagnostic> {
        let shown = self.tether.with_window(|window, place| window.show_all(place));
        let diagnostic = self.tether.lexer_mut().diagnose();
        self.tether.with_window(|window, _| window.show(shown));
        diagnostic
    }

    /// Up to 256 bytes of the text just before the current lexeme, to show an error in its line.
    pub fn behind(&self) -> Slice<'_, T> {
        let cursor = self.tether.lexer().cursor;
        cursor.part(cursor.source.find_boundary(cursor.start.saturating_sub(BEHIND))..cursor.start)
    }

    /// The `n` bytes after the current lexeme, and the rest of a character that they end in.
    ///
    /// It waits for them. There are fewer at the end of the input, at the limit, or before an error
    /// that [`next`](Self::next) will come to.
    pub fn ahead(&self, n: usize) -> Slice<'_, T> {
        let mut cursor = self.tether.lexer().cursor;
        let len = cursor.end.saturating_add(n);
        (cursor.source, _) = self.tether.window().extend(cursor.start, len);
        let end = cursor.source.cut(len).len();
        cursor.part(cursor.end.min(end)..end)
    }

    /// The state that callbacks share.
    #[inline]
    pub fn extras(&self) -> &T::Extras {
        &self.tether.lexer().extras
    }

    /// The state that callbacks share, to change or take.
    #[inline]
    pub fn extras_mut(&mut self) -> &mut T::Extras {
        &mut self.tether.lexer_mut().extras
    }
}

/// For token types with `#[lexer(modes(..))]`, as on [`Lexer`](struct@crate::Lexer).
impl<T, R: Read, M: Mode, const DEPTH: usize> Stream<T, R>
where
    T: Streamable + Lexicon<'static, __Modes = ModeStack<M, DEPTH>>,
{
    /// The mode in which the next token will be read.
    pub fn mode(&self) -> M {
        self.tether.lexer().mode()
    }

    /// Saves the current mode and enters `mode`, or returns `false` if the stack is full.
    pub fn push_mode(&mut self, mode: M) -> bool {
        self.tether.lexer_mut().modes.apply(Then::Push(mode))
    }

    /// Returns to the mode that was saved last, or returns `false` if none was.
    pub fn pop_mode(&mut self) -> bool {
        self.tether.lexer_mut().modes.apply(Then::Pop)
    }

    /// Replaces the current mode, and leaves the saved ones alone.
    pub fn set_mode(&mut self, mode: M) {
        self.tether.lexer_mut().set_mode(mode);
    }
}

impl<T: Streamable<Extras: fmt::Debug>, R: Read> fmt::Debug for Stream<T, R> {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.debug_struct("Stream")
            .field("span", &self.span())
            .field("slice", &self.slice())
            .field("extras", self.extras())
            .finish_non_exhaustive()
    }
}
