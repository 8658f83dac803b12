//! What a rule can say beyond its pattern, each kind in a file or folder of its own.

pub(crate) mod after;
pub(crate) mod after_match;
pub(crate) mod conditions;
pub(crate) mod context;
pub(crate) mod fields;
pub(crate) mod gap;
pub(crate) mod grammar;
pub(crate) mod invalid;
pub(crate) mod layout;
pub(crate) mod mode_text;
pub(crate) mod other;
pub(crate) mod recover;
pub(crate) mod returns;
pub(crate) mod until;
pub(crate) mod variants;
