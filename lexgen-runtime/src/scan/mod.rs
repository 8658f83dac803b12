//! From bytes to an action and the end of its lexeme. This layer knows no lexer and no user's type.
//!
//! The tables alone decide every token. The fast path is only a shortcut to the same answer.

pub(crate) mod context;
pub(crate) mod driver;
mod failed;
pub(crate) mod fast;
pub(crate) mod gap;
pub(crate) mod groups;
pub(crate) mod guard;
pub(crate) mod input;
pub(crate) mod polyfill;
pub(crate) mod records;
pub(crate) mod search;
pub(crate) mod sequel;
pub(crate) mod steps;
pub(crate) mod tables;
#[cfg(test)]
mod tests;
pub(crate) mod until;
