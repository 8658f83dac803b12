//! Standard output and standard error, buffered but never late.

use std::cell::RefCell;
use std::fmt;
use std::io::{self, BufWriter, Read, StdoutLock, Write};

use crate::failure::Failure;

pub(crate) struct Output(RefCell<BufWriter<StdoutLock<'static>>>);

impl Output {
    pub(crate) fn new() -> Self {
        Self(RefCell::new(BufWriter::with_capacity(64 << 10, io::stdout().lock())))
    }

    pub(crate) fn print(&self, line: fmt::Arguments) -> Result<(), Failure> {
        let mut out = self.0.borrow_mut();
        out.write_fmt(line).and_then(|()| out.write_all(b"\n")).map_err(Failure::Output)
    }

    /// Prints to standard error, after all the tokens so far.
    pub(crate) fn print_error(&self, text: &str) -> Result<(), Failure> {
        self.flush().and_then(|()| io::stderr().write_all(text.as_bytes())).map_err(Failure::Output)
    }

    pub(crate) fn flush(&self) -> io::Result<()> {
        self.0.borrow_mut().flush()
    }

    /// `reader`, with the tokens so far printed before each read, since a read may wait.
    pub(crate) fn flushed_before(&self, reader: impl Read) -> impl Read {
        Flushing { output: self, reader }
    }
}

struct Flushing<'o, R> {
    output: &'o Output,
    reader: R,
}

impl<R: Read> Read for Flushing<'_, R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        match self.output.flush() {
            // Nobody is listening, so there is no point in waiting. Other errors will come again.
            Err(error) if error.kind() == io::ErrorKind::BrokenPipe => Err(error),
            _ => self.reader.read(buffer),
        }
    }
}
