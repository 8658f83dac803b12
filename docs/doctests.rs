//! Runs the code of the README and the manual as doctests.

#[cfg(doctest)]
#[doc = include_str!("workbench.md")]
mod workbench {}

#[cfg(doctest)]
#[doc = include_str!("streams.md")]
mod streams {}
