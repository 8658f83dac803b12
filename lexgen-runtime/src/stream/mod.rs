//! Lexing in bounded memory: a [`Stream`] pulls its text from a reader, and a [`Feed`] has it pushed.
//!
//! A stream holds a window on its input, and shows it to an ordinary partial lexer. Say the window
//! ends in `x = 12`. The lexer gives `x` and `=` at full speed, and stops before `12`, which may go on.
//! Only then does the stream drop the lexed text, read more, and show the lexer the window again.

mod buffer;
mod callbacks;
mod error;
mod feed;
mod lender;
mod refill;
mod skips;
#[expect(clippy::module_inception, reason = "a type lives in the file of its name")]
mod stream;
mod streamable;
mod utf8;
mod window;

pub use self::error::StreamError;
pub use self::feed::Feed;
pub use self::stream::Stream;
pub use self::streamable::{Lend, Streamable};
