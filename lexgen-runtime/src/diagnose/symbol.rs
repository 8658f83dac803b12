//! The unit in which a lexer reads.

use core::{fmt, str};

use super::names::Names;

/// A character of a `str`, or a byte of a `[u8]`.
///
/// It displays quoted and escaped, so it is safe to print.
///
/// ```
/// use lexgen_runtime::Symbol;
///
/// assert_eq!(Symbol::Char('\n').to_string(), r"'\n'");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Symbol {
    /// A character.
    Char(char),
    /// A byte, under `#[lexer(utf8 = false)]`.
    Byte(u8),
}

impl Symbol {
    /// The character `c`, or the byte of the same number.
    #[inline]
    pub(super) fn new(c: char, utf8: bool) -> Self {
        if utf8 { Self::Char(c) } else { Self::Byte(c as u8) }
    }

    /// One symbol of each class, the likeliest to mend an error first.
    #[inline]
    pub(super) fn samples(names: &Names, utf8: bool) -> impl Iterator<Item = Self> + Clone + use<> {
        names.samples.chars().map(move |c| Self::new(c, utf8))
    }

    /// The inverse of [`new`](Self::new).
    #[inline]
    pub(super) fn to_char(self) -> char {
        match self {
            Self::Char(c) => c,
            Self::Byte(byte) => byte.into(),
        }
    }

    /// The symbol that `text` begins with, unless it is empty or begins inside a character.
    #[inline]
    pub(super) fn first(text: &[u8], utf8: bool) -> Option<Self> {
        let first = *text.first()?;
        if !utf8 || first.is_ascii() {
            return Some(Self::new(first.into(), utf8));
        }
        let head = text.get(..first.leading_ones() as usize)?;
        str::from_utf8(head).ok()?.chars().next().map(Self::Char)
    }

    /// The length in bytes.
    #[inline]
    pub(super) fn len(self) -> usize {
        match self {
            Self::Char(c) => c.len_utf8(),
            Self::Byte(_) => 1,
        }
    }

    /// Writes the symbol as part of a longer text in quotes.
    #[inline]
    pub(super) fn write_unquoted(self, out: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Char(c @ ' '..='~') => write!(out, "{c}"),
            Self::Char(c) => write!(out, "{}", c.escape_debug()),
            Self::Byte(byte @ b' '..=b'~') => write!(out, "{}", char::from(byte)),
            Self::Byte(byte) => write!(out, "{}", byte.escape_ascii()),
        }
    }

    /// Writes the symbol at the start of `buffer`, which has room for it.
    #[inline]
    pub(super) fn encode(self, buffer: &mut [u8]) -> &[u8] {
        match self {
            Self::Char(c) => c.encode_utf8(buffer).as_bytes(),
            Self::Byte(byte) => {
                buffer[0] = byte;
                &buffer[..1]
            }
        }
    }
}

impl fmt::Display for Symbol {
    #[inline]
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match (*self, self.to_char()) {
            (_, '\'') => out.write_str("\"'\""),
            (_, '\\') => out.write_str(r"'\'"),
            (Self::Byte(byte @ (..b' ' | 0x7F..)), _) => write!(out, "0x{byte:02X}"),
            // Beyond ASCII, many characters look like others.
            (_, c @ '\u{80}'..) => write!(out, "{c:?} (U+{:04X})", u32::from(c)),
            (_, c) => write!(out, "{c:?}"),
        }
    }
}
