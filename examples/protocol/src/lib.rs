//! The frames of a sensor's binary protocol, read from `[u8]` with neither `std` nor `alloc`.

#![no_std]

use lexgen_runtime::Lexer;

/// A tag byte and its fields. Zeros between frames are padding.
// In a pattern, `(?-u)` makes `\xFF` one byte, and `(?s-u:.)` is any byte.
#[derive(Lexer, Debug, PartialEq)]
#[lexer(utf8 = false, error = Error, skip r"\x00+", subpattern byte = "(?s-u:.)")]
pub enum Frame<'s> {
    /// `CA FE`, then the protocol's version.
    #[regex(r"(?-u)\xCA\xFE(?&byte)", |lex| lex.slice()[2])]
    Hello(u8),
    /// `01`.
    #[token(b"\x01")]
    Ping,
    /// `02`, then tenths of a degree in two bytes, big-endian.
    #[regex(r"\x02(?&byte){2}", |lex| lex.slice().last_chunk().copied().map(i16::from_be_bytes))]
    Temperature(i16),
    /// `03`, then seconds in up to eight bytes of LEB128.
    #[regex(r"(?-u)\x03[\x80-\xFF]{0,7}[\x00-\x7F]", |lex| leb128(&lex.slice()[1..]))]
    Uptime(u64),
    /// `04`, a length, then that many bytes.
    #[regex(r"\x04(?&byte)", payload)]
    Data(&'s [u8]),
}

/// Why some bytes are no frame.
#[derive(Clone, Debug, Default, PartialEq)]
pub enum Error {
    /// They have an unknown tag, or not the fields that their tag needs.
    #[default]
    Malformed,
    /// The input ends inside a payload.
    Truncated {
        /// How many bytes it lacks.
        missing: usize,
    },
}

fn leb128(bytes: &[u8]) -> u64 {
    bytes.iter().rfold(0, |value, byte| value << 7 | u64::from(byte & 0x7F))
}

/// A pattern cannot use a length that it has read, so this takes the payload with `bump`.
fn payload<'s>(lex: &mut Lexer<'s, Frame<'s>>) -> Result<&'s [u8], Error> {
    let (len, rest) = (usize::from(lex.slice()[1]), lex.remainder());
    lex.bump(len.min(rest.len()));
    rest.get(..len).ok_or_else(|| Error::Truncated { missing: len - rest.len() })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_frame_is_decoded() {
        let frames = Frame::lexer(b"\xCA\xFE\n\0\0\x02\xFF\x83\x03\xE5\x8E\x26\x04\x02\0\x01\x01");
        assert!(frames.eq([
            Ok(Frame::Hello(10)),
            Ok(Frame::Temperature(-125)),
            Ok(Frame::Uptime(624_485)),
            Ok(Frame::Data(b"\0\x01")),
            Ok(Frame::Ping),
        ]));
    }

    #[test]
    fn frames_go_on_after_an_error() {
        assert!(Frame::lexer(b"\xFF\x01\x04\x05ab").spanned().eq([
            (Err(Error::Malformed), 0..1),
            (Ok(Frame::Ping), 1..2),
            (Err(Error::Truncated { missing: 3 }), 2..6),
        ]));
    }
}
