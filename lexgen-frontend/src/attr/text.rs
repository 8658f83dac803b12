//! The literals that hold patterns.

use std::fmt::Write;

use proc_macro2::Span;
use syn::Lit;
use syn::parse::{Parse, ParseStream};

/// A string or byte string in an attribute.
#[derive(Clone)]
pub struct Text {
    /// Its value.
    pub bytes: Vec<u8>,
    /// Whether it was written as a string, not a byte string.
    pub unicode: bool,
    /// Where it stands.
    pub span: Span,
    /// What follows the closing quote, as in `"select"i`.
    pub(crate) suffix: String,
}

impl Parse for Text {
    fn parse(input: ParseStream) -> syn::Result<Self> {
        let span = input.span();
        let (bytes, unicode, suffix) = match input.parse() {
            Ok(Lit::Str(text)) => (text.value().into_bytes(), true, text.suffix().to_owned()),
            Ok(Lit::ByteStr(text)) => (text.value(), false, text.suffix().to_owned()),
            Ok(Lit::Char(c)) => {
                return Err(syn::Error::new(
                    span,
                    format!("expected a string; write {:?}", c.value().to_string()),
                ));
            }
            _ => {
                return Err(syn::Error::new(
                    span,
                    "expected a string literal, such as \"if\" or r\"[0-9]+\"",
                ));
            }
        };
        Ok(Self { bytes, unicode, span, suffix })
    }
}

impl Text {
    /// The text as a pattern, in which a byte string's bytes beyond ASCII are escapes.
    pub fn pattern(&self) -> String {
        if self.unicode {
            return String::from_utf8_lossy(&self.bytes).into_owned();
        }
        let (mut pattern, mut escaped) = (String::new(), false);
        for &byte in &self.bytes {
            if byte.is_ascii() {
                pattern.push(byte.into());
            } else {
                let _ = write!(pattern, "{}x{byte:02X}", if escaped { "" } else { "\\" });
            }
            escaped = byte == b'\\' && !escaped;
        }
        pattern
    }
}
