//! Turns a file as people save it into UTF-8, as it arrives.
//!
//! The `tokenize` example compiles this file too, so it uses nothing else of the workbench.

use std::io::{self, BufRead, BufReader, Cursor, Read};

use encoding_rs::{DecoderResult, UTF_16BE, UTF_16LE};

/// A byte that UTF-8 never has. It stands for broken UTF-16, so the reader can tell where that is.
const INVALID: u8 = 0xFF;

#[derive(Clone, Copy)]
pub(crate) enum Encoding {
    Utf8,
    Utf16,
}

/// The encoding that `bytes` are in, and their text in UTF-8, which is not yet checked.
///
/// The first four bytes decide, however they arrive. A byte-order mark is left in place.
pub(crate) fn decode<'r>(bytes: impl Read + 'r) -> io::Result<(Encoding, Box<dyn Read + 'r>)> {
    let (mut bytes, mut head, mut has_ended) = (BufReader::new(bytes), Vec::new(), false);
    // Two bytes of plain text settle it, so a short line at a terminal is not kept waiting.
    while !has_ended && head.len() < 4 && !matches!(head[..], [1..=0xFD, 1..=0xFF]) {
        has_ended = bytes.by_ref().take(1).read_to_end(&mut head)? == 0;
    }
    let refuse = |what| Err(io::Error::other(format!("the encoding {what}; save it as UTF-8")));
    let utf16 = match head[..] {
        [0xFF, 0xFE, 0, 0] | [0, 0, 0xFE, 0xFF] => return refuse("is UTF-32"),
        [0xFF, 0xFE, ..] => Some(UTF_16LE),
        [0xFE, 0xFF, ..] => Some(UTF_16BE),
        [1..=0xFF, 0, 1..=0xFF, 0] | [0, 1..=0xFF, 0, 1..=0xFF] => {
            return refuse("seems to be UTF-16 without a byte-order mark");
        }
        _ => None,
    };
    // A terminal gives its end just once.
    let bytes = Cursor::new(head).chain(bytes.take(if has_ended { 0 } else { u64::MAX }));
    let Some(utf16) = utf16 else { return Ok((Encoding::Utf8, Box::new(bytes))) };
    let decoder = Some(utf16.new_decoder_without_bom_handling());
    Ok((Encoding::Utf16, Box::new(Utf16 { bytes, decoder, decoded: Cursor::default() })))
}

/// Reads UTF-16 as UTF-8.
struct Utf16<R> {
    bytes: R,
    /// `None` once the text has ended or is broken.
    decoder: Option<encoding_rs::Decoder>,
    decoded: Cursor<Vec<u8>>,
}

impl<R: BufRead> Read for Utf16<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        while self.decoded.fill_buf()?.is_empty()
            && let Some(decoder) = &mut self.decoder
        {
            let bytes = self.bytes.fill_buf()?;
            let (is_last, mut text) = (bytes.is_empty(), vec![0; 2 * bytes.len() + 8]);
            let (result, read, written) =
                decoder.decode_to_utf8_without_replacement(bytes, &mut text, is_last);
            self.bytes.consume(read);
            text.truncate(written);
            let is_broken = matches!(result, DecoderResult::Malformed(..));
            text.extend(is_broken.then_some(INVALID));
            self.decoded = Cursor::new(text);
            if is_last || is_broken {
                self.decoder = None;
            }
        }
        self.decoded.read(buffer)
    }
}
