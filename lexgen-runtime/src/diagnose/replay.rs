//! A lexer without callbacks, to try an edit with.

use core::cell::{RefCell, RefMut};

use super::edited_text::EditedText;
use crate::dfa::input::{Behind, Input, NeedMore};
use crate::lexer::action::Action;
use crate::lexer::modes::Modes;
use crate::scanner::{Found, Scanner};

pub(super) struct Replay<'m, M: Modes> {
    /// A stack may be large, so all replays share one, and each keeps the way back to its own modes.
    shared: &'m RefCell<M>,
    pub(super) own: M::Undo,
    /// Where the current lexeme starts. The text before it has lexed.
    pub(super) start: usize,
    pub(super) scanner: Scanner,
    /// Where lexing was resumed, and what stood before that.
    resumed: (usize, Behind),
}

impl<M: Modes> Copy for Replay<'_, M> {}

impl<M: Modes> Clone for Replay<'_, M> {
    fn clone(&self) -> Self {
        *self
    }
}

/// Why there is no next lexeme.
#[derive(PartialEq, Eq)]
pub(super) enum Halt {
    End,
    Error,
    /// The text is not at hand, or the budget is spent.
    NeedMore,
}

impl From<NeedMore> for Halt {
    #[inline]
    fn from(_: NeedMore) -> Self {
        Self::NeedMore
    }
}

impl<'m, M: Modes> Replay<'m, M> {
    /// A replay of `input` from `start`, in the modes that `own` leads to.
    pub(super) fn new(shared: &'m RefCell<M>, own: M::Undo, input: &Input, start: usize) -> Self {
        let (scanner, resumed) = (Scanner::new(0, start), (input.resumed_at, input.behind));
        let mut replay = Self { shared, own, start, scanner, resumed };
        replay.go_to(start);
        replay
    }

    pub(super) fn modes(&self) -> RefMut<'m, M> {
        let mut modes = self.shared.borrow_mut();
        modes.undo(&self.own);
        modes
    }

    /// Passes one lexeme. After [`Halt::NeedMore`], it can go on in a text that begins alike.
    pub(super) fn next(&mut self, text: &EditedText) -> Result<Action, Halt> {
        let mut modes = self.modes();
        let (action, end) = match text.run(&mut self.scanner, self.resumed, modes.text())? {
            Found::Match(action, end) => (text.scene.grammar.action(action), end),
            Found::ByteOrderMark(end) => {
                drop(modes);
                self.resumed = (end, Behind::NOTHING);
                self.go_to(end);
                return self.next(text);
            }
            Found::End if !modes.is_open() => return Err(Halt::End),
            _ => return Err(Halt::Error),
        };
        let span = self.start..end;
        if action.max_len.is_some_and(|most| span.len() > most && text.symbols(span.clone()) > most)
        {
            return Err(Halt::Error);
        }
        if action.is_invalid {
            return Err(Halt::Error);
        }
        // Only generated code knows which group gives the text, so what follows cannot be judged.
        if action.gives_text {
            return Err(Halt::NeedMore);
        }
        if modes.apply(action.then, span, &[]).is_err() {
            // An empty skip with nothing to pop is no error at the end.
            let is_end = end == self.start && modes.depth() == 0 && text.ends_at(end)?;
            return Err(if is_end { Halt::End } else { Halt::Error });
        }
        if let (Some(after), Some(variant)) = (text.scene.grammar.after, action.variant) {
            after.note(variant, &mut *modes);
        }
        self.own = modes.prepare_undo();
        drop(modes);
        self.go_to(end);
        Ok(action)
    }

    fn go_to(&mut self, start: usize) {
        (self.start, self.scanner) = (start, Scanner::new(self.modes().start(), start));
    }
}
