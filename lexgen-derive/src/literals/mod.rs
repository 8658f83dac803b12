//! The runtime's data as Rust.

mod after_match;
mod tables;

pub(crate) use self::after_match::{after_match, parts};
pub(crate) use self::tables::{bytes, option, records, tables};
