//! The part of the input that a stream holds. Offsets count from its start.
//!
//! The lexer is shown some of it as a partial source, and runs on its fast path until it cannot
//! decide a lexeme. Only then does the window [`refill`].

mod callbacks;
mod place;
mod refill;

use core::cell::{Cell, RefCell};
use std::io::{self, Read};

pub(super) use self::place::Place;
pub(super) use self::refill::Rules;
use super::raw::Buffer;
use crate::source::Source;

/// How many bytes are kept before the current lexeme. Assertions need one character of them.
pub(super) const BEHIND: usize = 256;

pub(crate) struct Window<S: ?Sized, R> {
    /// The most bytes that a lexeme may have.
    pub(super) limit: usize,
    /// The most bytes to ask the reader for at once.
    pub(super) read_size: usize,
    buffer: Buffer<S>,
    reader: RefCell<R>,
    input: Cell<InputState>,
    /// An error of the reader that has not been reported yet.
    failure: Cell<Option<io::Error>>,
    shown: Cell<Shown>,
    /// Whether an error has ended the stream.
    closed: bool,
    suspended: Option<refill::Suspended>,
    sight: Cell<callbacks::Sight>,
}

/// The length of the text that the lexer is shown, and whether more may follow it.
type Shown = (usize, bool);

/// What follows the text that has been read.
#[derive(Clone, Copy, PartialEq, Eq)]
enum InputState {
    Open,
    Ended,
    Invalid,
}

impl<S: Source + ?Sized, R: Read> Window<S, R> {
    pub(super) fn new(reader: R) -> Self {
        Self {
            limit: 16 << 20,
            read_size: 64 << 10,
            buffer: Buffer::new(),
            reader: RefCell::new(reader),
            input: Cell::new(InputState::Open),
            failure: Cell::new(None),
            shown: Cell::new((0, true)),
            closed: false,
            suspended: None,
            sight: Cell::default(),
        }
    }

    /// The lexer's source, and whether it is partial.
    pub(super) fn shown(&self) -> (&S, bool) {
        let (len, partial) = self.shown.get();
        (self.buffer.text().cut(len), partial)
    }

    pub(super) fn show(&mut self, shown: Shown) {
        self.shown.set(shown);
    }

    /// Shows all that the current lexeme may see, and gives what was shown before.
    pub(super) fn show_all(&mut self, place: &Place) -> Shown {
        let (text, partial) = self.view(place.start);
        self.shown.replace((text.len(), partial))
    }

    /// The text that the lexeme at `start` may see, which is one character more than it may take,
    /// and whether more may follow.
    fn view(&self, start: usize) -> (&S, bool) {
        let text = self.buffer.text().cut(start.saturating_add(self.limit).saturating_add(1));
        (text, self.is_past_limit(start, text.len()) || self.input.get() == InputState::Open)
    }

    fn is_past_limit(&self, start: usize, end: usize) -> bool {
        end.saturating_sub(start) > self.limit
    }

    /// Reads once, unless an earlier failure is still to be reported.
    fn read(&self) -> io::Result<()> {
        self.failure.take().map_or(Ok(()), Err)?;
        let count = loop {
            match self.buffer.read(&mut *self.reader.borrow_mut(), self.read_size) {
                Err(error) if error.kind() == io::ErrorKind::Interrupted => {}
                result => break result?,
            }
        };
        if self.buffer.is_invalid(count == 0) {
            self.input.set(InputState::Invalid);
        } else if count == 0 {
            self.input.set(InputState::Ended);
        }
        Ok(())
    }
}
