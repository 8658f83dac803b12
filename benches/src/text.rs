//! A text as the libraries take it.

use std::io::Read;

use anyhow::{Result, ensure};

/// Pieces of text, each for a new lexer. Each is followed by the NUL that re2c needs.
#[derive(Clone, Debug)]
pub struct Text(Vec<String>);

impl Text {
    /// Fails if a piece holds a NUL.
    pub fn new(pieces: impl IntoIterator<Item = impl Into<String>>) -> Result<Self> {
        let text = Self(pieces.into_iter().map(|piece| piece.into() + "\0").collect());
        ensure!(!text.pieces().any(|piece| piece.contains('\0')), "an input holds a NUL");
        Ok(text)
    }

    /// The tenth of the text that lies about its middle.
    pub fn middle_tenth(&self) -> Result<Self> {
        let whole = self.joined();
        let [start, end] = [9, 11].map(|it| whole.floor_char_boundary(whole.len() / 20 * it));
        Self::new([&whole[start..end]])
    }

    /// Reads `original`, of which this is a clone, into the memory that this holds.
    pub fn read_again(&mut self, original: &Self) -> &Self {
        for (copy, piece) in self.0.iter_mut().zip(&original.0) {
            copy.clear();
            piece.as_bytes().read_to_string(copy).expect("a `String` is UTF-8");
        }
        self
    }

    /// The pieces, in order, each up to its NUL.
    pub fn pieces(&self) -> impl Iterator<Item = &str> {
        self.0.iter().map(|piece| &piece[..piece.len() - 1])
    }

    /// All pieces as one.
    pub fn joined(&self) -> String {
        self.pieces().collect()
    }

    /// The length of all pieces together.
    pub fn bytes(&self) -> usize {
        self.pieces().map(str::len).sum()
    }

    /// The same in millions of bytes.
    pub fn megabytes(&self) -> f64 {
        self.bytes() as f64 / 1e6
    }
}
