//! Keeps text from the input on one line, and keeps it from steering the terminal.

use std::fmt;

/// Displays text with its control characters escaped. Every kind of line ending becomes `\n`.
pub(crate) struct Escaped<'t>(pub(crate) &'t str);

impl fmt::Display for Escaped<'_> {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let mut rest = self.0;
        while let Some((at, c)) = rest.char_indices().find(|&(_, c)| is_unsafe(c)) {
            out.write_str(&rest[..at])?;
            rest = &rest[at + c.len_utf8()..];
            match c {
                '\r' if rest.starts_with('\n') => {}
                '\r' => out.write_str(r"\n")?,
                _ => write!(out, "{}", c.escape_default())?,
            }
        }
        out.write_str(rest)
    }
}

/// Controls, and the invisible characters that break a line or reorder it.
fn is_unsafe(c: char) -> bool {
    c.is_control()
        || matches!(c, '\u{61C}' | '\u{200B}' | '\u{200E}' | '\u{200F}' | '\u{FEFF}')
        || matches!(c, '\u{2028}'..='\u{202E}' | '\u{2066}'..='\u{2069}')
}
