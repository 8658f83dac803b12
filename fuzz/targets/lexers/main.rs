//! Compiled lexers: the fast path, the table driver and a stream must give the same items.
//!
//! The input's first byte picks the lexer, and its second the sizes of the stream's reads. The rest
//! is the text.

#![no_main]

mod grammars;

use std::io::{self, Read};

use lexgen_runtime::{Diagnostic, Location, Span};
use libfuzzer_sys::fuzz_target;

use self::grammars::GRAMMARS;

/// The index of a token's variant, or an error's message, with its place.
type Item = (Result<usize, String>, Span, Location);

/// The ways to lex with one enum.
struct Drivers {
    whole: fn(&[u8]) -> Vec<Item>,
    stream: fn(Trickle) -> Vec<Item>,
}

struct Grammar {
    utf8: bool,
    fast: Drivers,
    /// Under `optimize = size`.
    tables: Drivers,
}

fuzz_target!(|input: &[u8]| {
    let [grammar, sizes, text @ ..] = input else { return };
    let Grammar { utf8, fast, tables } = &GRAMMARS[usize::from(*grammar) % GRAMMARS.len()];
    if *utf8 && str::from_utf8(text).is_err() {
        // Only a stream can be given this, and it must stop with an error.
        (fast.stream)(Trickle { text, sizes: *sizes });
    }
    // In an allocation of its own size, where the sanitizer sees a read on either side.
    let text: Box<[u8]> = if *utf8 { String::from_utf8_lossy(text).as_bytes().into() } else { text.into() };

    let expected = (tables.whole)(&text);
    assert!(expected.is_sorted_by(|a, b| a.1.end <= b.1.start), "lexemes overlap");
    assert_eq!((fast.whole)(&text), expected, "the fast path");
    for (name, drivers) in [("the fast path", fast), ("the table driver", tables)] {
        let found = (drivers.stream)(Trickle { text: &text, sizes: *sizes });
        assert_eq!(found, expected, "a stream over {name}");
    }
});

/// The message of an error in `text`, whose repair must lie within that text.
fn message(error: Option<Diagnostic>, text: &[u8]) -> String {
    let error = error.expect("every error has a diagnosis");
    if let Some(repair) = error.repair() {
        assert!(text.get(repair.span()).is_some(), "{repair} lies outside the text");
    }
    error.to_string()
}

/// A reader that gives its text in pieces of 1 to 64 bytes.
struct Trickle<'t> {
    text: &'t [u8],
    sizes: u8,
}

impl Read for Trickle<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.sizes = self.sizes.rotate_left(3);
        let len = buffer.len().min(1 + usize::from(self.sizes % 64));
        self.text.read(&mut buffer[..len])
    }
}
