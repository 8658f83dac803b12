//! Notices errors that come thick and fast, as in a binary file.

use crate::lexer::Span;

/// Errors with at most this many bytes between them belong to one burst.
const GAP: usize = 64;
/// After this many, no single edit is worth a thorough search.
const FLOOD: usize = 100;

/// The errors that were diagnosed last.
#[derive(Clone, Copy)]
pub(crate) struct Burst {
    count: usize,
    /// Where the last of them ends.
    end: usize,
}

impl Burst {
    pub(crate) const NONE: Self = Self { count: 0, end: 0 };

    /// With the error at `span`, which counts once however often it is diagnosed.
    pub(super) fn with(self, span: Span) -> Self {
        let count = match span.start.checked_sub(self.end) {
            _ if span.end == self.end => self.count,
            Some(..=GAP) => self.count + 1,
            _ => 1,
        };
        Self { count, end: span.end }
    }

    pub(super) fn is_flood(self) -> bool {
        self.count > FLOOD
    }
}
