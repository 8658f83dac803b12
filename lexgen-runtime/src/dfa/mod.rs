//! The automaton: its tables, one step, and the longest match in linear time.
//!
//! This is half of the core. It knows only bytes and tables.

pub(crate) mod class_trie;
pub(crate) mod guard;
pub(crate) mod input;
pub(crate) mod polyfill;
pub(crate) mod records;
pub(crate) mod scan;
pub(crate) mod steps;
pub(crate) mod tables;
