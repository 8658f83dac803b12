//! A lexer without callbacks, to try an edit with.

use super::text::{Starved, Text, Walk};
use crate::diagnose::{Action, Glossary};
use crate::modes::{Mode, Modes};

#[derive(Clone, Copy)]
pub(super) struct Replay<M> {
    pub(super) modes: M,
    /// Where the current lexeme starts. The text before it has lexed.
    pub(super) start: usize,
    /// The scan of the current lexeme, once begun.
    walk: Option<Walk>,
}

/// Why there is no next lexeme.
#[derive(PartialEq, Eq)]
pub(super) enum Halt {
    End,
    Error,
    Starved,
}

impl From<Starved> for Halt {
    fn from(_: Starved) -> Self {
        Self::Starved
    }
}

impl<M: Modes> Replay<M> {
    pub(super) fn new(modes: M, start: usize) -> Self {
        Self { modes, start, walk: None }
    }

    /// Passes one lexeme. After starving, it can go on in a text that begins alike.
    pub(super) fn next(&mut self, text: &Text, glossary: &Glossary) -> Result<Action, Halt> {
        let first = Walk::new(text.tables.start(self.modes.index()), self.start);
        let walk = self.walk.get_or_insert(first);
        text.scan(walk)?;
        let Some((action, end)) = walk.accepted else {
            let ended = text.symbol(self.start)?.is_none() && self.modes.depth() == 0;
            return Err(if ended { Halt::End } else { Halt::Error });
        };
        let action = glossary.action(action);
        if self.is_longer(text, end, action.max_len.unwrap_or(usize::MAX))?
            || !self.modes.apply(action.then.map(M::Mode::from_index))
        {
            return Err(Halt::Error);
        }
        (self.start, self.walk) = (end, None);
        Ok(action)
    }

    /// How far the text is sure to match, however it goes on.
    pub(super) fn matched(&self) -> usize {
        self.walk.and_then(|walk| walk.accepted).map_or(self.start, |(_, end)| end)
    }

    fn is_longer(&self, text: &Text, end: usize, max_len: usize) -> Result<bool, Starved> {
        let (mut at, mut room) = (self.start, max_len);
        // Once the bytes that are left would fit, the symbols will.
        while room > 0 && end - at > room {
            at += text.symbol(at)?.map_or(1, |(_, len)| len);
            room -= 1;
        }
        Ok(end - at > room)
    }
}
