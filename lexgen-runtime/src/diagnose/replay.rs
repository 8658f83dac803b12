//! A lexer without callbacks, to try an edit with.

use super::stack::Stack;
use super::text::{Starved, Text, Walk};
use crate::lexer::glossary::{Action, Glossary};
use crate::scan::input::{BYTE_ORDER_MARK, Behind};

#[derive(Clone, Copy)]
pub(super) struct Replay {
    pub(super) modes: Stack,
    /// Where the current lexeme starts. The text before it has lexed.
    pub(super) start: usize,
    /// The scan of the current lexeme, once begun.
    walk: Option<Walk>,
    /// Whether it has passed over a byte-order mark.
    is_past_mark: bool,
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

impl Replay {
    pub(super) fn new(modes: Stack, start: usize) -> Self {
        Self { modes, start, walk: None, is_past_mark: false }
    }

    /// Passes one lexeme. After starving, it can go on in a text that begins alike.
    pub(super) fn next(&mut self, text: &Text, glossary: &Glossary) -> Result<Action, Halt> {
        let past_mark =
            Text { seam: text.seam + BYTE_ORDER_MARK.len(), behind: Behind::NOTHING, ..*text };
        let text = if self.is_past_mark { &past_mark } else { text };
        let first = Walk::new(text.tables.start(self.modes.current()), self.start);
        let walk = self.walk.get_or_insert(first);
        text.scan(walk)?;
        let Some((action, end)) = walk.accepted else {
            if text.has_mark_at(self.start) {
                (self.start, self.walk, self.is_past_mark) = (past_mark.seam, None, true);
                return self.next(text, glossary);
            }
            let ended = text.symbol(self.start)?.is_none() && self.modes.depth == 0;
            return Err(if ended { Halt::End } else { Halt::Error });
        };
        let action = glossary.action(action);
        if self.is_longer(text, end, action.max_len.unwrap_or(usize::MAX))? {
            return Err(Halt::Error);
        }
        self.modes =
            action.then.iter().copied().try_fold(self.modes, Stack::after).ok_or(Halt::Error)?;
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
