//! The text that would close a lexeme whose closer is missing.

use core::fmt::{self, Write};

use super::symbol::Symbol;

/// The most bytes that a message quotes.
const LONGEST: usize = 24;

/// A short closer, or the start of a long one.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct MissingCloser {
    /// The action of the rule that lacks it.
    pub(super) action: u32,
    utf8: bool,
    bytes: [u8; LONGEST],
    len: u8,
    is_cut: bool,
    /// Whether quite other texts would do as well.
    is_example: bool,
}

impl MissingCloser {
    pub(super) fn new<'t>(
        action: u32,
        utf8: bool,
        is_example: bool,
        pieces: impl Iterator<Item = &'t [u8]>,
    ) -> Self {
        let (mut text, mut bytes) = (pieces.flatten(), [0; LONGEST]);
        let len = bytes.iter_mut().zip(&mut text).map(|(slot, &byte)| *slot = byte).count() as u8;

        Self { action, utf8, bytes, len, is_cut: text.next().is_some(), is_example }
    }

    #[inline]
    pub(super) fn symbols(&self) -> impl Iterator<Item = Symbol> + Clone {
        let text = &self.bytes[..self.len.into()];
        (0..text.len()).filter_map(|at| Symbol::first(&text[at..], self.utf8))
    }
}

impl fmt::Display for MissingCloser {
    #[inline]
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match (self.len, self.is_example) {
            (0, _) => return out.write_str("its closer"),
            (_, true) => out.write_str("a closer such as ")?,
            _ => {}
        }
        let mut symbols = self.symbols();
        if let (Some(symbol), None) = (symbols.next(), symbols.next()) {
            return symbol.fmt(out);
        }
        let is_all_quotes = self.symbols().all(|symbol| symbol.to_char() == '\'');
        let quote = if is_all_quotes { '"' } else { '\'' };
        out.write_char(quote)?;
        self.symbols().try_for_each(|symbol| symbol.write_unquoted(out))?;
        out.write_char(quote)?;
        out.write_str(if self.is_cut { "..." } else { "" })
    }
}
