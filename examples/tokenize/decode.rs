//! Turns a file as people save it into UTF-8, as it arrives.

use std::io::{self, BufRead, BufReader, Cursor, Read};

use encoding_rs::{DecoderResult, UTF_16BE, UTF_16LE};

/// A byte that UTF-8 never has. It stands for broken UTF-16, so the stream tells where that is.
const INVALID: u8 = 0xFF;

#[derive(Clone, Copy)]
pub(crate) enum Encoding {
    Utf8,
    Utf16,
}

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

/// The encoding that `bytes` are in, and their text in UTF-8.
///
/// A byte-order mark in UTF-8 is left in place, since the lexer passes over it.
pub(crate) fn decode<'r>(bytes: impl Read + 'r) -> io::Result<(Encoding, Box<dyn Read + 'r>)> {
    let mut bytes = BufReader::new(bytes);
    let mut head = bytes.fill_buf()?.to_vec();
    bytes.consume(head.len());
    // Only what may be part of a mark is worth waiting for. A terminal gives its end just once.
    match head[..] {
        [] => return Ok((Encoding::Utf8, Box::new(io::empty()))),
        [0xFE | 0xFF] => _ = bytes.by_ref().take(1).read_to_end(&mut head)?,
        _ => {}
    }
    let refuse = |what| Err(io::Error::other(format!("the encoding {what}; save it as UTF-8")));
    let utf16 = match head[..] {
        [0xFF, 0xFE, 0, 0, ..] | [0, 0, 0xFE, 0xFF, ..] => return refuse("is UTF-32"),
        [0xFF, 0xFE, ..] => UTF_16LE,
        [0xFE, 0xFF, ..] => UTF_16BE,
        [1..=0x7F, 0, 1..=0x7F, 0, ..] | [0, 1..=0x7F, 0, 1..=0x7F, ..] => {
            return refuse("seems to be UTF-16 without a byte-order mark");
        }
        _ => return Ok((Encoding::Utf8, Box::new(Cursor::new(head).chain(bytes)))),
    };
    let text = Utf16 {
        bytes: Cursor::new(head).chain(bytes),
        decoder: Some(utf16.new_decoder_with_bom_removal()),
        decoded: Cursor::default(),
    };
    Ok((Encoding::Utf16, Box::new(text)))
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
