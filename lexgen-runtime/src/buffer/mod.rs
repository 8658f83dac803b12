//! Token buffers: a whole text lexed at once, on every core, or kept up to date under edits.
//!
//! A buffer holds what its lexer would give, as a [kind](crate::kind) or an error with its span.
//! Callbacks run, and payloads are dropped. It does not borrow the text.
//!
//! ```
//! use lexgen_runtime::Lexer;
//! use lexgen_runtime::buffer::Tokens;
//!
//! #[derive(Lexer)]
//! #[lexer(kind = TokenKind, skip " +")]
//! enum Token<'s> {
//!     #[regex("[a-z]+")]
//!     Name(&'s str),
//! }
//!
//! let tokens = Tokens::new(Token::lexer("ab ? cde"));
//! assert_eq!(tokens.len(), 3);
//! assert_eq!(tokens.get(1), Some((Err(()), 3..4)));
//! assert_eq!(tokens.index_at(6), Some(2));
//! ```
//!
//! Threads and edits rest on one fact: two runs that reach the same boundary in the same state
//! agree from there on. So a run may stop where it meets another, and take that one's tokens.

mod boundary;
mod change;
mod chunks;
mod edit;
mod filler;
#[cfg(feature = "std")]
pub(crate) mod forced;
#[cfg(feature = "rayon")]
mod helpers;
mod iter;
#[cfg(feature = "std")]
mod lanes;
mod live;
mod local;
#[cfg(feature = "rayon")]
mod parallel;
mod part;
mod pushes;
mod record;
mod relex;
mod seek;
mod segment;
mod tokens;
#[cfg(any(lexgen_avx512, feature = "__count_steps"))]
mod wide;

pub use self::change::Change;
pub use self::iter::Iter;
pub use self::live::LiveTokens;
pub use self::tokens::Tokens;
