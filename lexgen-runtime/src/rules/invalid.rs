//! `#[lexer(invalid("pattern", "message"))]`: a rule that gives an error.

use crate::lexer::action::{Action, Flow, fail};
use crate::lexer::last_error::Cause;
use crate::lexer::lexer::Lexer;
use crate::lexer::lexicon::Lexicon;
use crate::lexer::modes::Modes;

/// Makes the current lexeme an error, and unlike any other error changes mode.
#[inline(always)]
pub fn invalid<'s, T: Lexicon<'s>>(
    lexer: &mut Lexer<'s, T>,
    action: Action,
    texts: &[&[u8]],
) -> Flow<'s, T> {
    let start = lexer.place.start;
    if action.is_too_long(lexer) {
        return action.refuse(lexer, start, Cause::TooLong, None);
    }
    let undo = lexer.modes.prepare_undo();
    if lexer.modes.apply(action.then, lexer.place.span(), texts).is_err() {
        return action.refuse(lexer, start, Cause::Invalid, None);
    }
    let next = fail(lexer, start, action.number, Cause::Invalid, None);
    // The error's callback has lacked text, so the lexeme will come again.
    if next.is_none() {
        lexer.modes.undo(&undo);
    }
    Flow::Return(next)
}
