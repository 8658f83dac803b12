//! Reads text files as people save them.

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use lexgen_automata::Unit;

use super::decode::{Encoding, decode};
use crate::error::{Error, ReadError, Result};
use crate::position::Position;
use crate::print::printable;

/// A file is held in memory whole, so an endless one has to be refused.
const MOST_MIB: usize = 512;

/// The text of the file at `path`, or of standard input for `-`, with any byte-order mark.
pub(crate) fn read_text(path: &Path) -> Result<String> {
    read_as(path, text_of)
}

/// The same without the mark.
pub(crate) fn read(path: &Path) -> Result<String> {
    let mut text = read_text(path)?;
    if text.starts_with('\u{FEFF}') {
        text.remove(0);
    }
    Ok(text)
}

/// What a program would give a lexer of `unit`: the bytes as they are, or their text with its mark.
pub(crate) fn read_source(path: &Path, unit: Unit) -> Result<Vec<u8>> {
    match unit {
        Unit::Char => read_text(path).map(String::into_bytes),
        Unit::Byte => read_as(path, Ok),
    }
}

fn read_as<T>(path: &Path, convert: fn(Vec<u8>) -> Result<T, ReadError>) -> Result<T> {
    read_bytes(path).and_then(convert).map_err(|cause| Error::Read { path: name_of(path), cause })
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
    if bytes.len() > most { Err(ReadError::TooLong(MOST_MIB)) } else { Ok(bytes) }
}

fn text_of(bytes: Vec<u8>) -> Result<String, ReadError> {
    let (encoding, mut reader) = decode(&bytes[..])?;
    let mut decoded = Vec::with_capacity(bytes.len());
    reader.read_to_end(&mut decoded)?;
    String::from_utf8(decoded).map_err(|error| {
        let (valid, rest) = error.as_bytes().split_at(error.utf8_error().valid_up_to());
        let at = Position::past(valid, Unit::Char);
        match encoding {
            Encoding::Utf8 => ReadError::NotUtf8 { at, byte: rest[0] },
            Encoding::Utf16 => ReadError::NotUtf16 { at },
        }
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::rng::{Rng, seeds};

    #[test]
    fn how_the_bytes_arrive_changes_nothing() {
        let decoded = |reader: &mut dyn Read| {
            let mut text = Vec::new();
            let read = decode(reader).and_then(|(_, mut it)| it.read_to_end(&mut text));
            read.map(|_| text).map_err(|error| error.to_string())
        };
        for seed in seeds(2_000) {
            let rng = &mut Rng::new(seed);
            let pieces: [&[u8]; 7] =
                [b"\xFF\xFE", b"\xFE\xFF", b"\0", b"a\0", b"a", b"=\xD8", b"\xEF\xBB\xBF"];
            let bytes = (0..rng.below(6)).map(|_| rng.pick(&pieces)).collect::<Vec<_>>().concat();
            let (head, rest) = bytes.split_at(rng.below(bytes.len() + 1));
            assert_eq!(decoded(&mut head.chain(rest)), decoded(&mut &bytes[..]), "{bytes:?}");
        }
    }
}
