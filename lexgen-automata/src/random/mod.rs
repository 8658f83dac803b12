//! Random numbers and patterns for the unit tests. The files are links into the project's
//! `tests/support`, which is not published, so that a package holds all that its tests need.

#![allow(dead_code, unreachable_pub)]

mod pattern;
mod rng;

pub(crate) use self::pattern::Patterns;
pub(crate) use self::rng::{Rng, seeds};
