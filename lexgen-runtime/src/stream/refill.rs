//! Reads on until the lexeme that the lexer could not decide is certain.
//!
//! One scanner follows the text as it arrives, so a lexeme that comes in a thousand
//! pieces is not begun a thousand times. The lexer then reads it once more, whole.

use std::boxed::Box;
use std::io::Read;
use std::thread;

use super::error::StreamError;
use super::skips::sure_skip;
use super::window::{BEHIND, Rest, Waiting, Window};
use crate::dfa::input::{Behind, Input, NeedMore};
use crate::lexer::modes::KNOWN_PUSHES;
use crate::lexer::place::{Place, Span, Stage};
use crate::lexer::source::Source;
use crate::notes::host::Host;
use crate::position::bookmark::Bookmark;
use crate::position::lines::Lines;
use crate::position::location::Location;
use crate::rules::grammar::Grammar;
use crate::scanner::{Found, Run, Scanner};

/// Where the lexer stands. It owns these numbers, and hands them over while the window moves.
pub(super) struct Position {
    pub(super) place: Place,
    pub(super) bookmark: Option<Bookmark>,
    /// How much of the window is the lexer's source.
    pub(super) shown: usize,
}

/// The length of a source, and whether it is partial.
type Shown = (usize, bool);

impl Position {
    pub(super) fn show(&mut self, shown: Shown) {
        (self.shown, self.place.partial) = shown;
    }
}

/// What the window must know of the lexer to decide its next lexeme.
pub(super) struct Rules<'r> {
    pub(super) grammar: &'static Grammar,
    pub(super) run: Run,
    /// The number of the start state.
    pub(super) first: usize,
    pub(super) mode_text: &'r [u8],
    /// Where in the input the open pushes are.
    pub(super) pushes: &'r dyn Fn() -> [Option<usize>; KNOWN_PUSHES],
}

/// An error to report, or the panic of a reader.
pub(super) type Failure = Box<thread::Result<StreamError>>;

impl<S: Source + ?Sized, R: Read> Window<S, R> {
    /// Shows the lexer more text, or gives `false` at the end of the stream. `pass` is told of
    /// the text that is skipped without the lexer.
    #[cold]
    #[inline(never)]
    pub(super) fn refill(
        &mut self,
        at: &mut Position,
        rules: &Rules,
        pass: &mut dyn FnMut(&[u8]),
    ) -> Result<bool, Failure> {
        self.lent.set(None);
        let result = match self.void.take() {
            Some(lexeme) => Err(self.explain_void(at, lexeme, rules.first)),
            None if self.closed => return Ok(false),
            None if at.place.partial => self.decide(at, rules, pass),
            None if self.rest.get() == Rest::Invalid => Err(self.invalid(at)),
            None => return Ok(false),
        };
        // After an error the lexer is shown nothing new, so that it comes back at once.
        at.show(*result.as_ref().unwrap_or(&(at.place.end, true)));
        result.map(|_| true)
    }

    fn decide(
        &mut self,
        at: &mut Position,
        rules: &Rules,
        pass: &mut dyn FnMut(&[u8]),
    ) -> Result<Shown, Failure> {
        let Rules { grammar, run, first, mode_text, .. } = *rules;
        let undecided = at.shown.saturating_sub(at.place.start);
        // A skip that has lost its start can only be finished, whatever the mode is now.
        let waiting =
            self.waiting.take().filter(|it| it.1 == first || matches!(it.0, Waiting::Skip(_)));
        let dropped = self.drop_lexed_text(at, rules);
        let (mut scanner, mut is_skipping) = (Scanner::new(first, at.place.start), false);
        match waiting {
            // Starting afresh costs no more than the text that was dropped.
            Some((Waiting::Lexeme(earlier), _)) => {
                scanner = if dropped == 0 { earlier } else { scanner }
            }
            Some((Waiting::Skip(earlier), _)) => {
                (scanner, is_skipping) = (earlier.without_front(dropped), true)
            }
            Some((Waiting::Callback(len), _)) => {
                let len = at.place.start.saturating_add(len);
                let (text, rest) = self.fill(at.place.start, len);
                if text.len() < len && rest == Rest::Unread {
                    self.waiting = waiting;
                    return Err(self.failed());
                }
            }
            None => {
                if let Some(len) = self.double(at, undecided) {
                    return Ok((len, true));
                }
            }
        }
        loop {
            let (start, (text, rest)) = (at.place.start, self.view(at.place.start));
            let input =
                Input { partial: rest != Rest::Nothing, mode_text, ..at.place.input(text.raw()) };
            // An empty skip needs the next symbol, in case that it fails.
            let found = if start == text.len() {
                Err(NeedMore)
            } else {
                run(&mut scanner, grammar, &input)
            };
            let end = found.map_or(start, |found| found.end().unwrap_or(text.len()));
            if matches!(found, Ok(Found::Match(action, _)) if Some(action) == grammar.skip) {
                pass(&input.text[start..end]);
                (at.place.start, at.place.end) = (end, end);
                return Ok((text.len(), input.partial));
            } else if self.is_past_limit(start, end) {
                return Err(self.too_long(at));
            } else if found.is_ok() && end == start && rest == Rest::PastLimit {
                return Ok((shown_after_empty(rules, input, text, start, self.limit), true));
            } else if found.is_ok() || rest == Rest::Nothing {
                return Ok((text.len(), input.partial));
            } else if rest == Rest::Invalid {
                // The rest of the input may well have closed the modes that are open.
                at.place.stage = Stage::Ended;
                // A token may touch a bad byte, but none is made by falling back from one.
                let found = run(&mut scanner, grammar, &Input { partial: false, ..input });
                let is_token = !is_skipping
                    && matches!(found, Ok(Found::Match(_, end) | Found::ByteOrderMark(end)) if end == text.len() && end > start);
                return if is_token { Ok((text.len(), false)) } else { Err(self.invalid(at)) };
            } else if rest == Rest::PastLimit {
                let Some(end) = sure_skip(&scanner, grammar).filter(|&end| end > start) else {
                    return Err(self.too_long(at));
                };
                pass(&input.text[start..end]);
                (at.place.start, at.place.end, is_skipping) = (end, end, true);
                scanner = scanner.without_front(self.drop_lexed_text(at, rules));
            } else if !self.read_in_place() {
                let waiting = if is_skipping { Waiting::Skip } else { Waiting::Lexeme };
                self.waiting = Some((waiting(scanner), first));
                return Err(self.failed());
            }
        }
    }

    /// A length that holds at least twice as much of the lexeme, if one read brings that much. That
    /// is the usual case, and the fast path beats a scan by the tables. Doubling keeps it linear.
    fn double(&mut self, at: &Position, undecided: usize) -> Option<usize> {
        let (text, rest) = self.view(at.place.start);
        if rest == Rest::Unread && text.len() - at.place.start == undecided {
            self.read_in_place();
        }
        let (text, rest) = self.view(at.place.start);
        (rest == Rest::Unread && text.len() - at.place.start > 2 * undecided).then_some(text.len())
    }

    fn read_in_place(&mut self) -> bool {
        self.buffer.reserve(self.read_size);
        self.read()
    }

    /// Drops the text before the lexeme, once there is enough to pay for moving the rest. It gives
    /// the number of bytes.
    fn drop_lexed_text(&mut self, at: &mut Position, rules: &Rules) -> usize {
        let text = self.buffer.text();
        let len = text.cut(at.place.start.saturating_sub(BEHIND)).len();
        if len < (text.len() - len).max(self.read_size / 2).max(1) {
            return 0;
        }
        let lines = Lines::new(text, self.first);
        let (Bookmark { offset: len, location }, _) = lines.locate(at.bookmark, len);
        self.pushes = (rules.pushes)().map(|push| {
            let offset = push?.wrapping_sub(at.place.origin);
            let location = (offset < len).then(|| lines.locate(None, offset).1);
            Some((push?, location.or_else(|| self.push_location(push?))?))
        });
        self.buffer.drop_front(len);
        (self.first, at.bookmark) = (location, None);
        let place = &mut at.place;
        place.origin = place.origin.wrapping_add(len);
        (place.start, place.end) = (place.start - len, place.end - len);
        match place.resumed_at.checked_sub(len) {
            Some(resumed_at) => place.resumed_at = resumed_at,
            None => (place.resumed_at, place.behind) = (0, Behind::NOTHING),
        }
        len
    }

    /// The error that stands in for the result of a callback, which had got as far as `lexeme`.
    fn explain_void(&mut self, at: &mut Position, lexeme: Span, first: usize) -> Failure {
        match self.wanted.take() {
            _ if self.is_past_limit(lexeme.start, lexeme.end) => self.too_long(at),
            Some((len, Rest::Unread)) => {
                self.waiting = Some((Waiting::Callback(len.saturating_sub(at.place.start)), first));
                self.failed()
            }
            Some((_, Rest::Invalid)) => self.invalid(at),
            _ => {
                // It may have left the lexer anywhere, but the stream must move on.
                at.place.end = self.buffer.text().cut(lexeme.end.max(at.place.start + 1)).len();
                let (offset, location) = self.locate(at);
                Box::new(Ok(StreamError::OutOfView { offset, location, limit: self.limit }))
            }
        }
    }

    fn failed(&mut self) -> Failure {
        let failure = self.failure.take().unwrap_or(Ok(std::io::ErrorKind::WouldBlock.into()));
        Box::new(failure.map(StreamError::Io))
    }

    fn too_long(&mut self, at: &Position) -> Failure {
        self.closed = true;
        let (offset, location) = self.locate(at);
        Box::new(Ok(StreamError::TooLong { offset, location, limit: self.limit }))
    }

    fn invalid(&mut self, at: &mut Position) -> Failure {
        self.closed = true;
        let len = self.buffer.text().len();
        (at.place.start, at.place.end) = (len, len);
        let (offset, location) = self.locate(at);
        Box::new(Ok(StreamError::InvalidUtf8 { offset, location }))
    }

    /// The offset in the input, and the location, at which the lexeme starts.
    fn locate(&self, at: &Position) -> (usize, Location) {
        let lines = Lines::new(self.buffer.text(), self.first);
        (at.place.span().start, lines.locate(at.bookmark, at.place.start).1)
    }
}

/// How much of `text` to show for an empty lexeme. The next starts at the same place, and must not
/// take the symbol past the limit, so that is held back unless the empty one needs it.
fn shown_after_empty<S: Source + ?Sized>(
    rules: &Rules,
    input: Input,
    text: &S,
    start: usize,
    limit: usize,
) -> usize {
    let len = (start..=start + limit).rfind(|&len| text.is_boundary(len)).unwrap_or(start);
    let input = Input { text: &input.text[..len], ..input };
    let is_enough = len > start
        && (rules.run)(&mut Scanner::new(rules.first, start), rules.grammar, &input).is_ok();
    if is_enough { len } else { text.len() }
}
