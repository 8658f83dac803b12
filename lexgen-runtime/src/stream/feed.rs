//! A stream into which text is pushed.

use core::fmt;
use core::ops::{Deref, DerefMut};
use std::io::{self, ErrorKind, Read};

use super::error::StreamError;
use super::lender::Lexed;
use super::stream::{Located, Stream};
use super::streamable::Streamable;
use super::window::Rest;

/// A [`Stream`] without a reader, for async code and whatever else hands over bytes as they come.
///
/// It dereferences to that stream, for `span`, `location`, `diagnose`, the extras and the modes.
///
/// ```
/// use lexgen_runtime::Lexer;
/// use lexgen_runtime::stream::Feed;
///
/// #[derive(Lexer, Debug, PartialEq)]
/// #[lexer(skip " ")]
/// enum Token<'s> {
///     #[regex("[a-z]+")]
///     Word(&'s str),
/// }
///
/// let mut feed = Feed::<Token>::new();
/// feed.push(b"one tw");
/// assert_eq!(feed.next().unwrap()?, Ok(Token::Word("one")));
/// assert!(feed.next().is_none());
/// feed.push(b"o");
/// feed.finish();
/// assert_eq!(feed.next().unwrap()?, Ok(Token::Word("two")));
/// assert_eq!(feed.span(), 4..7);
/// # Ok::<(), lexgen_runtime::StreamError>(())
/// ```
///
/// A callback that asks for text that has not been pushed runs again once it has. For `remainder`
/// and `clone` that is as much as a lexeme may have, or all, so prefer `ahead`. It should change the
/// extras only if no [text was missing](crate::Lexer::text_was_missing).
pub struct Feed<T: Streamable> {
    stream: Stream<T, NoReader>,
    is_finished: bool,
}

/// The reader of a feed, which never has anything.
pub struct NoReader(());

impl Read for NoReader {
    fn read(&mut self, _: &mut [u8]) -> io::Result<usize> {
        Err(ErrorKind::WouldBlock.into())
    }
}

impl<T: Streamable> Feed<T> {
    /// A feed that has no text yet.
    #[inline]
    pub fn new() -> Self
    where
        T::Extras: Default,
    {
        Self::with_extras(T::Extras::default())
    }

    /// A feed whose callbacks start with `extras`.
    #[inline]
    pub fn with_extras(extras: T::Extras) -> Self {
        let stream = Stream::with_extras(NoReader(()), extras).with_buffer_size(1);
        Self { stream, is_finished: false }
    }

    /// As [`Stream::with_limit`].
    #[must_use]
    #[inline]
    pub fn with_limit(self, bytes: usize) -> Self {
        Self { stream: self.stream.with_limit(bytes), ..self }
    }

    /// Adds `bytes` to the input. They may end anywhere, also inside a character.
    ///
    /// The feed holds them until they are lexed. After an error that ends it, they are dropped.
    ///
    /// # Panics
    ///
    /// After [`finish`](Self::finish), unless there are none.
    #[inline]
    #[track_caller]
    pub fn push(&mut self, bytes: &[u8]) {
        if !bytes.is_empty() {
            assert!(!self.is_finished, "cannot push to a feed after `finish`");
            self.receive(bytes);
        }
    }

    /// Ends the input, so that [`next`](Self::next) can give the last tokens.
    #[inline]
    pub fn finish(&mut self) {
        self.is_finished = true;
        self.receive(&[]);
    }

    #[inline]
    fn receive(&mut self, mut bytes: &[u8]) {
        self.stream.lender.change(|window, _| {
            if !window.closed && window.rest.get() == Rest::Unread {
                let len = bytes.len();
                window.buffer.reserve(len);
                window.receive(&mut bytes, len).expect("a slice can be read");
            }
        });
    }

    /// The next token. It is `None` while the feed needs more text, and at its end.
    #[expect(clippy::should_implement_trait, reason = "an `Iterator` cannot lend")]
    #[inline(always)]
    pub fn next(&mut self) -> Option<Result<Lexed<'_, T>, StreamError>> {
        unless_starved(self.stream.next())
    }

    /// Like [`next`](Self::next), with the token's span and location.
    #[inline(always)]
    pub fn next_located(&mut self) -> Option<Result<Located<'_, T>, StreamError>> {
        unless_starved(self.stream.next_located())
    }
}

#[inline(always)]
fn unless_starved<V>(next: Option<Result<V, StreamError>>) -> Option<Result<V, StreamError>> {
    match next {
        Some(Err(StreamError::Io(_))) => None,
        other => other,
    }
}

impl<T: Streamable<Extras: Default>> Default for Feed<T> {
    fn default() -> Self {
        Self::new()
    }
}

impl<T: Streamable> Deref for Feed<T> {
    type Target = Stream<T, NoReader>;

    #[inline(always)]
    fn deref(&self) -> &Self::Target {
        &self.stream
    }
}

impl<T: Streamable> DerefMut for Feed<T> {
    #[inline(always)]
    fn deref_mut(&mut self) -> &mut Self::Target {
        &mut self.stream
    }
}

impl<T: Streamable<Extras: fmt::Debug>> fmt::Debug for Feed<T> {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.debug_tuple("Feed").field(&self.stream).finish()
    }
}
