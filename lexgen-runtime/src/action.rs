//! The steps of a generated `lex` function, around its scan: begin, ask the tables, act, end.

use crate::callback::{FilterResult, Outcome};
use crate::lexer::Lexer;
use crate::lexicon::Lexicon;
use crate::modes::{ModeFault, Modes, Then};
use crate::source::Source;
use crate::steps;
use crate::table::{Guard, Input};

/// What `Iterator::next` returns.
pub type Next<'s, T> = Option<Result<T, <T as Lexicon<'s>>::Error>>;

/// The last error, kept so that it can be explained later.
#[derive(Clone, Copy)]
pub(crate) struct Fault {
    /// Where its lexeme starts. Once the lexer has moved on, this no longer matches.
    pub(crate) start: usize,
    pub(crate) cause: Cause,
}

#[derive(Clone, Copy)]
pub(crate) enum Cause {
    NoMatch,
    TooLong { action: u32 },
    Rejected { action: u32 },
    Mode(ModeFault),
}

/// The text, and the offset at which the next lexeme starts.
#[inline(always)]
pub fn begin<'s, T: Lexicon<'s>>(lexer: &Lexer<'s, T>) -> (&'s [u8], usize) {
    (lexer.cursor.source.raw(), lexer.cursor.end)
}

/// Whether more text may follow.
#[inline(always)]
pub fn is_partial<'s, T: Lexicon<'s>>(lexer: &Lexer<'s, T>) -> bool {
    lexer.cursor.partial
}

/// The index of the current mode.
#[inline(always)]
pub fn mode<'s, T: Lexicon<'s>>(lexer: &Lexer<'s, T>) -> usize {
    lexer.modes.index()
}

/// Whether a scan has failed from afar, so that long scans must be left to the tables.
#[inline(always)]
pub fn is_guarded<'s, T: Lexicon<'s>>(lexer: &Lexer<'s, T>) -> bool {
    lexer.guard.is_active()
}

/// The answer to a condition at offset `at`, unless it depends on text that has not arrived.
#[inline(always)]
pub fn test<'s, T: Lexicon<'s>>(lexer: &Lexer<'s, T>, condition: usize, at: usize) -> Option<bool> {
    T::__TABLES.test_inline(condition, &input(lexer), at)
}

/// The action and the end of the lexeme at `start`, by the tables. The fast path got to `reached`.
#[inline(always)]
pub fn scan<'s, T: Lexicon<'s>>(
    lexer: &mut Lexer<'s, T>,
    start: usize,
    reached: usize,
) -> (u32, usize) {
    steps::count(reached.saturating_sub(start));
    let input = input(lexer);
    lexer.guard.scan(T::__TABLES, &input, lexer.modes.index(), start)
}

#[inline(always)]
pub(crate) fn input<'s, T: Lexicon<'s>>(lexer: &Lexer<'s, T>) -> Input<'s> {
    Input { text: lexer.cursor.source.raw(), partial: lexer.cursor.partial }
}

/// No instruction, but the compiler merges no other paths into the code just before it.
#[inline(always)]
pub fn fence() {
    core::hint::black_box(());
}

/// Makes `start..end` the current lexeme.
#[inline(always)]
pub fn select<'s, T: Lexicon<'s>>(lexer: &mut Lexer<'s, T>, start: usize, end: usize) {
    (lexer.cursor.start, lexer.cursor.end) = (start, end);
}

/// Acts on the current lexeme: checks its length, runs `callback`, then changes mode.
/// `None` means that the lexeme is skipped.
#[inline(always)]
pub fn act<'s, T: Lexicon<'s>>(
    lexer: &mut Lexer<'s, T>,
    action: u32,
    max_len: Option<usize>,
    then: Then<<T::__Modes as Modes>::Mode>,
    callback: impl FnOnce(&mut Lexer<'s, T>) -> Outcome<'s, T>,
) -> Next<'s, T> {
    if let Some(max_len) = max_len
        && is_longer(lexer, max_len)
    {
        return fail(lexer, Cause::TooLong { action }, None);
    }
    // A parser may have left a fault behind, which is not this lexeme's.
    lexer.modes.take_fault();
    let (modes, was_copy) = (lexer.modes, lexer.cursor.is_copy);
    let (token, rejection) = match callback(lexer) {
        FilterResult::Emit(token) => (Some(Ok(token)), None),
        FilterResult::Skip => (None, None),
        FilterResult::Error(error) => (None, Some(error)),
    };
    if !lexer.cursor.settle(was_copy, rejection.is_some()) {
        // The stream puts its own error in place of this one.
        lexer.modes = modes;
        return Some(Err(T::Error::default()));
    }
    if rejection.is_none() {
        lexer.modes.apply(then);
    }
    let fault = lexer.modes.take_fault();
    if rejection.is_none() && fault.is_none() {
        return token;
    }
    lexer.modes = modes;
    fail(lexer, fault.map_or(Cause::Rejected { action }, Cause::Mode), rejection.flatten())
}

#[inline]
fn is_longer<'s, T: Lexicon<'s>>(lexer: &Lexer<'s, T>, max_len: usize) -> bool {
    let lexeme =
        lexer.cursor.source.raw().get(lexer.cursor.start..lexer.cursor.end).unwrap_or_default();
    let mut characters = lexeme.iter().filter(|&&byte| !T::Source::UTF8 || byte & 0xC0 != 0x80);
    lexeme.len() > max_len && characters.nth(max_len).is_some()
}

/// The error for a lexeme that no rule matches.
#[inline(always)]
pub fn no_match<'s, T: Lexicon<'s>>(lexer: &mut Lexer<'s, T>) -> Next<'s, T> {
    fail(lexer, Cause::NoMatch, None)
}

/// What is left to say when the text has run out.
#[inline(always)]
pub fn finish<'s, T: Lexicon<'s>>(lexer: &mut Lexer<'s, T>) -> Next<'s, T> {
    if lexer.cursor.partial {
        // Had a stream's callback called `next`, it would take this for the end of the input.
        lexer.cursor.spoil();
    } else if lexer.modes.report_unclosed() {
        return fail(lexer, Cause::Mode(ModeFault::Unclosed), None);
    }
    lexer.fault = None;
    None
}

#[inline(always)]
fn fail<'s, T: Lexicon<'s>>(
    lexer: &mut Lexer<'s, T>,
    cause: Cause,
    error: Option<T::Error>,
) -> Next<'s, T> {
    lexer.fault = Some(Fault { start: lexer.cursor.start, cause });
    Some(Err(match error {
        Some(error) => error,
        None => T::__error(lexer),
    }))
}
