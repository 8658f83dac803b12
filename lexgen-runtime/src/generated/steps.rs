//! The steps of a generated `lex` function around its fast path.

use crate::dfa::guard::{Failures, is_awake};
use crate::dfa::input::{Behind, Input, NeedMore};
use crate::dfa::steps;
use crate::dfa::tables::Tables;
use crate::lexer::action::{Action, Flow, fail};
use crate::lexer::callback::{FilterResult, Outcome};
use crate::lexer::last_error::Cause;
use crate::lexer::layers::Hooks;
use crate::lexer::lexer::Lexer;
use crate::lexer::lexicon::Lexicon;
use crate::lexer::modes::Modes;
use crate::lexer::place::{Span, Stage};
use crate::lexer::source::Source;
use crate::rules::after_match::Closed;
use crate::rules::conditions::holds_in_ascii;
use crate::rules::variants::Variants;
use crate::scanner::{Found, Scanner};

/// In place of an action: the text has run out, or the lexeme depends on text yet to come.
pub const STOP: u32 = u32::MAX;
/// In place of an action: no rule matches.
pub const NO_MATCH: u32 = u32::MAX - 1;
/// In place of an action: the lexeme is a leading byte-order mark that no rule matches.
pub const BYTE_ORDER_MARK: u32 = u32::MAX - 2;

/// The copy of a `lex` function that returns after each skip too: `None`, with a span that is not empty.
pub const STOPS_AT_SKIPS: u8 = 2;

/// The text, and the offset at which the next lexeme starts.
#[inline(always)]
pub fn begin<'s, T: Lexicon<'s>>(lexer: &Lexer<'s, T>) -> (&'s [u8], usize) {
    (lexer.source.raw(), lexer.place.end)
}

/// Whether more text may follow.
#[inline(always)]
pub fn is_partial<'s, T: Lexicon<'s>>(lexer: &Lexer<'s, T>) -> bool {
    lexer.place.partial
}

/// The number of the start state for the next lexeme.
#[inline(always)]
pub fn first<'s, T: Lexicon<'s>>(lexer: &Lexer<'s, T>) -> usize {
    lexer.modes.start()
}

/// Whether the guard knows of a failed scan, so that long scans must be left to the scanner.
#[inline(always)]
pub fn is_guarded<'s, T: Lexicon<'s>>(lexer: &Lexer<'s, T>) -> bool {
    is_awake(lexer.guard.as_ref())
}

/// Whether `condition` holds at offset `at`. An assertion comes with its truth table.
#[inline(always)]
pub fn test<'s, T: Lexicon<'s>>(
    lexer: &Lexer<'s, T>,
    condition: usize,
    truth: Option<u64>,
    at: usize,
) -> Result<bool, NeedMore> {
    if let Some(holds) = truth.and_then(|truth| holds_in_ascii(truth, &lexer.input(), at)) {
        return Ok(holds);
    }
    let input = lexer.input();
    let holds = lexer.tables().test(condition, &input, at);
    note_reach(lexer, input.reach.get());
    holds
}

/// The class and the length of the character beyond ASCII at `at`.
#[inline(never)]
pub fn decode<'s, T: Lexicon<'s>>(text: &[u8], at: usize) -> (usize, usize) {
    let classes = &T::__grammar().tables.high_classes;
    text.get(at..).and_then(|rest| classes.first(rest)).unwrap_or((usize::MAX, 1))
}

/// Passes over the characters beyond ASCII whose classes have a one in `passed`.
#[inline(never)]
pub fn run_decoded<'s, T: Lexicon<'s>>(text: &[u8], mut at: usize, passed: &[u8]) -> usize {
    let classes = &T::__grammar().tables.high_classes;
    while let Some((class, len)) = classes.first(text.get(at..).unwrap_or_default()) {
        if class >= passed.len() || passed[class] == 0 {
            break;
        }
        at += len;
    }
    at
}

/// Notes that the text has been read up to offset `reached`, which lies past the lexeme.
#[inline(always)]
pub fn note_reach<'s, T: Lexicon<'s>>(lexer: &Lexer<'s, T>, reached: usize) {
    lexer.notes.reads.note_reach(reached);
}

/// The action and the end of the match at `start`, by the scanner. The fast path got to `reached`.
#[inline(always)]
pub fn scan<'s, T: Lexicon<'s>>(
    lexer: &mut Lexer<'s, T>,
    start: usize,
    reached: usize,
) -> (u32, usize) {
    steps::count(reached.saturating_sub(start));
    // No empty rule comes after the tokens that close the input.
    if start == lexer.source.len() && lexer.place.stage != Stage::Reading {
        return (STOP, start);
    }
    let (input, mut failures) =
        (Input { mode_text: lexer.modes.text(), ..lexer.input() }, lexer.guard);
    let (action, end) = scan_apart::<T>(&input, first(lexer), start, &mut failures);
    // An attempt that is undecided has not failed, whatever it has noted.
    if action != STOP {
        lexer.guard = failures;
    }
    if input.reach.get() > end {
        note_reach(lexer, input.reach.get());
    }
    (action, end)
}

/// Each lexer has its own copy of the scanner, in which its grammar is constant. What that lacks
/// then leaves no code. The copy stays out of line, and never learns the lexer's address.
#[inline(never)]
fn scan_apart<'s, T: Lexicon<'s>>(
    input: &Input,
    first: usize,
    start: usize,
    failures: &mut T::__Guard,
) -> (u32, usize) {
    let found = failures.lend(
        #[inline(always)]
        |guard| Scanner::<()>::new(first, start).run_to_match(T::__grammar(), input, guard),
    );
    match found {
        Ok(Found::Match(action, end)) => (action, end),
        Ok(Found::NoMatch(end)) => (NO_MATCH, end),
        Ok(Found::ByteOrderMark(end)) => (BYTE_ORDER_MARK, end),
        _ => (STOP, start),
    }
}

/// No instruction, but the compiler merges no other paths into the code just before it.
#[inline(always)]
pub fn fence() {
    core::hint::black_box(());
}

/// Makes `start..end` the current lexeme.
#[inline(always)]
pub fn select<'s, T: Lexicon<'s>>(lexer: &mut Lexer<'s, T>, start: usize, end: usize) {
    (lexer.place.start, lexer.place.end) = (start, end);
}

/// What to do with the current lexeme, which has one of the three numbers above for its action.
#[inline(always)]
pub fn unmatched<'s, T: Lexicon<'s>>(lexer: &mut Lexer<'s, T>, action: u32) -> Flow<'s, T> {
    match action {
        NO_MATCH => Flow::Return(fail(lexer, lexer.place.start, 0, Cause::NoMatch, None)),
        BYTE_ORDER_MARK => {
            // No assertion may see it. Values that a loop can change take up its registers.
            if lexer.tables().tests.is_some() {
                (lexer.place.resumed_at, lexer.place.behind) = (lexer.place.end, Behind::NOTHING);
            }
            Flow::Continue
        }
        _ => Flow::Finish,
    }
}

/// The second half of the scanner, for the current lexeme: `read`s its groups and its closer, and
/// makes the whole the current lexeme. It gives the closer's span, or else what to do.
#[inline(always)]
pub fn after_match<'s, T: Lexicon<'s>>(
    lexer: &mut Lexer<'s, T>,
    action: Action,
    read: impl FnOnce(&Tables, &Input, Span) -> Closed,
) -> Result<Span, Flow<'s, T>> {
    let (input, start) = (lexer.input(), lexer.place.start);
    let closed = read(lexer.tables(), &input, start..lexer.place.end);
    lexer.place.end = match &closed {
        Ok(Some(closer)) => closer.end,
        Ok(None) => lexer.source.len(),
        Err(NeedMore) => start,
    };
    if input.reach.get() > lexer.place.end {
        note_reach(lexer, input.reach.get());
    }
    match closed {
        Ok(Some(closer)) => Ok(closer),
        Ok(None) => Err(action.refuse(lexer, start, Cause::NoCloser, None)),
        Err(NeedMore) => Err(Flow::Finish),
    }
}

/// The text of a group, for a mode to carry.
#[inline(always)]
pub fn text_of<'s, T: Lexicon<'s>>(lexer: &Lexer<'s, T>, group: Option<Span>) -> &'s [u8] {
    group.and_then(|span| lexer.source.raw().get(span)).unwrap_or_default()
}

/// Tells a layout of the skipped text `start..end`.
#[inline(always)]
pub fn pass<'s, T: Lexicon<'s>>(lexer: &mut Lexer<'s, T>, start: usize, end: usize) {
    lexer.modes.pass(lexer.source.raw().get(start..end).unwrap_or_default());
}

/// Makes `token` the previous one, unless it is trivia.
#[inline(always)]
pub fn note_previous<'s, T: Lexicon<'s> + Variants>(lexer: &mut Lexer<'s, T>, token: &T) {
    if let Some(after) = T::__grammar().after {
        after.note(token.position(), &mut lexer.modes);
    }
}

/// Notes that the current lexeme is no error, though an empty one may have started at the same place.
#[inline(always)]
pub fn forget_error<'s, T: Lexicon<'s>>(lexer: &mut Lexer<'s, T>) {
    lexer.last_error.cause = None;
}

/// The `outcome` of the callback of a rule with `after`, whose lexeme at `start` may be empty. Then it
/// must be the rule's own, for the derive has checked only that this cannot come for ever.
#[inline(always)]
pub fn own_if_empty<'s, T: Lexicon<'s> + Variants>(
    outcome: Outcome<'s, T>,
    lexer: &Lexer<'s, T>,
    action: Action,
    start: usize,
) -> Outcome<'s, T> {
    let variant = match &outcome {
        FilterResult::Emit(token) => Some(token.position()),
        FilterResult::Skip => None,
        FilterResult::Error(_) => return outcome,
    };
    if lexer.place.end == start && variant != action.variant {
        FilterResult::Error(None)
    } else {
        outcome
    }
}

/// The error that the enum's own callback makes, unless that leaves the lexeme at `start` undecided.
#[inline(always)]
pub fn make_error<'s, T: Lexicon<'s>>(
    lexer: &mut Lexer<'s, T>,
    start: usize,
    callback: impl FnOnce(&mut Lexer<'s, T>) -> T::Error,
) -> Option<T::Error> {
    lexer.supervise(start, |lexer| Ok::<_, ()>(callback(lexer)))?.ok()
}
