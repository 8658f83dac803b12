//! Lines and columns.

use std::fmt;

use lexgen_automata::Unit;
use lexgen_runtime::Location;

/// A place in a text, from 1 and in symbols. LF, CRLF and CR each end a line.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Position {
    pub(crate) line: usize,
    pub(crate) column: usize,
    follows_cr: bool,
}

impl Position {
    pub(crate) const START: Self = Self { line: 1, column: 1, follows_cr: false };

    /// Where the `head` of a text ends. A byte-order mark is no character, and takes no column.
    pub(crate) fn past(head: &[u8], unit: Unit) -> Self {
        let text = head.strip_prefix("\u{FEFF}".as_bytes()).filter(|_| unit == Unit::Char);
        Self::START.after(text.unwrap_or(head), unit)
    }

    /// Where `text` ends, if it begins here.
    pub(crate) fn after(mut self, text: &[u8], unit: Unit) -> Self {
        for &byte in text {
            match byte {
                b'\n' if self.follows_cr => {}
                b'\n' | b'\r' => (self.line, self.column) = (self.line + 1, 1),
                0x80..=0xBF if unit == Unit::Char => {}
                _ => self.column += 1,
            }
            self.follows_cr = byte == b'\r';
        }
        self
    }
}

impl From<Location> for Position {
    fn from(Location { line, column }: Location) -> Self {
        Self { line, column, follows_cr: false }
    }
}

impl fmt::Display for Position {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        write!(out, "{}:{}", self.line, self.column)
    }
}
