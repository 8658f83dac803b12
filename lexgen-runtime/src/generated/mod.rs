//! What generated code calls, and nothing else does. It may change in any release.

pub(crate) mod bounds;
pub(crate) mod layout;
pub(crate) mod steps;
