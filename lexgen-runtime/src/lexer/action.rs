//! The steps of a generated `lex` function, around its scan: begin, ask the tables, act, end.

use core::mem;

use super::callback::{FilterResult, Outcome};
use super::driver::drive;
use super::fault::Cause;
use super::host::Sight;
use super::iterator::Lexer;
use super::lexicon::Lexicon;
use super::modes::{Mode, ModeFault, Modes, Then};
use super::source::Source;
use crate::scan::guard::Guard;
use crate::scan::input::Behind;
use crate::scan::polyfill::cold_path;
use crate::scan::steps;

/// What `Iterator::next` returns.
pub type Next<'s, T> = Option<Result<T, <T as Lexicon<'s>>::Error>>;

/// What a rule says beside its pattern and its callback.
#[derive(Clone, Copy)]
pub struct Rule<M: 'static> {
    /// The number of its action.
    pub action: u32,
    /// The most symbols that the lexeme may have.
    pub max_len: Option<usize>,
    /// The changes of mode.
    pub then: &'static [Then<M>],
    /// Whether it is a skip that pops, and can match the empty string.
    pub may_be_empty: bool,
}

pub(super) type RuleOf<'s, T> = Rule<<<T as Lexicon<'s>>::__Modes as Modes>::Mode>;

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

/// The index of the current mode.
#[inline(always)]
pub fn mode<'s, T: Lexicon<'s>>(lexer: &Lexer<'s, T>) -> usize {
    lexer.modes.current().index()
}

/// Whether the guard knows of a failed scan, so that long scans must be left to the tables.
#[inline(always)]
pub fn is_guarded<'s, T: Lexicon<'s>>(lexer: &Lexer<'s, T>) -> bool {
    lexer.guard.is_active()
}

/// The answer to a condition at offset `at`, unless it depends on text that has not arrived.
#[inline(always)]
pub fn test<'s, T: Lexicon<'s>>(lexer: &Lexer<'s, T>, condition: usize, at: usize) -> Option<bool> {
    if let Some(holds) = T::__TABLES.test_ascii(condition, &lexer.input(), at) {
        return Some(holds);
    }
    let input = lexer.input();
    let holds = T::__TABLES.test(condition, &input, at);
    lexer.watch.note_ahead(input.reach.get().saturating_sub(at));
    holds
}

/// The action and the end of the lexeme at `start`, by the tables. The fast path got to `reached`.
#[inline(always)]
pub fn scan<'s, T: Lexicon<'s>>(
    lexer: &mut Lexer<'s, T>,
    start: usize,
    reached: usize,
) -> (u32, usize) {
    steps::count(reached.saturating_sub(start));
    let (input, mode) = (lexer.input(), mode(lexer));
    let (action, end) =
        lexer.guard.scan(T::__TABLES, &input, (mode, start), || drive::<T>(&input, mode, start));
    if input.reach.get() > end {
        lexer.watch.note_ahead(input.reach.get() - end);
    }
    (action, end)
}

/// Whether the lexeme at `start` has neither taken text nor left fewer saved modes than `depth`.
#[inline(always)]
pub fn is_stuck<'s, T: Lexicon<'s>>(lexer: &Lexer<'s, T>, start: usize, depth: usize) -> bool {
    lexer.place.end == start && lexer.modes.saved().len() >= depth
}

/// How many modes are saved.
#[inline(always)]
pub fn depth<'s, T: Lexicon<'s>>(lexer: &Lexer<'s, T>) -> usize {
    lexer.modes.saved().len()
}

/// Notes that the fast path has read up to `reached` to learn that its lexeme ends at `end`.
#[inline(always)]
pub fn note_reach<'s, T: Lexicon<'s>>(lexer: &Lexer<'s, T>, end: usize, reached: usize) {
    lexer.watch.note_ahead(reached.wrapping_sub(end));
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

/// Passes over the current lexeme, a byte-order mark, so that no assertion sees it.
#[inline(always)]
pub fn pass_over<'s, T: Lexicon<'s>>(lexer: &mut Lexer<'s, T>) {
    // Values that a loop can change take up its registers.
    if const { !T::__TABLES.conditions.is_empty() } {
        (lexer.place.seam, lexer.place.behind) = (lexer.place.end, Behind::NOTHING);
    }
}

/// Acts on the lexeme of a rule without a callback: checks its length, changes mode, and gives
/// the outcome. `None` means that lexing goes on.
#[inline(always)]
pub fn act<'s, T: Lexicon<'s>>(
    lexer: &mut Lexer<'s, T>,
    rule: RuleOf<'s, T>,
    outcome: impl FnOnce(&Lexer<'s, T>) -> Outcome<'s, T>,
) -> Option<Next<'s, T>> {
    let cause = if is_too_long(lexer, rule) {
        Cause::TooLong
    } else if lexer.modes.apply_all(rule.then, lexer.place.span()) {
        let FilterResult::Emit(token) = outcome(lexer) else { return None };
        return Some(Some(Ok(token)));
    } else {
        lexer.modes.take_fault().map_or(Cause::Rejected, Cause::Mode)
    };
    refuse(lexer, lexer.place.start, rule, cause, None)
}

/// Like [`act`], for a rule with a callback, which runs before the change of mode.
#[inline(always)]
pub fn act_by<'s, T: Lexicon<'s>>(
    lexer: &mut Lexer<'s, T>,
    rule: RuleOf<'s, T>,
    callback: impl FnOnce(&mut Lexer<'s, T>) -> Outcome<'s, T>,
) -> Option<Next<'s, T>> {
    let (start, depth) = (lexer.place.start, depth(lexer));
    if is_too_long(lexer, rule) {
        return Some(fail(lexer, start, rule.action, Cause::TooLong, None));
    }
    // A parser may have left a fault behind, which is not this lexeme's.
    lexer.modes.take_fault();
    let outcome = watched(
        lexer,
        start,
        #[inline(always)]
        |lexer| {
            let token = match callback(lexer) {
                FilterResult::Emit(token) => Ok(Some(token)),
                FilterResult::Skip => Ok(None),
                FilterResult::Error(error) => Err(error),
            };
            if token.is_ok() {
                lexer.modes.apply_all(rule.then, lexer.place.span());
            }
            match lexer.modes.take_fault() {
                Some(fault) => Err((Cause::Mode(fault), token.err().flatten())),
                // A callback that undoes the pop would be called here again, for ever.
                None if rule.may_be_empty && is_stuck(lexer, start, depth) => {
                    Err((Cause::Rejected, token.err().flatten()))
                }
                None => token.map_err(|error| (Cause::Rejected, error)),
            }
        },
    );
    match outcome {
        Some(Ok(token)) => token.map(|token| Some(Ok(token))),
        Some(Err((cause, error))) => refuse(lexer, start, rule, cause, error),
        None => Some(None),
    }
}

/// The error that the enum's own callback makes, unless that leaves the lexeme at `start` undecided.
#[inline(always)]
pub fn make_error<'s, T: Lexicon<'s>>(
    lexer: &mut Lexer<'s, T>,
    start: usize,
    callback: impl FnOnce(&mut Lexer<'s, T>) -> T::Error,
) -> Option<T::Error> {
    watched(lexer, start, |lexer| Ok::<_, ()>(callback(lexer)))?.ok()
}

/// Runs a user's code on the lexeme at `start`, and undoes its changes of mode if it gives up. If it
/// has not seen enough text, the lexer goes back to `start` and there is no result.
#[inline(always)]
fn watched<'s, T: Lexicon<'s>, V, E>(
    lexer: &mut Lexer<'s, T>,
    start: usize,
    callback: impl FnOnce(&mut Lexer<'s, T>) -> Result<V, E>,
) -> Option<Result<V, E>> {
    let (source, place, host) = (lexer.source, lexer.place, lexer.host);
    let (undo, is_nested) = (lexer.modes.prepare_undo(), lexer.watch.in_callback);
    let outer = lexer.watch.replace_sight(Sight::Unasked);
    lexer.watch.in_callback = true;
    let result = callback(lexer);
    // A new lexer in this one's place is in no callback, and has no notes.
    let is_replaced = !lexer.watch.in_callback;
    lexer.watch.in_callback &= is_nested;
    let sight = lexer.watch.replace_sight(outer);
    if result.is_err() {
        lexer.modes.undo(&undo);
    }
    if sight == Sight::Unasked && !is_replaced {
        return Some(result);
    }
    cold_path();
    let gave_up = result.is_err() || is_replaced;
    let mut stands = sight.suffices(gave_up);
    if is_replaced {
        lexer.watch.note_all();
    }
    match host {
        _ if is_nested && stands => lexer.watch.note(sight),
        _ if is_nested => lexer.miss(),
        Some(host) => {
            stands = host.review(lexer.place.start..lexer.place.end, gave_up);
            lexer.watch.is_clone = false;
            // The lexer must come to a stop now and then, or the host could never drop any text.
            if !is_replaced && lexer.source.len() != source.len() {
                (lexer.source, lexer.place.partial) = (lexer.source.cut(lexer.place.end), true);
            }
        }
        None => {}
    }
    if !stands {
        lexer.modes.undo(&undo);
        (lexer.source, lexer.place, lexer.host, lexer.fault.cause) = (source, place, host, None);
        select(lexer, start, start);
    }
    stands.then_some(result)
}

#[inline(always)]
pub(super) fn is_too_long<'s, T: Lexicon<'s>>(lexer: &Lexer<'s, T>, rule: RuleOf<'s, T>) -> bool {
    let Some(max_len) = rule.max_len else { return false };
    let lexeme = lexer.source.raw().get(lexer.place.start..lexer.place.end).unwrap_or_default();
    exceeds(lexeme, T::Source::UTF8, max_len)
}

/// Whether `lexeme` has more than `max_len` symbols.
#[inline(always)]
pub fn exceeds(lexeme: &[u8], utf8: bool, max_len: usize) -> bool {
    let mut characters = lexeme.iter().filter(|&&byte| !utf8 || byte & 0xC0 != 0x80);
    lexeme.len() > max_len && characters.nth(max_len).is_some()
}

/// The error for a lexeme that no rule matches.
#[inline(always)]
pub fn no_match<'s, T: Lexicon<'s>>(lexer: &mut Lexer<'s, T>) -> Next<'s, T> {
    fail(lexer, lexer.place.start, 0, Cause::NoMatch, None)
}

/// Where the text has run out under a callback that lexes on: gets more, if there is more to get.
#[inline(always)]
pub fn read_on<'s, T: Lexicon<'s>>(lexer: &mut Lexer<'s, T>) -> bool {
    if !lexer.watch.in_callback || lexer.watch.is_clone || !lexer.place.partial {
        return false;
    }
    // The lexeme is scanned again each time, so the steps grow with it.
    let len = lexer.source.len();
    let step = 1 + (len - lexer.place.start) / 16;
    (lexer.source, lexer.place.partial) = lexer.look(len + step, Sight::Missed);
    lexer.source.len() > len || !lexer.place.partial
}

/// What is left to say when the text has run out.
#[inline(always)]
pub fn finish<'s, T: Lexicon<'s>>(lexer: &mut Lexer<'s, T>) -> Next<'s, T> {
    if lexer.place.partial {
        // A callback that lexes on would take this for the end of the input.
        if lexer.watch.in_callback {
            lexer.miss();
        }
    } else if !lexer.modes.saved().is_empty() && !lexer.place.ended {
        lexer.place.ended = true;
        return fail(lexer, lexer.place.start, 0, Cause::Mode(ModeFault::Unclosed), None);
    }
    lexer.fault.cause = None;
    None
}

/// Like [`finish`], in a lexer with an `end` token. `None` means that the token is due.
#[inline(always)]
pub fn finish_before_end<'s, T: Lexicon<'s>>(lexer: &mut Lexer<'s, T>) -> Option<Next<'s, T>> {
    if !lexer.place.partial && !lexer.place.ended {
        (lexer.place.ended, lexer.place.owes_end) = (lexer.modes.saved().is_empty(), true);
    }
    match finish(lexer) {
        None if !lexer.place.partial && mem::take(&mut lexer.place.owes_end) => None,
        next => Some(next),
    }
}

/// The error for a lexeme of `rule`. An empty one takes a symbol, so that the lexer moves on; at
/// the end of the text it is no error.
#[inline(always)]
fn refuse<'s, T: Lexicon<'s>>(
    lexer: &mut Lexer<'s, T>,
    start: usize,
    rule: RuleOf<'s, T>,
    cause: Cause,
    error: Option<T::Error>,
) -> Option<Next<'s, T>> {
    if rule.may_be_empty && lexer.place.end == start {
        if start == lexer.source.len() {
            return None;
        }
        lexer.place.end = lexer.source.cut(start + 1).len();
    }
    Some(fail(lexer, start, rule.action, cause, error))
}

#[inline(always)]
pub(super) fn fail<'s, T: Lexicon<'s>>(
    lexer: &mut Lexer<'s, T>,
    start: usize,
    action: u32,
    cause: Cause,
    error: Option<T::Error>,
) -> Next<'s, T> {
    lexer.fault = lexer.fault.followed_by(lexer.place.span().start, action, cause);
    match error {
        Some(error) => Some(Err(error)),
        None => T::__error(lexer, start).map(Err),
    }
}
