//! What the fuzzer has chosen, and what a lexer makes of it.

use std::io::{self, Read};

use lexgen_runtime::{Diagnostic, Location, Span};

#[derive(Clone, Copy)]
pub(crate) struct Case<'t> {
    pub(crate) text: &'t [u8],
    /// Decides the sizes of reads, pushes and pieces.
    pub(crate) sizes: u8,
    /// The index of the one item to diagnose.
    pub(crate) diagnosed: usize,
}

impl Case<'_> {
    /// The next size, from 1 to 64.
    pub(crate) fn size(&mut self) -> usize {
        self.sizes = self.sizes.rotate_left(3);
        1 + usize::from(self.sizes % 64)
    }
}

/// Gives the text in pieces.
impl Read for Case<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let len = buffer.len().min(self.size());
        self.text.read(&mut buffer[..len])
    }
}

#[derive(Debug, PartialEq)]
pub(crate) struct Item {
    /// The token with its payload, or `None` for an error.
    pub(crate) token: Option<String>,
    pub(crate) span: Span,
    pub(crate) location: Location,
    pub(crate) message: Option<String>,
}

/// The message of an error in `text`, whose repair must lie within that text.
pub(crate) fn message(error: Diagnostic, text: &[u8]) -> String {
    if let Some(repair) = error.repair() {
        assert!(text.get(repair.span()).is_some(), "{repair} lies outside the text");
    }
    // Which rule the previous token has barred depends on the text at hand, as a repair does.
    let mut message = error.to_string();
    if message.ends_with("but not after the previous token") {
        message.truncate(message.rfind("; ").unwrap_or(0));
    }
    message
}
