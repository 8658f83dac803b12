//! The runtime's data as Rust.

mod sequel;
mod tables;

pub(crate) use self::sequel::sequel;
pub(crate) use self::tables::{bytes, records, tables};
