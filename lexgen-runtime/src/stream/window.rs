//! The part of the input that a stream holds. Offsets count from its start.

use core::cell::{Cell, RefCell};
use core::panic::AssertUnwindSafe;
use core::sync::atomic::AtomicUsize;
use std::io::{self, ErrorKind, Read};
use std::{panic, thread};

use super::buffer::Buffer;
use crate::lexer::modes::KNOWN_PUSHES;
use crate::lexer::place::Span;
use crate::lexer::source::Source;
use crate::notes::reads::Shortfall;
use crate::position::location::Location;
use crate::scanner::Scanner;

/// How many bytes are kept before the current lexeme. Assertions need one character of them.
pub(super) const BEHIND: usize = 256;

pub(super) struct Window<S: ?Sized, R> {
    /// The most bytes that a lexeme may have.
    pub(super) limit: usize,
    /// The most bytes to ask the reader for at once.
    pub(super) read_size: usize,
    pub(super) buffer: Buffer<S>,
    pub(super) reader: RefCell<R>,
    /// What follows the buffer's text.
    pub(super) rest: Cell<Rest>,
    /// How the last read failed, until that is reported. A panic is held until the stream is whole.
    pub(super) failure: Cell<Option<thread::Result<io::Error>>>,
    /// The span of the lexeme at which a shared reference to the reader was given out.
    pub(super) lent: Cell<Option<Span>>,
    /// Whether the stream has ended early. Its text then stays where it is.
    pub(super) closed: bool,
    /// The location of the first byte, and those of open pushes whose text was dropped.
    pub(super) first: Location,
    pub(super) pushes: [Option<(usize, Location)>; KNOWN_PUSHES],
    /// What a failed read has interrupted, and the number of its start state.
    pub(super) waiting: Option<(Waiting, usize)>,
    /// The thread that may read on, while it runs callbacks.
    pub(super) owner: AtomicUsize,
    /// How the running callback has fared.
    pub(super) shortfall: Cell<Shortfall>,
    /// A length that it asked for in vain, and what came in place of the text.
    pub(super) wanted: Cell<Option<(usize, Rest)>>,
    /// Where a callback whose result is void has left its lexeme.
    pub(super) void: Cell<Option<Span>>,
}

/// What follows a text.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Rest {
    Unread,
    /// Text that the lexeme at hand may not see.
    PastLimit,
    /// Bytes that are not UTF-8.
    Invalid,
    Nothing,
}

#[derive(Clone, Copy)]
pub(super) enum Waiting {
    /// The scanner of the next lexeme.
    Lexeme(Scanner),
    /// That of a lexeme that is sure to be skipped, and whose start has been dropped.
    Skip(Scanner),
    /// A callback, which needs this many bytes from the start of its lexeme.
    Callback(usize),
}

impl<S: Source + ?Sized, R: Read> Window<S, R> {
    pub(super) fn new(reader: R) -> Self {
        Self {
            limit: 16 << 20,
            read_size: 64 << 10,
            buffer: Buffer::new(),
            reader: RefCell::new(reader),
            rest: Cell::new(Rest::Unread),
            failure: Cell::new(None),
            lent: Cell::new(None),
            closed: false,
            first: Location::FIRST,
            pushes: [None; KNOWN_PUSHES],
            waiting: None,
            owner: AtomicUsize::new(0),
            shortfall: Cell::new(Shortfall::NotAsked),
            wanted: Cell::new(None),
            void: Cell::new(None),
        }
    }

    /// The text that the lexeme at `start` may see, which is one character more than it may take.
    pub(super) fn view(&self, start: usize) -> (&S, Rest) {
        let text = self.buffer.text().cut(start.saturating_add(self.limit).saturating_add(1));
        (
            text,
            if self.is_past_limit(start, text.len()) { Rest::PastLimit } else { self.rest.get() },
        )
    }

    pub(super) fn is_past_limit(&self, start: usize, end: usize) -> bool {
        end.saturating_sub(start) > self.limit
    }

    /// The view from `start`, read on to `len` bytes if it can be.
    pub(super) fn fill(&self, start: usize, len: usize) -> (&S, Rest) {
        loop {
            let (text, rest) = self.view(start);
            if text.len() >= len || rest != Rest::Unread || self.closed || !self.read() {
                return (text, rest);
            }
        }
    }

    /// Reads once, and tells whether that worked. It does not while a failure is unreported.
    pub(super) fn read(&self) -> bool {
        let attempt = || loop {
            match self.receive(&mut *self.reader.borrow_mut(), self.read_size) {
                Err(error) if error.kind() == ErrorKind::Interrupted => {}
                result => break result.err(),
            }
        };
        let failure = self
            .failure
            .take()
            .or_else(|| panic::catch_unwind(AssertUnwindSafe(attempt)).transpose());
        let has_worked = failure.is_none();
        self.failure.set(failure);
        has_worked
    }

    /// Takes up to `size` bytes from `reader`. None at all end the input.
    pub(super) fn receive(&self, reader: &mut dyn Read, size: usize) -> io::Result<()> {
        let has_ended = self.buffer.read(reader, size)? == 0;
        if self.buffer.is_invalid(has_ended) {
            self.rest.set(Rest::Invalid);
        } else if has_ended {
            self.rest.set(Rest::Nothing);
        }
        Ok(())
    }
}
