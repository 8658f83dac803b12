//! Runs the code of the README and the manual as doctests.

#[cfg(doctest)]
#[doc = include_str!("workbench.md")]
mod workbench {}

#[cfg(doctest)]
#[doc = include_str!("streams.md")]
mod streams {}

#[cfg(doctest)]
#[doc = include_str!("attributes.md")]
mod attributes {}

#[cfg(doctest)]
#[doc = include_str!("buffers.md")]
mod buffers {}

#[cfg(doctest)]
#[doc = include_str!("callbacks.md")]
mod callbacks {}

#[cfg(doctest)]
#[doc = include_str!("fields.md")]
mod fields {}

#[cfg(doctest)]
#[doc = include_str!("closers.md")]
mod closers {}

#[cfg(doctest)]
#[doc = include_str!("migration.md")]
mod migration {}

#[cfg(doctest)]
#[doc = include_str!("errors.md")]
mod errors {}

#[cfg(doctest)]
#[doc = include_str!("modes.md")]
mod modes {}

#[cfg(doctest)]
#[doc = include_str!("patterns.md")]
mod patterns {}

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
mod readme {}

#[cfg(doctest)]
#[doc = include_str!("layout.md")]
mod layout {}

#[cfg(doctest)]
#[doc = include_str!("previous-token.md")]
mod previous_token {}

#[cfg(doctest)]
#[doc = include_str!(concat!(env!("OUT_DIR"), "/tutorial.md"))]
mod tutorial {}
