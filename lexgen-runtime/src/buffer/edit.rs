//! An edit of the text, and which stretches of the text it touches.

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

impl Reach {
    pub(super) const NOTHING: Self = Self { ahead: 0, behind: false };

    /// That of this stretch together with one that begins `distance` further on.
    pub(super) fn join(self, later: Self, distance: usize) -> Self {
        let ahead = self.ahead.max(later.ahead.saturating_add(distance));
        Self { ahead, behind: self.behind || later.behind }
    }
}

impl Edit {
    /// Where an offset at or after the old span has gone.
    pub(super) fn shift(self, offset: usize) -> usize {
        offset.wrapping_sub(self.end).wrapping_add(self.start + self.len)
    }

    /// Where the stretch that began at `base` begins now, if it has seen nothing of this edit.
    pub(super) fn spares(self, base: usize, reach: Reach) -> Option<usize> {
        if base.saturating_add(reach.ahead) <= self.start {
            return Some(base);
        }
        (base >= self.end && !reach.behind).then(|| self.shift(base))
    }
}
