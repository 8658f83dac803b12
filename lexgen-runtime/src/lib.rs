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
//! | trivia | What a parser passes over, such as blanks and comments. |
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

// The core is `dfa` and `lexer`. `docs/architecture.md` says what each of the others may know.
mod atomic;
#[cfg(feature = "alloc")]
pub mod buffer;
mod dfa;
mod diagnose;
mod generated;
mod layers;
mod lexer;
mod navigate;
mod notes;
mod position;
mod rules;
mod scanner;
mod simd;
#[cfg(feature = "std")]
pub mod stream;

pub use diagnose::diagnostic::{Diagnostic, DiagnosticKind};
pub use diagnose::repair::{Edit, Repair};
pub use diagnose::symbol::Symbol;
pub use diagnose::unfinished::Unfinished;
pub use lexer::callback::{Filter, FilterResult, Skip, skip};
pub use lexer::lexer::Lexer;
pub use lexer::lexicon::Lexicon;
pub use lexer::place::Span;
pub use lexer::source::Source;
pub use lexer::{kind, source, state};
#[cfg(feature = "derive")]
pub use lexgen_derive::Lexer;
pub use navigate::checkpoint::Checkpoint;
pub use navigate::spanned_iter::SpannedIter;
pub use position::location::Location;
#[cfg(feature = "std")]
pub use stream::{Lend, Stream, StreamError, Streamable};

/// What generated code calls. It may change in any release.
#[doc(hidden)]
pub mod __private {
    pub use core::option::Option::{self, None, Some};
    pub use core::result::Result::{self, Err, Ok};

    #[cfg(feature = "__count_steps")]
    pub use crate::buffer::forced::{Lanes, force_lanes, force_lanes_of};
    pub use crate::dfa::class_trie::ClassTrie;
    pub use crate::dfa::guard::Failures;
    pub use crate::dfa::polyfill::{as_chunks, cold_path};
    pub use crate::dfa::records::Records;
    #[cfg(feature = "__count_steps")]
    pub use crate::dfa::steps::take_steps;
    pub use crate::dfa::tables::Tables;
    pub use crate::diagnose::names::{Names, with_state_sets};
    pub use crate::generated::bounds::{CheckError, ErrorType, Rebind};
    pub use crate::generated::layout::LayoutSteps;
    pub use crate::generated::steps::*;
    pub use crate::lexer::action::{Action, Flow, Next, finish};
    pub use crate::lexer::mode_stack::{Declared, Mode, ModeStack};
    pub use crate::lexer::modes::Then;
    pub use crate::rules::after::After;
    pub use crate::rules::after_match::{AfterMatch, AfterMatches, AnyProgress, Progress};
    pub use crate::rules::conditions::{Condition, Conditions};
    pub use crate::rules::context::{Context, Settings, Tab};
    pub use crate::rules::fields::group_search::{GroupSearch, with_words};
    pub use crate::rules::fields::groups::{Bound, Classes, Instruction, OnePass, Pike, Step};
    pub use crate::rules::fields::{
        Notation, bad_field, field, integer, made_field, notated_field, number, optional_field,
        or_none,
    };
    pub use crate::rules::grammar::Grammar;
    pub use crate::rules::invalid::invalid;
    pub use crate::rules::layout::Layout;
    pub use crate::rules::layout::blocks::Blocks;
    pub use crate::rules::mode_text::text_rules::{Branch, TextRules};
    pub use crate::rules::mode_text::texts::{MaybeTexts, Texts};
    pub use crate::rules::other::Other;
    pub use crate::rules::recover::Recovery;
    pub use crate::rules::returns::{FromLexeme, IntoError, approve, call, fill};
    pub use crate::rules::until::{Expected, Part, Prefilter, Until};
    pub use crate::rules::variants::Variants;
    pub use crate::simd::{Block, Keywords, Vector, long_run, look_up, token_run};
}

// The repository's `docs/build.rs` runs these programs, and checks what they print.
#[cfg(all(doc, not(doctest)))]
#[doc = include_str!("../guide/tutorial.md")]
pub mod tutorial {}

#[cfg(any(doc, doctest))]
#[doc = include_str!("../guide/recipes.md")]
pub mod recipes {}

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
mod readme {}
