//! Files are decoded by the workbench's rule, so that the two read the same text.

#[path = "../../lexgen-cli/src/input/decode.rs"]
mod rule;

pub(crate) use self::rule::{Encoding, decode};

impl Encoding {
    /// What to say where the text breaks the encoding's rules.
    pub(crate) fn complaint(self) -> &'static str {
        match self {
            Self::Utf8 => {
                "the encoding is not UTF-8; if it is a legacy code page such as Windows-1252, \
                 save the file as UTF-8 or convert it with iconv"
            }
            Self::Utf16 => "the encoding is UTF-16, but half of a character is missing here",
        }
    }
}
