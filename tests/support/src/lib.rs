//! What the tests share: a plain reference lexer to judge lexgen by, random numbers, grammars and
//! inputs, and a mock reader.
//!
//! The [`Oracle`] shares no code with lexgen. It takes patterns from regex-syntax's own lowering,
//! which lexgen does not use, and runs each rule by itself as a list of threads. It is checked in
//! turn against the regex crate's engine.
//!
//! Two environment variables scale every random test: `LEXGEN_SEED` picks other cases, and
//! `LEXGEN_SCALE` multiplies their number. CI sets it to 1, and without it they run a twentieth.

mod closer;
mod grammar;
mod inputs;
mod lines;
mod matcher;
mod modes;
mod oracle;
mod program;
pub mod random;
mod reader;
mod rng;
mod run;
mod source;
mod syntax;
mod text;

pub use grammar::{Action, Case, Grammar, Layout, Pattern, Role, Rule, Then, Until};
pub use inputs::Inputs;
pub use oracle::{Cause, Item, Lexed, Oracle};
pub use reader::MockReader;
pub use rng::{Rng, is_deep, scaled, seeds};
