//! A reader that is as awkward as a test wants.

use std::cell::Cell;
use std::io::{self, ErrorKind, Read};

type ReadFn<'t> = dyn FnMut(&mut [u8]) -> io::Result<usize> + 't;

/// Gives text in pieces, with errors between them.
pub struct MockReader<'t>(Box<ReadFn<'t>>);

impl<'t> MockReader<'t> {
    /// Gives one piece or one error for each read. What does not fit is left for the next.
    pub fn script(steps: impl IntoIterator<Item = Result<&'t [u8], ErrorKind>> + 't) -> Self {
        let (mut steps, mut piece) = (steps.into_iter(), &b""[..]);
        Self(Box::new(move |buffer| {
            if piece.is_empty() {
                piece = steps.next().unwrap_or(Ok(b""))?;
            }
            piece.read(buffer)
        }))
    }

    /// Gives `text` in pieces of one size.
    pub fn chunks(text: &'t (impl AsRef<[u8]> + ?Sized), size: usize) -> Self {
        Self::script(text.as_ref().chunks(size).map(Ok))
    }

    /// Asks `next` at each read how much of `text` to give at most, or how to fail.
    pub fn cutting(
        mut text: &'t [u8],
        mut next: impl FnMut() -> Result<usize, ErrorKind> + 't,
    ) -> Self {
        Self(Box::new(move |buffer| {
            let len = next()?.min(buffer.len());
            text.read(&mut buffer[..len])
        }))
    }

    /// If `stalls`, every second read fails with `WouldBlock`.
    pub fn stalling(mut self, stalls: bool) -> Self {
        let mut turns = [false, stalls].into_iter().cycle();
        Self(Box::new(move |buffer| match turns.next() {
            Some(true) => Err(ErrorKind::WouldBlock.into()),
            _ => self.read(buffer),
        }))
    }

    /// Adds one to `reads` at each read.
    pub fn counting(mut self, reads: &'t Cell<usize>) -> Self {
        Self(Box::new(move |buffer| {
            reads.set(reads.get() + 1);
            self.read(buffer)
        }))
    }
}

impl Read for MockReader<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.0(buffer)
    }
}
