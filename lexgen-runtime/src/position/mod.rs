//! Lines and columns.

pub(crate) mod bookmark;
pub(crate) mod lines;
pub(crate) mod location;
