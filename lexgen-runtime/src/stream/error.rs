//! Why a stream could not give a token.

use core::{error, fmt};
use std::io;

use crate::position::location::Location;

/// Why a [`Stream`](super::Stream) could not give a token. Offsets are in bytes of the input.
///
/// ```
/// # use lexgen_runtime::Lexer;
/// use lexgen_runtime::{Stream, StreamError};
///
/// #[derive(Lexer, Debug, PartialEq)]
/// #[lexer(skip " ")]
/// enum Token {
///     #[regex("[a-z]+")]
///     Word,
/// }
///
/// let mut stream = Stream::<Token, _>::new(&b"ok \xFF"[..]);
/// assert!(matches!(stream.next(), Some(Ok(Ok(Token::Word)))));
/// assert!(matches!(stream.next(), Some(Err(StreamError::InvalidUtf8 { offset: 3, .. }))));
/// ```
#[derive(Debug)]
#[non_exhaustive]
pub enum StreamError {
    /// The reader failed. Nothing is lost, and the next call reads again.
    Io(io::Error),
    /// The input of a `str` lexer is not UTF-8. The stream ends here.
    #[non_exhaustive]
    InvalidUtf8 {
        /// Where the first bad byte is.
        offset: usize,
        /// Its line and column.
        location: Location,
    },
    /// A lexeme has passed the [limit](super::Stream::with_limit), or is still undecided there.
    /// The stream ends here.
    #[non_exhaustive]
    TooLong {
        /// Where the lexeme starts.
        offset: usize,
        /// Its line and column.
        location: Location,
        /// The limit, in bytes.
        limit: usize,
    },
    /// A callback may have needed text that the stream does not hold, so its result is dropped.
    /// The stream goes on after the lexeme.
    #[non_exhaustive]
    OutOfView {
        /// Where the lexeme starts.
        offset: usize,
        /// Its line and column.
        location: Location,
        /// The limit, in bytes.
        limit: usize,
    },
}

impl fmt::Display for StreamError {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Io(error) => error.fmt(out),
            Self::InvalidUtf8 { offset, location } => {
                write!(out, "invalid UTF-8 at {location} (byte {offset})")
            }
            Self::TooLong { location, limit, .. } => {
                write!(out, "the lexeme at {location} is longer than the limit of {}", Size(*limit))
            }
            Self::OutOfView { location, limit, .. } => write!(
                out,
                "the callback at {location} may need text that the stream does not hold: it can \
                 see its lexeme and, through `remainder` or `ahead`, up to the limit of {}",
                Size(*limit)
            ),
        }
    }
}

impl error::Error for StreamError {
    fn source(&self) -> Option<&(dyn error::Error + 'static)> {
        match self {
            Self::Io(error) => error.source(),
            _ => None,
        }
    }
}

/// The reader's own error, or one of kind `InvalidData`.
impl From<StreamError> for io::Error {
    fn from(error: StreamError) -> Self {
        match error {
            StreamError::Io(error) => error,
            other => Self::new(io::ErrorKind::InvalidData, other),
        }
    }
}

struct Size(usize);

impl fmt::Display for Size {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        const MIB: usize = 1 << 20;
        write!(out, "{} bytes", self.0)?;
        if self.0 >= MIB && self.0 % MIB == 0 {
            write!(out, " ({} MiB)", self.0 / MIB)?;
        }
        Ok(())
    }
}
