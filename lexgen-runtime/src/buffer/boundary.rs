//! The place between two lexemes, at which one run of a lexer can meet another.

use crate::lexer::last_error::{LastError, STREAK_DISTANCE};
use crate::lexer::layers::Hooks;
use crate::lexer::lexer::Lexer;
use crate::lexer::lexicon::Lexicon;
use crate::lexer::state::State;

/// All that decides how lexing goes on from a boundary, beside the text ahead and the extras. It
/// holds no offset, so it stays true when the text moves.
#[derive(Clone, PartialEq)]
pub(super) struct Boundary {
    /// An error's callback may ask for a repair, and gets less of one in a flood of errors.
    streak: Streak,
    state: State,
}

/// The errors that one just after a boundary would join.
#[derive(Clone, Copy, Default, PartialEq)]
pub(super) struct Streak {
    /// How far back the last of them starts.
    distance: u8,
    pub(super) len: u8,
}

impl Streak {
    pub(super) fn of<'s, T: Lexicon<'s>>(lexer: &Lexer<'s, T>) -> Self {
        let LastError { start, streak: len, .. } = lexer.last_error;
        match lexer.place.span().end.wrapping_sub(start) {
            distance @ ..=STREAK_DISTANCE if len > 0 => Self { distance: distance as u8, len },
            _ => Self::default(),
        }
    }
}

impl Boundary {
    pub(super) fn of<'s, T: Lexicon<'s>>(lexer: &Lexer<'s, T>) -> Self {
        Self { streak: Streak::of(lexer), state: lexer.save_state() }
    }

    /// Puts `lexer` here, at `offset` of its source.
    pub(super) fn enter<'s, T: Lexicon<'s>>(&self, lexer: &mut Lexer<'s, T>, offset: usize) {
        lexer.resume(offset, &self.state);
        let (start, streak) = (offset.wrapping_sub(self.streak.distance.into()), self.streak.len);
        lexer.last_error = LastError { start, streak, ..LastError::NONE };
    }

    /// The same for an `offset` further on, where it pays to keep what the guards know.
    pub(super) fn skip_to<'s, T: Lexicon<'s>>(&self, lexer: &mut Lexer<'s, T>, offset: usize) {
        let (before, guards) = (lexer.place, (lexer.guard, lexer.notes.parked));
        self.enter(lexer, offset);
        // It still holds if assertions may see the text before again.
        let (resumed, at) = (lexer.place, lexer.place.end);
        if lexer.tables().behind(&before.input(lexer.input().text), at) == resumed.behind {
            (lexer.place.resumed_at, lexer.place.behind) = (before.resumed_at, before.behind);
            (lexer.guard, lexer.notes.parked) = guards;
        }
    }
}
