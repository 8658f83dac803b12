//! What users hold and call. This layer knows `scan`, and of the others only the trait in `host`.

pub(crate) mod action;
pub(crate) mod callback;
pub(crate) mod checkpoint;
pub(crate) mod driver;
pub(crate) mod fault;
pub(crate) mod fields;
pub(crate) mod glossary;
pub(crate) mod host;
pub(crate) mod iterator;
pub mod kind;
pub(crate) mod lexicon;
pub(crate) mod lines;
mod location;
pub(crate) mod long_run;
pub(crate) mod modes;
mod morph;
pub(crate) mod place;
pub(crate) mod sequel;
pub mod source;
pub(crate) mod spanned;
pub mod state;
mod substring;
mod switch;
pub(crate) mod watch;
pub(crate) mod wide;
