//! Plans for finding the named groups of one rule in a lexeme that is known to match it.
//!
//! Groups are filled as the regex crate would fill them when matching the whole lexeme. A plan is
//! plain data for the runtime's `scan::groups`, and the lexer's own automaton knows nothing of it.
//!
//! ```
//! use lexgen_automata::groups::{Bound, Groups, Search};
//! use lexgen_automata::{Alphabet, Limits, Parser, Rule, Unit};
//!
//! let (mut parser, pattern) = (Parser::new(Unit::Char), "#(?<size>[0-9]+)(?<unit>px)?".into());
//! let alphabet = Alphabet::of_rules(Unit::Char, &[Rule::new(parser.parse(pattern)?)]);
//! let groups = Groups::new(&parser, pattern)?;
//! assert!(groups.get("unit").unwrap().optional);
//!
//! let plan = groups.plan(&["size"], &alphabet, Limits::default())?;
//! assert_eq!(plan.bounds, [[Bound::FromStart(1), Bound::Slot(0)]]);
//! assert!(matches!(plan.search, Search::OnePass(_)));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod closer;
mod named;
mod node;
mod one_pass;
mod pike;
mod plan;
mod program;
mod until;

pub use self::closer::Closer;
pub use self::named::{Group, Groups};
pub use self::node::Site;
pub use self::plan::{Bound, Classes, Instruction, OnePass, Pike, Plan, PlanError, Search, Step};
pub use self::until::{
    Anchored, Delimiter, Delimiters, Doubt, Expected, Nested, Part, Prefilter, Until, UntilError,
};
