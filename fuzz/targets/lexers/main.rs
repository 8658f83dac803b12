//! Compiled lexers: the fast path, the table driver and a stream must give the same items.
//!
//! The input's first three bytes pick the lexer, the sizes of the stream's reads, and the item to
//! diagnose, since diagnosing all would be slow. The rest is the text.

#![no_main]

mod grammars;

use std::io::{self, Read};

use lexgen_runtime::{Diagnostic, Location, Span};
use libfuzzer_sys::fuzz_target;

use self::grammars::GRAMMARS;

#[derive(Debug, PartialEq)]
struct Item {
    /// `None` for an error.
    variant: Option<usize>,
    span: Span,
    location: Location,
    message: Option<String>,
}

#[derive(Clone, Copy)]
struct Case<'t> {
    text: &'t [u8],
    sizes: u8,
    diagnosed: usize,
}

/// The ways to lex with one enum.
struct Drivers {
    whole: fn(Case) -> Vec<Item>,
    stream: fn(Case) -> Vec<Item>,
}

struct Grammar {
    utf8: bool,
    fast: Drivers,
    /// Under `optimize = size`.
    tables: Drivers,
}

fuzz_target!(|input: &[u8]| {
    let &[grammar, sizes, diagnosed, ref text @ ..] = input else { return };
    let Grammar { utf8, fast, tables } = &GRAMMARS[usize::from(grammar) % GRAMMARS.len()];
    let case = Case { text, sizes, diagnosed: diagnosed.into() };
    if *utf8 && str::from_utf8(text).is_err() {
        // Only a stream can be given this, and it must stop with an error.
        (fast.stream)(case);
        return;
    }
    // In an allocation of its own size, where the sanitizer sees a read on either side.
    let case = Case { text: &Box::<[u8]>::from(text), ..case };

    let expected = (tables.whole)(case);
    assert!(expected.is_sorted_by(|a, b| a.span.end <= b.span.start), "lexemes overlap");
    assert_eq!((fast.whole)(case), expected, "the fast path");
    assert_eq!((fast.stream)(case), expected, "a stream over the fast path");
    assert_eq!((tables.stream)(case), expected, "a stream over the table driver");
});

/// The message of an error in `text`, whose repair must lie within that text.
fn message(error: Diagnostic, text: &[u8]) -> String {
    if let Some(repair) = error.repair() {
        assert!(text.get(repair.span()).is_some(), "{repair} lies outside the text");
    }
    error.to_string()
}

/// Gives the text in pieces of 1 to 64 bytes.
impl Read for Case<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.sizes = self.sizes.rotate_left(3);
        let len = buffer.len().min(1 + usize::from(self.sizes % 64));
        self.text.read(&mut buffer[..len])
    }
}
