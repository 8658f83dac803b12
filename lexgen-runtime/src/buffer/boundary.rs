//! The place between two tokens, at which one run of a lexer can meet another.

use crate::lexer::last_error::{LastError, STREAK_DISTANCE};
use crate::lexer::layers::Hooks;
use crate::lexer::lexer::Lexer;
use crate::lexer::lexicon::Lexicon;
use crate::lexer::state::State;

/// All that decides how lexing goes on from a boundary, beside the text ahead. It holds no offset,
/// so it stays true when the text moves.
#[derive(Clone)]
pub(super) struct Boundary<X> {
    state: State,
    extras: X,
    /// An error's callback may ask for a repair, and gets less of one in a flood of errors.
    streak: Streak,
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

impl<X: Clone + PartialEq> Boundary<X> {
    pub(super) fn of<'s, T: Lexicon<'s, Extras = X>>(lexer: &Lexer<'s, T>) -> Self {
        let streak = Streak::of(lexer);
        Self { state: lexer.save_state(), extras: lexer.extras.clone(), streak }
    }

    /// Whether `lexer` would go on as the one did that stood here.
    pub(super) fn is_met_by<'s, T: Lexicon<'s, Extras = X>>(&self, lexer: &Lexer<'s, T>) -> bool {
        self.streak == Streak::of(lexer)
            && self.extras == lexer.extras
            && self.state == lexer.save_state()
    }

    /// Puts `lexer` here, at an `offset` further on in its source.
    pub(super) fn enter<'s, T: Lexicon<'s, Extras = X>>(
        &self,
        lexer: &mut Lexer<'s, T>,
        offset: usize,
    ) {
        let (before, guards) = (lexer.place, (lexer.guard, lexer.notes.parked));
        lexer.resume(offset, &self.state);
        // What the guards know of this text still holds, if assertions may see that text again.
        let (resumed, at) = (lexer.place, lexer.place.end);
        if lexer.tables().behind(&before.input(lexer.input().text), at) == resumed.behind {
            (lexer.place.resumed_at, lexer.place.behind) = (before.resumed_at, before.behind);
            (lexer.guard, lexer.notes.parked) = guards;
        }
        let (start, streak) = (offset.wrapping_sub(self.streak.distance.into()), self.streak.len);
        (lexer.extras, lexer.last_error) =
            (self.extras.clone(), LastError { start, streak, ..LastError::NONE });
        lexer.notes.reads.take();
    }
}
