//! An edit of the text, and what it does to the tokens.

use crate::lexer::place::Span;

/// What an edit has done to a [`LiveTokens`](super::LiveTokens): from the index `first` on, `inserted`
/// tokens took the place of `removed` old ones.
///
/// The tokens before them are as they were. Those after them have only moved with the text.
///
/// ```
/// use lexgen_runtime::Lexer;
/// use lexgen_runtime::buffer::{Change, LiveTokens};
///
/// #[derive(Lexer)]
/// #[lexer(skip " +")]
/// enum Token {
///     #[regex("[a-z]+")]
///     Word,
/// }
///
/// let mut live = LiveTokens::new(Token::lexer("a b c d"));
/// let change = live.relex(Token::lexer("a bc d"), 3..4, 0);
/// assert_eq!(change, Change { first: 1, removed: 2, inserted: 1 });
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Change {
    /// The index of the first token that differs, or that the edit overlaps or precedes.
    pub first: usize,
    /// How many old tokens are gone.
    pub removed: usize,
    /// How many new tokens stand in their place.
    pub inserted: usize,
}

/// `len` bytes in place of the old span `start..end`.
#[derive(Clone, Copy)]
pub(super) struct Edit {
    pub(super) start: usize,
    pub(super) end: usize,
    pub(super) len: usize,
}

/// What the lexing of a stretch of text has depended on.
#[derive(Clone, Copy)]
pub(super) struct Reach {
    /// How many bytes from its start.
    pub(super) ahead: usize,
    /// Whether a callback has asked where it is, and so depends on all the text before.
    pub(super) behind: bool,
}

impl Edit {
    /// Where an offset at or after the old span has gone.
    pub(super) fn shift(self, offset: usize) -> usize {
        offset.wrapping_sub(self.end).wrapping_add(self.start + self.len)
    }

    pub(super) fn shift_span(self, span: Span) -> Span {
        self.shift(span.start)..self.shift(span.end)
    }

    /// Where the stretch that began at `base` begins now, if it has seen nothing of this edit.
    pub(super) fn spares(self, base: usize, reach: Reach) -> Option<usize> {
        if base.saturating_add(reach.ahead) <= self.start {
            return Some(base);
        }
        (base >= self.end && !reach.behind).then(|| self.shift(base))
    }
}
