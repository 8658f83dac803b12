//! The protocol's frames: headers, an empty line, and so many bytes of JSON.

use std::io::{self, BufRead, ErrorKind, Read, Write};

use lexgen_runtime::Lexer;
use serde_json::Value;

/// The JSON of the next message, or `None` at the end of the input.
pub fn receive(input: &mut impl BufRead) -> io::Result<Option<Vec<u8>>> {
    let mut len = None;
    for line in input.by_ref().lines() {
        match line?.split_once(':') {
            Some((name, value)) if name.eq_ignore_ascii_case("Content-Length") => {
                len = value.trim().parse().ok();
            }
            Some(_) => {}
            None => {
                let missing = io::Error::new(ErrorKind::InvalidData, "a message has no length");
                let mut json = Vec::new();
                input.take(len.ok_or(missing)?).read_to_end(&mut json)?;
                return Ok(Some(without_lone_surrogates(&json)));
            }
        }
    }
    Ok(None)
}

pub fn send(output: &mut impl Write, mut message: Value) -> io::Result<()> {
    message["jsonrpc"] = "2.0".into();
    let json = message.to_string();
    write!(output, "Content-Length: {}\r\n\r\n{json}", json.len())?;
    output.flush()
}

#[derive(Lexer, PartialEq)]
#[lexer(utf8 = false)]
enum Piece {
    /// Escaped, or encoded as if it were a character.
    #[regex(r"\\u[dD][89a-fA-F][0-9a-fA-F]{2}|(?-u:\xED[\xA0-\xBF][\x80-\xBF])")]
    LoneSurrogate,
    #[regex(r"\\u[dD][89abAB][0-9a-fA-F]{2}\\u[dD][c-fC-F][0-9a-fA-F]{2}|\\\\")]
    #[lexer(other)]
    Fine,
}

/// An editor's strings are UTF-16, and may hold half of a pair, which Rust's cannot. U+FFFD takes its
/// place. That is one unit too, so all positions stay true.
fn without_lone_surrogates(json: &[u8]) -> Vec<u8> {
    let mend = |(piece, span)| match piece {
        Ok(Piece::LoneSurrogate) => "\u{FFFD}".as_bytes(),
        _ => &json[span],
    };
    Vec::from_iter(Piece::lexer(json).spanned().map(mend)).concat()
}
