//! What is done with a lexeme once its rule has won, and what is done where the text runs out.

use super::callback::{FilterResult, Outcome};
use super::last_error::Cause;
use super::layers::Hooks;
use super::lexer::Lexer;
use super::lexicon::Lexicon;
use super::modes::{ModeError, Modes, Then};
use super::place::Stage;
use super::source::Source;

/// What `Iterator::next` returns.
pub type Next<'s, T> = Option<Result<T, <T as Lexicon<'s>>::Error>>;

/// What a rule says beside its pattern. Rules that act alike share one.
#[derive(Clone, Copy)]
pub struct Action {
    /// Its number, which the tables name.
    pub number: u32,
    /// The variant's position; `None` for a skip.
    pub variant: Option<u32>,
    /// The most symbols that the lexeme may have.
    pub max_len: Option<usize>,
    /// The changes of mode.
    pub then: &'static [Then],
    /// Whether it has a callback.
    pub has_callback: bool,
    /// Whether its lexeme can be empty.
    pub may_be_empty: bool,
    /// Whether it must then leave the stack lower, so as not to come again for ever.
    pub must_pop: bool,
    /// Whether it gives an error, as an `invalid` does.
    pub is_invalid: bool,
    /// Whether it enters a mode that carries text.
    pub gives_text: bool,
}

/// How a `lex` function goes on after a lexeme.
pub enum Flow<'s, T: Lexicon<'s>> {
    /// It returns this.
    Return(Next<'s, T>),
    /// It reads the next lexeme.
    Continue,
    /// No lexeme can be taken, so it turns to [`finish`].
    Finish,
}

impl Action {
    /// The action that gives the variant of that position, and does nothing else.
    #[inline(always)]
    pub const fn plain(number: u32) -> Self {
        let (variant, [has_callback, may_be_empty, must_pop, is_invalid, gives_text]) =
            (Some(number), [false; 5]);
        Self {
            number,
            variant,
            max_len: None,
            then: &[],
            has_callback,
            may_be_empty,
            must_pop,
            is_invalid,
            gives_text,
        }
    }

    /// Acts on the current lexeme, for a rule without a callback: checks its length, changes mode,
    /// and gives the outcome. `texts` are for the modes that it enters.
    #[inline(always)]
    pub fn perform<'s, T: Lexicon<'s>>(
        self,
        lexer: &mut Lexer<'s, T>,
        texts: &[&[u8]],
        outcome: impl FnOnce(&Lexer<'s, T>) -> Outcome<'s, T>,
    ) -> Flow<'s, T> {
        let changed = match self.is_too_long(lexer) {
            true => Err(Cause::TooLong),
            false => lexer.modes.apply(self.then, lexer.place.span(), texts).map_err(Cause::Mode),
        };
        match changed.map(|()| outcome(lexer)) {
            Ok(FilterResult::Emit(token)) => Flow::Return(Some(Ok(token))),
            Ok(_) => Flow::Continue,
            Err(cause) => self.refuse(lexer, lexer.place.start, cause, None),
        }
    }

    /// The same for a rule with a callback, which runs before the change of mode.
    #[inline(always)]
    pub fn perform_with<'s, T: Lexicon<'s>>(
        self,
        lexer: &mut Lexer<'s, T>,
        texts: &[&[u8]],
        callback: impl FnOnce(&mut Lexer<'s, T>) -> Outcome<'s, T>,
    ) -> Flow<'s, T> {
        let (start, depth) = (lexer.place.start, lexer.modes.depth());
        if self.is_too_long(lexer) {
            return self.refuse(lexer, start, Cause::TooLong, None);
        }
        // A parser may have left an error behind, which is not this lexeme's.
        lexer.modes.replace_error(None);
        let outcome = lexer.supervise(
            start,
            #[inline(always)]
            |lexer| {
                let token = match (callback(lexer), lexer.modes.replace_error(None)) {
                    (FilterResult::Error(error), cause) => {
                        return Err((cause.map_or(Cause::Rejected, Cause::Mode), error));
                    }
                    (_, Some(cause)) => return Err((Cause::Mode(cause), None)),
                    (FilterResult::Emit(token), None) => Some(token),
                    (FilterResult::Skip, None) => None,
                };
                let changed = lexer.modes.apply(self.then, lexer.place.span(), texts);
                changed.map_err(|cause| (Cause::Mode(cause), None))?;
                // A callback that undoes the pop would be called here again, for ever.
                let is_stuck = lexer.place.end == start && lexer.modes.depth() >= depth;
                if self.must_pop && is_stuck { Err((Cause::Rejected, None)) } else { Ok(token) }
            },
        );
        match outcome {
            Some(Ok(Some(token))) => Flow::Return(Some(Ok(token))),
            Some(Ok(None)) => Flow::Continue,
            Some(Err((cause, error))) => self.refuse(lexer, start, cause, error),
            None => Flow::Return(None),
        }
    }

    #[inline(always)]
    pub(crate) fn is_too_long<'s, T: Lexicon<'s>>(self, lexer: &Lexer<'s, T>) -> bool {
        let Some(max_len) = self.max_len else { return false };
        let lexeme = lexer.source.raw().get(lexer.place.start..lexer.place.end).unwrap_or_default();
        let mut symbols = lexeme.iter().filter(|&&byte| !T::Source::UTF8 || byte & 0xC0 != 0x80);
        lexeme.len() > max_len && symbols.nth(max_len).is_some()
    }

    /// Makes the lexeme at `start` an error. An empty one takes a symbol, so that the lexer moves
    /// on; at the end of the text it is no error.
    #[inline(always)]
    pub(crate) fn refuse<'s, T: Lexicon<'s>>(
        self,
        lexer: &mut Lexer<'s, T>,
        start: usize,
        cause: Cause,
        error: Option<T::Error>,
    ) -> Flow<'s, T> {
        if self.may_be_empty && lexer.place.end == start {
            if start == lexer.source.len() {
                return Flow::Finish;
            }
            lexer.place.end = lexer.source.cut(start + 1).len();
        }
        Flow::Return(
            T::__before_error(lexer, start)
                .unwrap_or_else(|| fail(lexer, start, self.number, cause, error)),
        )
    }
}

/// Notes the cause of an error, and gives `error` or else the lexer's own.
#[inline(always)]
pub(crate) fn fail<'s, T: Lexicon<'s>>(
    lexer: &mut Lexer<'s, T>,
    start: usize,
    action: u32,
    cause: Cause,
    error: Option<T::Error>,
) -> Next<'s, T> {
    lexer.last_error = lexer.last_error.followed_by(lexer.place.span().start, action, cause);
    match error {
        Some(error) => Some(Err(error)),
        None => T::__error(lexer, start).map(Err),
    }
}

/// What is left to do where no lexeme can be taken. [`Flow::Finish`] says that the `end` token is
/// due, in a lexer that `has_end`.
#[inline(always)]
pub fn finish<'s, T: Lexicon<'s>>(lexer: &mut Lexer<'s, T>, has_end: bool) -> Flow<'s, T> {
    if lexer.place.partial && lexer.read_on() {
        return Flow::Continue;
    }
    match lexer.place.stage {
        _ if lexer.place.partial => {}
        Stage::Reading if lexer.modes.is_open() => {
            lexer.place.stage = if has_end { Stage::Closing } else { Stage::Ended };
            let cause = Cause::Mode(ModeError::Unclosed);
            return Flow::Return(fail(lexer, lexer.place.start, 0, cause, None));
        }
        Stage::Reading | Stage::Closing if has_end => {
            (lexer.place.stage, lexer.last_error.cause) = (Stage::Ended, None);
            return Flow::Finish;
        }
        _ => {}
    }
    lexer.last_error.cause = None;
    Flow::Return(None)
}
