//! The front end that lexgen's derive and workbench share: from an enum's syntax to its tables.
//!
//! **This crate is internal,** and may change in any release. Use `lexgen-runtime`.
//!
//! ```
//! use lexgen_frontend::{Definition, Errors, Tables, compile};
//!
//! let input = syn::parse_str(r#"enum Token { #[token("if")] If, #[regex("[a-z]+")] Name }"#)?;
//! let mut errors = Errors::default();
//! let definition = Definition::new(&input, &mut errors);
//! let lexer = compile(&definition, &mut errors).expect("there is no mistake");
//! assert!(lexer.warnings.is_empty());
//!
//! let tables = Tables::new(&lexer.automata.minimal, &lexer.rules);
//! assert_eq!(tables.dfa.state_count(), 4);
//! # Ok::<(), syn::Error>(())
//! ```

#![forbid(unsafe_code)]

mod actions;
mod attr;
mod conflicts;
mod definition;
mod errors;
mod generics;
mod habits;
mod names;
mod pipeline;
mod pitfalls;
mod rules;
mod samples;
mod syntax;
pub mod tables;
mod variant;
mod warning;
mod wording;

pub use actions::{ActionId, Actions};
pub use attr::{LexerOptions, RuleAttribute, RuleKind, Text, Then};
pub use definition::{Definition, Layout, Previous, RuleDefinition};
pub use errors::Errors;
pub use generics::Generics;
pub use pipeline::{Compiled, compile};
pub use rules::{AfterMatch, FieldSource, Reading, Rules, TextRule};
pub use samples::{beyond_ascii, samples};
pub use syntax::{generated, leaves};
pub use tables::Tables;
pub use warning::{Warning, WarningKind};
pub use wording::quoted;
