//! Carries the user's Rust into generated code with its meaning unchanged.

mod fingerprint;
mod fragments;
mod ident;
mod tokens;

pub(crate) use self::fingerprint::fingerprint;
pub(crate) use self::fragments::{Fragments, enclose_patterns};
pub use self::ident::generated;
pub use self::tokens::leaves;
pub(crate) use self::tokens::{is_punct, map_group};
