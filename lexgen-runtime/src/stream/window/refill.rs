//! Reads on until the lexeme that the lexer could not decide is certain.
//!
//! One scan by the tables follows the text as it arrives, so a lexeme that comes in a thousand
//! pieces is not begun a thousand times. The lexer then reads it once more, whole.

use std::io::{self, Read};

use super::{BEHIND, InputState, Place, Shown, Window};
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
#[derive(Clone, Copy)]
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

    /// Shows the lexer at least twice as much of its lexeme, if one read brings that much. That is
    /// the usual case, and the fast path beats a scan by the tables. Doubling keeps it linear.
    fn double(&mut self, start: usize, undecided: usize) -> Option<Shown> {
        let (text, partial) = self.view(start);
        if partial && text.len() - start == undecided && undecided <= self.limit {
            let result = self.read_in_place();
            self.failure.set(result.err());
        }
        let (text, partial) = self.view(start);
        let len = text.len() - start;
        (partial && len > 2 * undecided && len <= self.limit).then_some((text.len(), true))
    }

    /// Reads on until the lexeme at the start of `place` is certain.
    fn decide(&mut self, place: &mut Place, rules: Rules) -> Result<Shown, StreamError> {
        let Rules { tables, mode, skip } = rules;
        let undecided = self.shown.get().0.saturating_sub(place.start);
        let suspended = self.suspended.take();
        let mut scan = match suspended {
            Some(suspended) if suspended.mode == mode => suspended.scan,
            _ => Scan::new(tables.start(mode), place.start),
        };
        self.drop_lexed_text(place, &mut scan);
        if suspended.is_none()
            && let Some(shown) = self.double(place.start, undecided)
        {
            return Ok(shown);
        }
        loop {
            let (text, partial) = self.view(place.start);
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
            } else if is_cut_short {
                place.is_cut_short = true;
                let is_whole = ends_whole(scan, tables, input.text, place.start);
                return if is_whole { Ok((text.len(), false)) } else { Err(self.invalid(place)) };
            } else if self.is_past_limit(place.start, text.len()) {
                let end = sure_skip(&scan, rules, &input, place.start);
                place.start = end.ok_or_else(|| self.too_long(place))?;
                self.drop_lexed_text(place, &mut scan);
            } else if let Err(error) = self.read_in_place() {
                self.suspended = Some(Suspended { scan, mode });
                return Err(StreamError::Io(error));
            }
        }
    }

    fn read_in_place(&mut self) -> io::Result<()> {
        self.buffer.reserve(self.read_size);
        self.read()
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

/// Whether the lexeme is a match that reaches the end of `text`, if nothing follows. So a token may
/// touch a bad byte, but none is made by falling back from one.
fn ends_whole(mut scan: Scan, tables: &Tables, text: &[u8], start: usize) -> bool {
    let input = Input { text, partial: false };
    let progress = scan.run(tables, &input);
    let (action, end) = scan.result(progress, tables, &input, start);
    action != NO_MATCH && end == text.len()
}

/// The end of the match so far, if the lexeme will be skipped however it goes on.
fn sure_skip(scan: &Scan, rules: Rules, input: &Input, start: usize) -> Option<usize> {
    let (action, end) = scan.result(Progress::Decided, rules.tables, input, start);
    let is_sure = Some(action) == rules.skip && rules.tables.accepts_only(scan.state, action);
    (is_sure && end > start).then_some(end)
}
