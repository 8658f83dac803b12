//! Reads on until the lexeme that the lexer could not decide is certain.
//!
//! One scan by the tables follows the text as it arrives, so a lexeme that comes in a thousand
//! pieces is not begun a thousand times. The lexer then reads it once more, whole.

use std::boxed::Box;
use std::io::Read;
use std::thread;

use super::error::StreamError;
use super::follow::Follower;
use super::gap::{Gap, lexeme};
use super::window::{BEHIND, Rest, Waiting, Window};
use crate::lexer::host::Host;
use crate::lexer::lines::{Location, Mark, Text};
use crate::lexer::place::{Place, Span};
use crate::lexer::source::Source;
use crate::scan::driver::{NO_MATCH, Progress, STOP, Scan};
use crate::scan::input::{Behind, Input};
use crate::scan::sequel::Sequels;
use crate::scan::tables::Tables;

/// Where the lexer stands. It owns these numbers, and hands them over while the window moves.
pub(super) struct Position {
    pub(super) place: Place,
    pub(super) mark: Option<Mark>,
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
pub(super) struct Rules {
    pub(super) tables: &'static Tables,
    pub(super) sequels: Option<&'static Sequels>,
    pub(super) mode: usize,
    /// The action that drops a lexeme and does nothing else.
    pub(super) skip: Option<u32>,
    /// Where in the input the open pushes are.
    pub(super) pushes: [Option<usize>; 2],
}

/// An error to report, or the panic of a reader.
pub(super) type Failure = Box<thread::Result<StreamError>>;

impl<S: Source + ?Sized, R: Read> Window<S, R> {
    /// Shows the lexer more text, or gives `false` at the end of the stream.
    #[cold]
    #[inline(never)]
    pub(super) fn refill(&mut self, at: &mut Position, rules: &Rules) -> Result<bool, Failure> {
        self.lent.set(None);
        let result = match self.void.take() {
            Some(lexeme) => Err(self.explain_void(at, lexeme, rules.mode)),
            None if self.closed => return Ok(false),
            None if at.place.partial => self.decide(at, rules),
            None if self.rest.get() == Rest::Invalid => Err(self.invalid(at)),
            None => return Ok(false),
        };
        // After an error the lexer is shown nothing new, so that it comes back at once.
        at.show(*result.as_ref().unwrap_or(&(at.place.end, true)));
        result.map(|_| true)
    }

    fn decide(&mut self, at: &mut Position, rules: &Rules) -> Result<Shown, Failure> {
        let Rules { tables, sequels, mode, skip, .. } = *rules;
        let undecided = at.shown.saturating_sub(at.place.start);
        // A skip that has lost its start can only be finished, whatever the mode is now.
        let waiting =
            self.waiting.take().filter(|it| it.1 == mode || matches!(it.0, Waiting::Skip(_)));
        let (mut scan, mut is_skipping) = match waiting {
            Some((Waiting::Lexeme(scan), _)) => (scan, false),
            Some((Waiting::Skip(scan), _)) => (scan, true),
            _ => (Scan::new(tables.start(mode), at.place.start), false),
        };
        self.drop_lexed_text(at, &mut scan, rules);
        if let Some((Waiting::Callback(len), _)) = waiting {
            let len = at.place.start.saturating_add(len);
            let (text, rest) = self.fill(at.place.start, len);
            if text.len() < len && rest == Rest::Unread {
                self.waiting = waiting;
                return Err(self.failed());
            }
        } else if let Some(len) = waiting.is_none().then(|| self.double(at, undecided)).flatten() {
            return Ok((len, true));
        }
        let key = (mode, at.place.origin, at.place.start);
        let mut gap = Gap::of(tables, self.gap.take(), key).filter(|_| !is_skipping);
        loop {
            let (start, (text, rest)) = (at.place.start, self.view(at.place.start));
            let input = Input { partial: rest != Rest::Nothing, ..at.place.input(text.raw()) };
            let (action, end) = match lexeme(&mut scan, gap.as_mut(), tables, &input, start) {
                // An empty skip needs the next symbol, in case that it fails.
                _ if start == text.len() => (STOP, start),
                won => self.follower.follow(won, &at.place, &input, tables, sequels),
            };
            if Some(action) == skip {
                (at.place.start, at.place.end) = (end, end);
                return Ok((text.len(), input.partial));
            } else if self.is_past_limit(start, end) {
                return Err(self.too_long(at));
            } else if action != STOP && end == start && rest == Rest::PastLimit {
                return Ok((shown_after_empty(rules, input, text, start, self.limit), true));
            } else if action != STOP || rest == Rest::Nothing {
                return Ok((text.len(), input.partial));
            } else if rest == Rest::Invalid {
                // The rest of the input may well have closed the modes that are open.
                at.place.ended = true;
                let is_token = !is_skipping && ends_whole(scan, gap, rules, input, &at.place);
                return if is_token { Ok((text.len(), false)) } else { Err(self.invalid(at)) };
            } else if rest == Rest::PastLimit {
                let end =
                    sure_skip(&scan, rules, &input, start).ok_or_else(|| self.too_long(at))?;
                (at.place.start, at.place.end, is_skipping, gap) = (end, end, true, None);
                self.drop_lexed_text(at, &mut scan, rules);
            } else if !self.read_in_place() {
                let waiting = if is_skipping { Waiting::Skip(scan) } else { Waiting::Lexeme(scan) };
                (self.waiting, self.gap) = (Some((waiting, mode)), gap);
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

    /// Drops the text before the lexeme, once there is enough to pay for moving the rest.
    fn drop_lexed_text(&mut self, at: &mut Position, scan: &mut Scan, rules: &Rules) {
        let text = self.buffer.text();
        let len = text.cut(at.place.start.saturating_sub(BEHIND)).len();
        if len < (text.len() - len).max(self.read_size / 2).max(1) {
            return;
        }
        let lines = Text::new(text, self.first);
        let (Mark { offset: len, location }, _) = lines.locate(at.mark, len);
        self.pushes = rules.pushes.map(|push| {
            let offset = push?.wrapping_sub(at.place.origin);
            let location = (offset < len).then(|| lines.locate(None, offset).1);
            Some((push?, location.or_else(|| self.recall(push))?))
        });
        self.buffer.drop_front(len);
        (self.first, at.mark) = (location, None);
        let place = &mut at.place;
        place.origin = place.origin.wrapping_add(len);
        for offset in [&mut place.start, &mut place.end, &mut scan.at, &mut scan.accepted.end] {
            *offset -= len;
        }
        match place.seam.checked_sub(len) {
            Some(seam) => place.seam = seam,
            None => (place.seam, place.behind) = (0, Behind::NOTHING),
        }
    }

    /// The error that stands in for the result of a callback, which had got as far as `lexeme`.
    fn explain_void(&mut self, at: &mut Position, lexeme: Span, mode: usize) -> Failure {
        match self.wanted.take() {
            _ if self.is_past_limit(lexeme.start, lexeme.end) => self.too_long(at),
            Some((len, Rest::Unread)) => {
                self.waiting = Some((Waiting::Callback(len.saturating_sub(at.place.start)), mode));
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
        let lines = Text::new(self.buffer.text(), self.first);
        (at.place.span().start, lines.locate(at.mark, at.place.start).1)
    }
}

/// Whether the lexeme is a match that reaches the end of the text, if nothing follows. So a token may
/// touch a bad byte, but none is made by falling back from one.
#[inline]
fn ends_whole(
    mut scan: Scan,
    mut gap: Option<Gap>,
    rules: &Rules,
    input: Input,
    place: &Place,
) -> bool {
    let (tables, input) = (rules.tables, Input { partial: false, ..input });
    let won = lexeme(&mut scan, gap.as_mut(), tables, &input, place.start);
    let (action, end) = Follower::default().follow(won, place, &input, tables, rules.sequels);
    action != NO_MATCH && end == input.text.len()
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
    let is_enough = len > start && rules.tables.scan(&input, rules.mode, start).0 != STOP;
    if is_enough { len } else { text.len() }
}

/// The end of the match so far, if the lexeme will be skipped however it goes on.
#[inline]
fn sure_skip(scan: &Scan, rules: &Rules, input: &Input, start: usize) -> Option<usize> {
    let (action, end) = scan.result(Progress::Decided, rules.tables, input, start);
    let is_sure = Some(action) == rules.skip && rules.tables.accepts_only(scan.state, action);
    (is_sure && end > start).then_some(end)
}
