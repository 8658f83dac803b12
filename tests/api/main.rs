//! The public API, used as a user would, with the right answers written out.

mod buffers;
mod cases;
mod definitions;
mod diagnostics;
mod positions;
mod rules;
mod state;
mod stream;
mod tokenize;
