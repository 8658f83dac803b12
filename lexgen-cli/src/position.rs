//! Lines and columns.

use std::fmt;

/// A place in a text, from 1 and in characters. LF, CRLF and CR each end a line.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Position {
    pub(crate) line: usize,
    pub(crate) column: usize,
    follows_cr: bool,
}

impl Position {
    pub(crate) const START: Self = Self { line: 1, column: 1, follows_cr: false };

    /// Where `text` ends, if it begins here.
    pub(crate) fn after(mut self, text: &str) -> Self {
        for c in text.chars() {
            match c {
                '\n' if self.follows_cr => {}
                '\n' | '\r' => (self.line, self.column) = (self.line + 1, 1),
                _ => self.column += 1,
            }
            self.follows_cr = c == '\r';
        }
        self
    }
}

impl fmt::Display for Position {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        write!(out, "{}:{}", self.line, self.column)
    }
}
