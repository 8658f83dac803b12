//! Fast lexers from `#[derive(Lexer)]`.
//!
//! ```
//! use lexgen_runtime::Lexer; // the derive and the struct share this name
//!
//! #[derive(Lexer, Debug, PartialEq)]
//! #[lexer(skip r"\s+", subpattern digits = "[0-9]+")]
//! enum Token<'s> {
//!     #[token("if")]
//!     If,
//!     #[regex(r"\p{XID_Start}\p{XID_Continue}*")]
//!     Name(&'s str),
//!     #[regex("(?&digits)", |lex| lex.slice().parse().ok())]
//!     Number(u64),
//! }
//!
//! let mut lex = Token::lexer("if x 42");
//! assert_eq!(lex.next(), Some(Ok(Token::If)));
//! assert_eq!((lex.span(), lex.slice()), (0..2, "if"));
//! assert_eq!(lex.next(), Some(Ok(Token::Name("x"))));
//! assert_eq!(lex.next(), Some(Ok(Token::Number(42))));
//! assert_eq!(lex.next(), None);
//! ```
//!
//! New here? Follow the [`tutorial`], or take what you need from the [`recipes`].
//!
//! # A map
//!
//! | To | See |
//! |---|---|
//! | Declare tokens, skips, modes and fields | [the derive](derive@Lexer) |
//! | Take a token at a time, with its [`Span`] and [`Location`] | [the struct](struct@Lexer) |
//! | Be generic over token types | [`Lexicon`] |
//! | Explain an error, and mend it | [`Diagnostic`], [`Repair`] |
//! | Name tokens in a parser's messages | [`kind`] |
//! | Lex a whole text into an array, on every core, or under edits | [`buffer`] |
//! | Lex a reader, or bytes as they come | [`stream`] |
//! | Go on later, or in another text | [`state`] |
//!
//! # Words
//!
//! | Word | Means |
//! |---|---|
//! | rule | A `#[token]`, a `#[regex]` or a `skip`, with its options. |
//! | lexeme | The text that a rule has matched. |
//! | token | The variant that a lexeme becomes. What it holds is its *payload*. |
//! | kind | A token without its payload. |
//! | callback | Your code, which runs on a lexeme. *Extras* are the state that callbacks share. |
//! | mode | A set of rules that apply together. |
//!
//! # Features
//!
//! | Feature | Adds |
//! |---|---|
//! | `derive`, a default | `#[derive(Lexer)]`. With this alone, the crate needs neither `std` nor `alloc`. |
//! | `alloc` | Token buffers. |
//! | `std`, a default | That, streams, and a faster way to fill large buffers. |
//! | `rayon` | That, and `Tokens::parallel`. |

#![no_std]
#![deny(unsafe_code)]

#[cfg(feature = "alloc")]
extern crate alloc;
#[cfg(any(feature = "std", test))]
extern crate std;

// Each layer knows only those before it: scan, lexer, diagnose, stream. Buffers know the first two.
#[cfg(feature = "alloc")]
pub mod buffer;
mod diagnose;
mod lexer;
mod scan;
#[cfg(feature = "std")]
pub mod stream;

pub use diagnose::diagnostic::{Diagnostic, DiagnosticKind};
pub use diagnose::repair::{Edit, Repair};
pub use diagnose::symbol::Symbol;
pub use diagnose::unfinished::Unfinished;
pub use lexer::callback::{Filter, FilterResult, Skip, skip};
pub use lexer::checkpoint::Checkpoint;
pub use lexer::iterator::Lexer;
pub use lexer::lexicon::Lexicon;
pub use lexer::lines::Location;
pub use lexer::place::Span;
pub use lexer::source::Source;
pub use lexer::spanned::SpannedIter;
pub use lexer::{kind, source, state};
#[cfg(feature = "derive")]
pub use lexgen_derive::Lexer;
#[cfg(feature = "std")]
pub use stream::{Lend, Stream, StreamError, Streamable};

/// What generated code calls. It may change in any release.
#[doc(hidden)]
pub mod __private {
    pub use core::option::Option::{self, None, Some};
    pub use core::result::Result::{self, Err, Ok};

    #[cfg(feature = "__count_steps")]
    pub use crate::buffer::filler::force_lanes;
    pub use crate::lexer::action::*;
    pub use crate::lexer::callback::{
        Approval, FromLexeme, IntoError, Outcome, Payload, call, fill, judge,
    };
    pub use crate::lexer::driver::{decode, run_decoded};
    pub use crate::lexer::glossary::{Action, Glossary, with_state_sets};
    pub use crate::lexer::lexicon::{CheckError, ErrorType, Rebind};
    pub use crate::lexer::long_run::long_run;
    pub use crate::lexer::modes::{Mode, ModeFault, ModeStack, Modes, NoModes, Then};
    pub use crate::lexer::sequel::{field, no_closer, optional_field, read_sequel, reject};
    pub use crate::scan::driver::{NO_MATCH, PASS_OVER, STOP};
    pub use crate::scan::fast::{Block, Keywords, Vector, look_up, token_run};
    pub use crate::scan::gap::guard::GapGuard;
    pub use crate::scan::groups::{Bound, Classes, Instruction, OnePass, Pike, Step};
    pub use crate::scan::guard::{FailureMemo, Guard, NoGuard, guarded_scan};
    pub use crate::scan::input::Input;
    pub use crate::scan::polyfill::{as_chunks, cold_path};
    pub use crate::scan::records::Records;
    pub use crate::scan::search::Memo;
    pub use crate::scan::sequel::{AnyReading, Reading, Search, Sequel, Sequels, with_words};
    #[cfg(feature = "__count_steps")]
    pub use crate::scan::steps::take_steps;
    pub use crate::scan::tables::{ClassTrie, Condition, Gaps, Other, Tables};
    pub use crate::scan::until::{Ending, Lead, Part, Probe, Until};
}

#[cfg(any(doc, doctest))]
#[doc = include_str!("../guide/tutorial.md")]
pub mod tutorial {}

#[cfg(any(doc, doctest))]
#[doc = include_str!("../guide/recipes.md")]
pub mod recipes {}

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
mod readme {}
