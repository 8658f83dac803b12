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
    /// How many of its bytes are known to be `other` text.
    gap: usize,
    /// The scan from there, once begun.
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
    #[inline]
    fn from(_: Starved) -> Self {
        Self::Starved
    }
}

impl Replay {
    #[inline]
    pub(super) fn new(modes: Stack, start: usize) -> Self {
        Self { modes, start, gap: 0, walk: None, is_past_mark: false }
    }

    /// Passes one lexeme. After starving, it can go on in a text that begins alike.
    #[inline]
    pub(super) fn next(&mut self, text: &Text, glossary: &Glossary) -> Result<Action, Halt> {
        let past_mark =
            Text { seam: text.seam + BYTE_ORDER_MARK.len(), behind: Behind::NOTHING, ..*text };
        let text = if self.is_past_mark { &past_mark } else { text };
        let (mode, start) = (self.modes.current(), self.start);
        let (action, end) = loop {
            let (at, other) = (start + self.gap, text.tables.other(mode));
            let walk = self.walk.get_or_insert(Walk::new(text.tables.start(mode), at));
            text.scan(walk)?;
            let symbol = match walk.accepted {
                Some(accepted) if at == start => break accepted,
                Some(_) => None,
                None if text.has_mark_at(at) => {
                    (self.start, self.walk, self.is_past_mark) = (past_mark.seam, None, true);
                    return self.next(text, glossary);
                }
                None => text.symbol(at)?,
            };
            match (other, symbol) {
                (Some(_), Some((_, len))) => (self.gap, self.walk) = (self.gap + len, None),
                (Some(other), None) if at > start => break (other.action, at),
                (_, None) if self.modes.depth == 0 => return Err(Halt::End),
                _ => return Err(Halt::Error),
            }
        };
        let end = text.close(glossary.sequels, action, self.start..end)?.ok_or(Halt::Error)?;
        let action = glossary.action(action);
        if self.is_longer(text, end, action.max_len.unwrap_or(usize::MAX))? {
            return Err(Halt::Error);
        }
        self.modes = match action.then.iter().copied().try_fold(self.modes, Stack::after) {
            Some(modes) => modes,
            // An empty skip with nothing to pop is no error at the end.
            None if end == start && self.modes.depth == 0 && text.symbol(end)?.is_none() => {
                return Err(Halt::End);
            }
            None => return Err(Halt::Error),
        };
        (self.start, self.gap, self.walk) = (end, 0, None);
        Ok(action)
    }

    /// How far the text is sure to match, however it goes on.
    #[inline]
    pub(super) fn matched(&self) -> usize {
        self.walk.and_then(|walk| walk.accepted).map_or(self.start + self.gap, |(_, end)| end)
    }

    #[inline]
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
