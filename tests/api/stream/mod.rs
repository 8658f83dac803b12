//! Streams as a user meets them. tests/comparisons tries them on random lexers as well.

mod callbacks;
mod feed;
mod limits;
mod reading;
mod types;

use std::cell::Cell;
use std::collections::VecDeque;
use std::io::{self, Read};

use lexgen_runtime::{Lexer, Stream, Streamable};

#[derive(Lexer, Debug, PartialEq)]
#[lexer(skip r"\s+", skip r"/\*([^*]|\*+[^*/])*\*+/")]
enum Token<'s> {
    #[regex(r"\pL+")]
    Word(&'s str),
    #[regex(r#""[^"]*""#)]
    String,
    #[token(";")]
    #[token("/")]
    #[token("*")]
    Mark,
}

/// A reader that gives one piece, or one error, for each read.
struct Script<'t> {
    pieces: VecDeque<Result<&'t [u8], io::ErrorKind>>,
    reads: Option<&'t Cell<usize>>,
}

impl<'t> Script<'t> {
    fn new(pieces: impl IntoIterator<Item = Result<&'t [u8], io::ErrorKind>>) -> Self {
        Self { pieces: pieces.into_iter().collect(), reads: None }
    }

    fn chunks(text: &'t (impl AsRef<[u8]> + ?Sized), size: usize) -> Self {
        Self::new(text.as_ref().chunks(size).map(Ok))
    }

    fn counting(self, reads: &'t Cell<usize>) -> Self {
        Self { reads: Some(reads), ..self }
    }
}

impl Read for Script<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.reads.inspect(|reads| reads.set(reads.get() + 1));
        let mut piece = self.pieces.pop_front().unwrap_or(Ok(b""))?;
        let count = piece.read(buffer)?;
        if !piece.is_empty() {
            self.pieces.push_front(Ok(piece));
        }
        Ok(count)
    }
}

/// Each lexeme, with `!` before one that is an error, and each message in angle brackets.
fn drain<T: Streamable<Source = str>>(mut stream: Stream<T, impl Read>) -> Vec<String> {
    let mut seen = Vec::new();
    while let Some(item) = stream.next().map(|item| item.map(|token| token.is_ok())) {
        seen.push(match item {
            Ok(true) => stream.slice().to_owned(),
            Ok(false) => format!("!{}", stream.slice()),
            Err(error) => format!("<{error}>"),
        });
    }
    assert!(stream.next().is_none(), "the end is final");
    seen
}
