//! The note that an error leaves, so that it can be explained later.

use super::modes::ModeError;

/// Errors that start at most this many bytes apart belong to one streak.
pub(crate) const STREAK_DISTANCE: usize = 64;

#[derive(Clone, Copy)]
pub(crate) struct LastError {
    /// Where its lexeme starts in the input. Once the lexer has moved on, this no longer matches.
    pub(crate) start: usize,
    /// The action of the rule that matched, if one did.
    pub(crate) action: u32,
    pub(crate) cause: Option<Cause>,
    /// How many errors have come close together, this one included.
    pub(crate) streak: u8,
}

/// Why a lexeme is an error.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Cause {
    /// No rule matches it.
    NoMatch,
    /// Its opener has no closer.
    NoCloser,
    /// It passes its rule's `max_len`.
    TooLong,
    /// Its callback has refused it.
    Rejected,
    /// Its named field of this position does not parse. The largest stands for all later ones too.
    BadField(u8),
    /// Its rule is an `invalid`.
    Invalid,
    /// Its line's indentation is that of no open block.
    Misaligned,
    /// Its line would open one block too many.
    TooDeep,
    /// The modes do not allow it.
    Mode(ModeError),
}

impl LastError {
    pub(crate) const NONE: Self = Self { start: 0, action: 0, cause: None, streak: 0 };

    /// The error that follows this one.
    #[inline(always)]
    pub(crate) fn followed_by(self, start: usize, action: u32, cause: Cause) -> Self {
        let is_near = start.wrapping_sub(self.start) <= STREAK_DISTANCE;
        let streak = if is_near { self.streak.saturating_add(1) } else { 1 };
        Self { start, action, cause: Some(cause), streak }
    }
}
