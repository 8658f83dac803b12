//! Generated code means the same, and raises no lint, whatever stands around it.
//!
//! Each edition has a package that compiles this file. `cargo clippy` is half of the test.

#![no_std]
#![forbid(unsafe_code)]
#![deny(warnings, missing_docs, missing_debug_implementations, missing_copy_implementations)]
#![deny(future_incompatible, let_underscore, nonstandard_style, rust_2018_idioms, unused)]
#![deny(rust_2021_compatibility, rust_2024_compatibility, trivial_casts, trivial_numeric_casts)]
#![deny(unreachable_pub, unused_lifetimes, unused_qualifications, unused_results)]
#![deny(redundant_lifetimes, single_use_lifetimes)]
#![deny(clippy::all, clippy::pedantic, clippy::nursery)]

pub mod context;
pub mod forbidden;
pub mod shadowed;
pub mod strict;
