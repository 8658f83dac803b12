//! Why a run stops short.

use std::io;

pub(crate) enum Failure {
    /// The command line or the input is at fault, as this one line says.
    Input(String),
    Output(io::Error),
}
