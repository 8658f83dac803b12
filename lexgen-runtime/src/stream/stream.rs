//! The stream that users hold.

use core::fmt;
use std::io::Read;

use super::error::StreamError;
use super::lender::{Lender, Lexed};
use super::streamable::Streamable;
use super::window::BEHIND;
use crate::diagnose::diagnostic::Diagnostic;
use crate::lexer::lexer::part;
use crate::lexer::lexicon::Lexicon;
use crate::lexer::mode_stack::{Declared, Mode};
use crate::lexer::place::Span;
use crate::lexer::source::Source;
use crate::position::location::Location;

pub(super) type Located<'s, T> = (Lexed<'s, T>, Span, Location);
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
/// In a callback, `span` and `location` count from the start of the input, and `bump`, `ahead`, `peek`
/// and `next` read what they need. `remainder` and `clone` first read as far as a lexeme may reach, or
/// to the end of the input; where input arrives slowly, use `ahead`. `source` works only while the
/// stream holds the whole input. A callback runs once for its lexeme, but again if the reader
/// failed while it was reading ahead.
///
/// Where a callback could not see enough, an error takes the place of its result:
///
/// | The callback | Error |
/// |---|---|
/// | Makes the lexeme longer than the limit | `TooLong` |
/// | Looks `ahead` past the limit, or lexes a clone up to it | `OutOfView` |
/// | Rejects the lexeme after the limit cut its `remainder` short | `OutOfView` |
/// | Bumps past the end of the input, or takes a `source` that is not all there | `OutOfView` |
/// | Rejects, bumps or lexes on where a bad byte cut the text short | `InvalidUtf8` |
///
/// A callback that searches the whole `remainder` in vain and still accepts keeps its result, though
/// what it sought may lie past the limit. One that puts a new lexer in its own lexer's place has the
/// effect that it has in memory: the stream gives that lexer's tokens and spans, and ends with them.
///
/// # Errors
///
/// An error comes after all the tokens before it. A bad byte inside a string or a comment gives
/// `InvalidUtf8` alone, with no tokens from the unfinished lexeme. A read that is `Interrupted` is
/// retried. If the reader panics and you catch that, nothing is lost.
///
/// # Memory and time
///
/// A stream holds about two reads, and grows while one lexeme is undecided. That includes text read
/// for a lookahead, or for a longer match that then fails. After a callback's `remainder` or `clone`,
/// memory can reach about four times the limit.
///
/// Text that is sure to be skipped, such as white space or a line comment under a plain `skip`, may
/// have any length. A block comment is not sure until it closes, so it must fit the limit, also as a
/// skip with `until`. So must `other` text, with as much as shows that a match follows it.
///
/// Time is linear however the reads are cut, with two exceptions. A lookahead of unbounded length is
/// read again from its start each time more of it arrives. So is the text of a callback that takes it
/// piece by piece, each time a feed runs out or the reader fails.
///
/// Spans are `usize`, so on a 32-bit target they wrap after 4 GiB.
pub struct Stream<T: Streamable, R> {
    pub(super) lender: Lender<T, R>,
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
        Self { lender: Lender::new(reader, extras) }
    }

    /// Lets a lexeme have up to `bytes`, in place of 16 MiB. Past that comes
    /// [`StreamError::TooLong`]. Text that is sure to be skipped has no limit.
    #[must_use]
    pub fn with_limit(mut self, bytes: usize) -> Self {
        self.lender.change(|window, _| window.limit = bytes);
        self
    }

    /// Asks the reader for up to `bytes` at a time, in place of 64 KiB. This changes no token.
    #[must_use]
    pub fn with_buffer_size(mut self, bytes: usize) -> Self {
        self.lender.change(|window, _| window.read_size = bytes.clamp(1, 1 << 28));
        self
    }

    /// The next token, or `None` at the end of the stream.
    ///
    /// The inner `Result` is what a lexer gives. The outer one fails where there is no text to lex.
    #[expect(clippy::should_implement_trait, reason = "an `Iterator` cannot lend")]
    #[inline(always)]
    pub fn next(&mut self) -> Option<Result<Lexed<'_, T>, StreamError>> {
        self.lender.next(|token, _| token)
    }

    /// Like [`next`](Self::next), with the token's span and location. While a token borrows from
    /// the stream, the stream cannot be asked for them.
    #[inline(always)]
    pub fn next_located(&mut self) -> Option<Result<Located<'_, T>, StreamError>> {
        self.lender.next(|token, lexer| (token, lexer.place.span(), lexer.location()))
    }

    /// Where the current lexeme lies in the input, in bytes.
    #[inline]
    pub fn span(&self) -> Span {
        self.lender.lexer().place.span()
    }

    /// The current lexeme.
    #[inline]
    pub fn slice(&self) -> Slice<'_, T> {
        self.lender.lexer().slice()
    }

    /// The line and column at which the current lexeme starts.
    #[inline]
    pub fn location(&mut self) -> Location {
        // During a stall the lexer's source ends here, perhaps in the middle of a CRLF.
        match self.span().is_empty() {
            true => self.lender.with_all_text(|lexer| lexer.location()),
            false => self.lender.lexer_mut().location(),
        }
    }

    /// Explains the current lexeme, if it is an error, as [`Lexer::diagnose`](crate::Lexer::diagnose)
    /// does. It never waits: a repair is judged by the text that has arrived.
    #[inline]
    pub fn diagnose(&mut self) -> Option<Diagnostic> {
        self.lender.with_all_text(|lexer| lexer.diagnose())
    }

    /// Up to 256 bytes of the text just before the current lexeme, to show an error in its line.
    pub fn behind(&self) -> Slice<'_, T> {
        let (source, start) = (self.lender.lexer().source, self.lender.lexer().place.start);
        part(source, source.find_boundary(start.saturating_sub(BEHIND))..start)
    }

    /// The `n` bytes after the current lexeme, and the rest of a character that they end in.
    ///
    /// It waits for them. There are fewer at the end of the input, at the limit, before an error
    /// that [`next`](Self::next) will come to, or if the reader would block or times out.
    pub fn ahead(&self, n: usize) -> Slice<'_, T> {
        let end = self.lender.lexer().place.end;
        let source = self.lender.read_ahead(end.saturating_add(n));
        part(source, end..source.cut(end.saturating_add(n)).len())
    }

    /// The reader. So that it stays as it is, [`ahead`](Self::ahead) reads nothing from now until the
    /// next call of [`next`](Self::next).
    pub fn get_ref(&self) -> &R {
        self.lender.reader()
    }

    /// The reader. What you read from it yourself does not reach the stream.
    pub fn get_mut(&mut self) -> &mut R {
        self.lender.reader_mut()
    }

    /// The reader. Text that has been read from it and not lexed is lost.
    pub fn into_inner(self) -> R {
        self.lender.into_reader()
    }

    /// The state that callbacks share.
    #[inline]
    pub fn extras(&self) -> &T::Extras {
        &self.lender.lexer().extras
    }

    /// The state that callbacks share, to change or take.
    #[inline]
    pub fn extras_mut(&mut self) -> &mut T::Extras {
        &mut self.lender.lexer_mut().extras
    }
}

/// For token types with `#[lexer(modes(..))]`, as on [`Lexer`](struct@crate::Lexer).
impl<T, R: Read, M: Mode> Stream<T, R>
where
    T: Streamable + Lexicon<'static, __Modes: Declared<Mode = M>>,
{
    /// The mode in which the next token will be read.
    pub fn mode(&self) -> M {
        self.lender.lexer().mode()
    }

    /// The text that this mode carries.
    pub fn mode_text(&self) -> &T::Source {
        self.lender.lexer().mode_text()
    }

    /// Saves the current mode and enters `mode`, or returns `false` if the stack is full.
    pub fn push_mode(&mut self, mode: M) -> bool {
        self.lender.lexer_mut().push_mode(mode)
    }

    /// Returns to the mode that was saved last, or returns `false` if none was.
    pub fn pop_mode(&mut self) -> bool {
        self.lender.lexer_mut().pop_mode()
    }

    /// Replaces the current mode, and leaves the saved ones alone.
    pub fn set_mode(&mut self, mode: M) {
        self.lender.lexer_mut().set_mode(mode);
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
