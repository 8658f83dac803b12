//! How far the search for the end of a gap has got. It is plain data, on which `gap` works, so that
//! a stream can keep it while it waits for text.

/// A search for the end of the gap at `start`.
#[derive(Clone, Copy)]
pub struct Search {
    pub(super) mode: usize,
    pub(super) start: usize,
    /// The text up to here belongs to the gap.
    pub(super) end: usize,
    /// The walk that will tell what comes next, once it has begun.
    pub(super) walk: Option<Walk>,
}

impl Search {
    #[inline(always)]
    pub(crate) fn new(mode: usize, start: usize) -> Self {
        Self { mode, start, end: start, walk: None }
    }
}

/// A way through the automaton, which can wait for more text and go on where it was.
#[derive(Clone, Copy)]
pub(super) struct Walk {
    /// Whether it passes over bad symbols and wants the longest match. Otherwise any match will do.
    pub(super) mends: bool,
    pub(super) state: usize,
    pub(super) at: usize,
    /// The state in which it began, or in which it last accepted, and the offset of that.
    pub(super) base: (usize, usize),
    pub(super) has_matched: bool,
}

/// What failed walks have shown, which keeps searching linear.
pub struct Memo<'m> {
    /// The offset at which they have failed, or 0 if none is known.
    pub at: &'m mut usize,
    /// Their states, then room for two more sets. Each is [`words`](super::tables::Gaps::words) long.
    pub sets: &'m mut [u64],
}
