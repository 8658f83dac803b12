//! All the `unsafe` of streams, for two things that the borrow checker cannot follow.
//!
//! A callback holds slices of the buffer while it asks for more text, so [`Buffer`] grows behind a
//! shared reference. And a lexer borrows from the buffer that lies beside it, so [`Tether`] holds
//! both and lends the lexer out for no longer than the buffer stays put.

#![allow(unsafe_code)]

mod buffer;
mod tether;

pub(super) use buffer::Buffer;
pub(super) use tether::Tether;
