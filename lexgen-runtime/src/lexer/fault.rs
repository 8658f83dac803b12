//! The note that an error leaves, so that it can be explained later.

use super::modes::ModeFault;

/// Errors that start at most this many bytes apart belong to one streak.
const GAP: usize = 64;

/// The last error.
#[derive(Clone, Copy)]
pub(crate) struct Fault {
    /// Where its lexeme starts in the input. Once the lexer has moved on, this no longer matches.
    pub(crate) start: usize,
    /// The action of the rule that matched, if one did.
    pub(crate) action: u32,
    pub(crate) cause: Option<Cause>,
    /// How many errors have come close together, this one included.
    pub(crate) streak: u8,
}

#[derive(Clone, Copy)]
pub(crate) enum Cause {
    NoMatch,
    NoCloser,
    TooLong,
    Rejected,
    BadField,
    Mode(ModeFault),
}

impl Fault {
    pub(crate) const NONE: Self = Self { start: 0, action: 0, cause: None, streak: 0 };

    /// How far back from `offset` this error starts and its streak, if one from there could join that.
    #[cfg(feature = "alloc")]
    pub(crate) fn streak_at(self, offset: usize) -> (u8, u8) {
        match offset.wrapping_sub(self.start) {
            distance @ ..=GAP if self.streak > 0 => (distance as u8, self.streak),
            _ => (0, 0),
        }
    }

    /// The inverse of [`streak_at`](Self::streak_at).
    #[cfg(feature = "alloc")]
    pub(crate) fn in_streak((distance, streak): (u8, u8), offset: usize) -> Self {
        Self { start: offset.wrapping_sub(distance.into()), streak, ..Self::NONE }
    }

    /// The error that follows this one.
    #[inline(always)]
    pub(crate) fn followed_by(self, start: usize, action: u32, cause: Cause) -> Self {
        let streak = if start.wrapping_sub(self.start) <= GAP { self.streak } else { 0 };
        Self { start, action, cause: Some(cause), streak: streak.saturating_add(1) }
    }
}
