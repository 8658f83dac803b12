//! Reads on until the lexeme that the lexer could not decide is certain.
//!
//! One scan by the tables follows the text as it arrives, so a lexeme that comes in a thousand
//! pieces is not begun a thousand times. The lexer then reads it once more, whole.

use std::io::Read;

use super::{BEHIND, InputState, Place, Window};
use crate::source::Source;
use crate::stream::StreamError;
use crate::table::{Input, NO_MATCH, Progress, STOP, Scan, Tables};

/// What decides the next lexeme.
#[derive(Clone, Copy)]
pub(crate) struct Rules {
    pub(crate) tables: &'static Tables,
    pub(crate) mode: usize,
    /// The action that drops a lexeme and does nothing else.
    pub(crate) skip: Option<u32>,
}

/// A scan that an error of the reader has interrupted.
pub(super) struct Suspended {
    scan: Scan,
    mode: usize,
}

impl<S: Source + ?Sized, R: Read> Window<S, R> {
    /// Shows the lexer more text, or gives `false` at the end of the stream.
    #[cold]
    #[inline(never)]
    pub(crate) fn refill(&mut self, place: &mut Place, rules: Rules) -> Result<bool, StreamError> {
        let (_, partial) = self.shown.get();
        if self.closed || !partial && self.input.get() == InputState::Ended {
            return Ok(false);
        }
        let result = if partial { self.decide(place, rules) } else { Err(self.invalid(place)) };
        place.end = place.start;
        self.shown.set(*result.as_ref().unwrap_or(&(place.start, true)));
        result.map(|_| true)
    }

    /// How much text to show the lexer, and whether more may follow it.
    fn decide(&mut self, place: &mut Place, rules: Rules) -> Result<(usize, bool), StreamError> {
        let Rules { tables, mode, skip } = rules;
        let mut scan = match self.suspended.take() {
            Some(suspended) if suspended.mode == mode => suspended.scan,
            _ => Scan::new(tables.start(mode), place.start),
        };
        self.drop_lexed_text(place, &mut scan);
        loop {
            self.buffer.reserve(self.read_size);
            let (text, partial) = self.view(place.start);
            let is_full = self.is_past_limit(place.start, text.len());
            let is_cut_short = !partial && self.input.get() == InputState::Invalid;
            let input = Input { text: text.raw(), partial: partial || is_cut_short };
            let progress = scan.run(tables, &input);
            let (action, end) = scan.result(progress, tables, &input, place.start);
            let shown = (text.len(), input.partial);
            if Some(action) == skip {
                place.start = end;
                return Ok(shown);
            } else if self.is_past_limit(place.start, end) {
                return Err(self.too_long(place));
            } else if action != STOP || !input.partial {
                return Ok(shown);
            }
            if is_cut_short {
                place.is_cut_short = true;
                let (mut last, input) = (scan, Input { partial: false, ..input });
                let progress = last.run(tables, &input);
                let (action, end) = last.result(progress, tables, &input, place.start);
                // A whole token may touch the bad byte, but none is made by falling back from it.
                let is_whole = action != NO_MATCH && end == text.len();
                return if is_whole { Ok((end, false)) } else { Err(self.invalid(place)) };
            } else if is_full {
                let (action, end) = scan.result(Progress::Decided, tables, &input, place.start);
                if Some(action) != skip
                    || end == place.start
                    || !tables.accepts_only(scan.state, action)
                {
                    return Err(self.too_long(place));
                }
                // However it ends, the lexeme will be skipped, so its text need not be kept.
                place.start = end;
                self.drop_lexed_text(place, &mut scan);
            } else if let Err(error) = self.read() {
                self.suspended = Some(Suspended { scan, mode });
                return Err(StreamError::Io(error));
            }
        }
    }

    /// Drops the text before the lexeme, once there is enough to pay for moving the rest.
    fn drop_lexed_text(&mut self, place: &mut Place, scan: &mut Scan) {
        let text = self.buffer.text();
        let len = text.cut(place.start.saturating_sub(BEHIND)).len();
        if len < (text.len() - len).max(self.read_size / 2) {
            return;
        }
        (place.mark, _) = place.mark.moved(text, place.start);
        self.buffer.drop_front(len);
        place.base = place.base.wrapping_add(len);
        for offset in
            [&mut place.start, &mut place.mark.offset, &mut scan.at, &mut scan.accepted.end]
        {
            *offset -= len;
        }
    }

    pub(super) fn too_long(&mut self, place: &Place) -> StreamError {
        self.closed = true;
        let (offset, location) = place.locate(self.buffer.text(), place.start);
        StreamError::TooLong { offset, location, limit: self.limit }
    }

    fn invalid(&mut self, place: &mut Place) -> StreamError {
        self.closed = true;
        let text = self.buffer.text();
        place.start = text.len();
        let (offset, location) = place.locate(text, place.start);
        StreamError::InvalidUtf8 { offset, location }
    }
}
