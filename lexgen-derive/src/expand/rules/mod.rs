//! The data and the code that each kind of rule adds.

pub(super) mod after_match;
mod fields;
pub(super) mod other;
pub(super) mod recover;
