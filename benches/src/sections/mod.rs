//! The sections of the report. Each function measures one, and gives it as Markdown.

pub mod buffers;
pub mod build_cost;
pub mod bulk;
pub mod languages;
pub mod linear;
pub mod payloads;
pub mod profile;
pub mod stream;
pub mod throughput;
pub mod wasm;
