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
//! The [derive](derive@Lexer) lists the attributes, and the [struct](struct@Lexer) what a lexer
//! can do. Without the default feature `std`, this crate needs neither `std` nor `alloc`.

#![no_std]
#![deny(unsafe_code)]

#[cfg(any(feature = "std", test))]
extern crate std;

mod action;
mod callback;
mod checkpoint;
mod diagnose;
mod fast;
pub mod kind;
mod lexer;
mod lexicon;
mod location;
mod modes;
pub mod source;
mod spanned;
mod steps;
#[cfg(feature = "std")]
mod stream;
mod supply;
mod table;
mod wide;

pub use callback::{Filter, FilterResult, Skip, skip};
pub use checkpoint::Checkpoint;
pub use diagnose::{Diagnostic, DiagnosticKind, Edit, Repair, Symbol, Unfinished};
pub use lexer::{Lexer, Span};
#[cfg(feature = "derive")]
pub use lexgen_derive::Lexer;
pub use lexicon::Lexicon;
pub use location::Location;
pub use source::Source;
pub use spanned::SpannedIter;
#[cfg(feature = "std")]
pub use stream::{Lend, Stream, StreamError, Streamable};

/// What generated code calls. It may change in any release.
#[doc(hidden)]
pub mod __private {
    pub use core::hint::cold_path;
    pub use core::option::Option::{self, None, Some};
    pub use core::result::Result::{self, Err, Ok};

    pub use crate::action::*;
    pub use crate::callback::{
        FromLexeme, IntoError, Outcome, Payload, Verdict, call, fill, judge,
    };
    pub use crate::diagnose::{Action, Glossary, with_state_sets};
    pub use crate::fast::{Block, Keywords, decode, look_up, run, run_decoded};
    pub use crate::modes::{Mode, ModeStack, Modes, NoModes, Then};
    #[cfg(feature = "__count_steps")]
    pub use crate::steps::take_steps;
    pub use crate::supply::Rebind;
    pub use crate::table::{
        ClassTrie, Condition, FailureMemo, Guard, NO_MATCH, NoGuard, PASS_OVER, Records, STOP,
        Tables,
    };
}

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
mod readme {}
