//! Lexing in bounded memory: a [`Stream`] pulls its text from a reader, and a [`Feed`] has it pushed.
//!
//! A stream holds a window on its input, and shows it to an ordinary partial lexer. Say the window
//! ends in `x = 12`. The lexer gives `x` and `=` at full speed, and stops before `12`, which may go on.
//! Only then does the stream drop the lexed text, read more, and show the lexer the window again.

mod buffer;
mod callbacks;
mod error;
mod feed;
mod follow;
mod gap;
mod lender;
mod reader;
mod refill;
mod skips;
mod streamable;
mod utf8;
mod window;

pub use self::error::StreamError;
pub use self::feed::Feed;
pub use self::reader::Stream;
pub use self::streamable::{Lend, Streamable};
