//! The automata behind `#[derive(Lexer)]`, as a plain library.
//!
//! [`compile`] runs the whole pipeline on a set of [`Rule`]s. Each pass is public too:
//!
//! ```
//! use lexgen_automata::{Alphabet, Limits, Parser, Rule, Unit, minimize, subset, thompson};
//!
//! let rules = [Rule::new(Parser::new(Unit::Char).parse("(a|b)*abb".into())?)];
//! let alphabet = Alphabet::of_rules(Unit::Char, &rules);
//! let nfa = thompson(&rules, &alphabet, Limits::default())?;
//! let dfa = subset(&nfa, Limits::default())?.into_dfa();
//! let minimal = minimize(&dfa);
//!
//! assert_eq!((nfa.state_count(), dfa.state_count(), minimal.state_count()), (11, 5, 4));
//! assert!(minimal.accepts(b"babb"));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! A [`Diagram`] draws any stage. The module `analysis` holds what a lexer does not need:
//! simulation, the direct construction, equivalence, finiteness, state elimination, and transition
//! tables as text.

// Cargo builds a macro's dependencies without optimisation, so the inner loops here index flat
// arrays where optimised code would chain iterators.

#![forbid(unsafe_code)]

mod alphabet;
#[cfg(feature = "analysis")]
pub mod analysis;
mod budget;
mod compress;
mod contest;
mod context;
mod dfa;
mod diagram;
#[doc(hidden)]
pub mod groups;
mod hash;
mod hopcroft;
mod ids;
mod limits;
mod look;
mod nfa;
mod pattern;
mod pipeline;
mod product;
#[cfg(test)]
mod random;
mod regex;
mod rule;
mod sort;
mod spelling;
mod subset;
mod symbols;
mod thompson;
mod words;

pub use alphabet::Alphabet;
#[doc(hidden)]
pub use budget::Builder;
pub use compress::{CompressedTable, compress};
pub use contest::{Contest, Overlap};
#[doc(hidden)]
pub use dfa::Conditions;
pub use dfa::{Condition, Dfa, Match, State};
pub use diagram::Diagram;
#[doc(hidden)]
pub use hash::QuickMap;
pub use hopcroft::minimize;
pub use ids::{ClassId, ModeId, NfaStateId, RuleId, StateId};
pub use limits::{Exceeded, Limits, TooLarge};
pub use look::Look;
pub use nfa::{Edge, Label, Nfa};
pub use pattern::{Case, Habit, HabitKind, Parser, Pattern, PatternError, PatternErrorKind, Role};
pub use pipeline::{Automata, compile};
pub use product::{complement, difference, intersection, union};
pub use regex::Regex;
pub use rule::Rule;
pub use subset::{Subsets, subset};
pub use symbols::{Symbol, SymbolSet, Unit};
pub use thompson::thompson;

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
mod readme {}
