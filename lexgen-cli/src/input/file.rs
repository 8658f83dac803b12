//! Reads text files as people save them.

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use encoding_rs::{DecoderResult, Encoding, UTF_8};

use super::Position;
use crate::error::{Error, Result};
use crate::print::printable;

/// A file is held in memory whole, so an endless one has to be refused.
const MOST_MIB: usize = 512;

#[derive(Debug, thiserror::Error)]
pub(crate) enum ReadError {
    #[error(transparent)]
    Io(#[from] io::Error),
    #[error("it is a directory, not a file")]
    Directory,
    #[error("it is larger than the limit of {MOST_MIB} MiB")]
    TooLong,
    #[error("its encoding seems to be {0}; save it as UTF-8")]
    Unsupported(&'static str),
    #[error(
        "line {}, column {}: the byte 0x{byte:02X} is not UTF-8; the file may be in a legacy \
         encoding such as Windows-1252, so save it as UTF-8", at.line, at.column
    )]
    NotUtf8 { at: Position, byte: u8 },
    #[error(
        "line {}, column {}: this is not UTF-16, the encoding that the byte-order mark names",
        at.line, at.column
    )]
    NotUtf16 { at: Position },
}

/// The text of the file at `path`, or of standard input for `-`, without its byte-order mark.
pub(crate) fn read(path: &Path) -> Result<String> {
    let text = read_bytes(path).and_then(|bytes| decode(&bytes));
    text.map_err(|cause| Error::Read { path: name_of(path), cause })
}

/// What messages call the file at `path`.
pub(crate) fn name_of(path: &Path) -> String {
    if path == "-" { "<stdin>".into() } else { printable(&path.to_string_lossy()) }
}

fn read_bytes(path: &Path) -> Result<Vec<u8>, ReadError> {
    let reader: Box<dyn Read> = match path {
        _ if path == "-" => Box::new(io::stdin()),
        _ if path.is_dir() => return Err(ReadError::Directory),
        _ => Box::new(File::open(path)?),
    };
    let (mut bytes, most) = (Vec::new(), MOST_MIB << 20);
    reader.take(most as u64 + 1).read_to_end(&mut bytes)?;
    if bytes.len() > most { Err(ReadError::TooLong) } else { Ok(bytes) }
}

fn decode(bytes: &[u8]) -> Result<String, ReadError> {
    let (encoding, mark) = match bytes {
        [0xFF, 0xFE, 0, 0, ..] | [0, 0, 0xFE, 0xFF, ..] => {
            return Err(ReadError::Unsupported("UTF-32"));
        }
        [(1..), 0, (1..), 0, (1..), 0, ..] | [0, (1..), 0, (1..), 0, (1..), ..] => {
            return Err(ReadError::Unsupported("UTF-16 without a byte-order mark"));
        }
        _ => Encoding::for_bom(bytes).unwrap_or((UTF_8, 0)),
    };
    let mut decoder = encoding.new_decoder_without_bom_handling();
    let room = decoder.max_utf8_buffer_length_without_replacement(bytes.len());
    let mut text = String::with_capacity(room.ok_or(ReadError::TooLong)?);
    let (result, _) = decoder.decode_to_string_without_replacement(&bytes[mark..], &mut text, true);
    if result == DecoderResult::InputEmpty {
        return Ok(text);
    }
    let at = Position::START.after(&text);
    Err(match encoding == UTF_8 {
        true => ReadError::NotUtf8 { at, byte: bytes[mark + text.len()] },
        false => ReadError::NotUtf16 { at },
    })
}
