//! The place between two tokens, at which one run of a lexer can meet another.

use crate::lexer::fault::Fault;
use crate::lexer::iterator::Lexer;
use crate::lexer::lexicon::Lexicon;
use crate::lexer::state::State;

/// All that decides how lexing goes on from a boundary, beside the text ahead. It holds no offset,
/// so it stays true when the text moves.
#[derive(Clone)]
pub(super) struct Boundary<X> {
    state: State,
    extras: X,
    /// An error's callback may ask for a repair, and gets less of one in a flood of errors.
    streak: (u8, u8),
}

impl<X: Clone + PartialEq> Boundary<X> {
    pub(super) fn of<'s, T: Lexicon<'s, Extras = X>>(lexer: &Lexer<'s, T>) -> Self {
        let streak = lexer.fault.streak_at(lexer.place.span().end);
        Self { state: lexer.save_state(), extras: lexer.extras.clone(), streak }
    }

    /// Whether `lexer` would go on as the one did that stood here.
    pub(super) fn is_met_by<'s, T: Lexicon<'s, Extras = X>>(&self, lexer: &Lexer<'s, T>) -> bool {
        self.streak == lexer.fault.streak_at(lexer.place.span().end)
            && self.extras == lexer.extras
            && self.state == lexer.save_state()
    }

    /// Puts `lexer` here, at an `offset` further on in its source.
    pub(super) fn enter<'s, T: Lexicon<'s, Extras = X>>(
        &self,
        lexer: &mut Lexer<'s, T>,
        offset: usize,
    ) {
        let (before, guard) = (lexer.place, lexer.guard);
        lexer.resume(offset, &self.state);
        // What the guard knows of this text still holds, if assertions may see that text again.
        let (resumed, at) = (lexer.place, lexer.place.end);
        if T::__TABLES.behind(&before.input(lexer.input().text), at) == resumed.behind {
            (lexer.place.seam, lexer.place.behind, lexer.guard) =
                (before.seam, before.behind, guard);
        }
        (lexer.extras, lexer.fault) = (self.extras.clone(), Fault::in_streak(self.streak, offset));
        lexer.watch.take_reach();
    }
}
