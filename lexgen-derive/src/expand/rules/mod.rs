//! The data and the code that each kind of rule adds.

pub(super) mod after;
pub(super) mod after_match;
mod fields;
pub(super) mod layout;
pub(super) mod mode_text;
pub(super) mod other;
pub(super) mod recover;
