//! The public API, used as a user would, with the right answers written out.

mod buffers;
mod cases;
mod definitions;
mod diagnostics;
mod languages;
mod positions;
mod rules;
mod state;
mod stream;
mod tokenize;

// Taken as files, since `cargo run --example tokenize` would build a dependency as well.
#[allow(dead_code, unreachable_pub)]
#[path = "../support/src"]
mod support {
    mod reader;
    mod rng;

    pub(crate) use self::{reader::MockReader, rng::Rng};
}
