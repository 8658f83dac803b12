//! A text as it would be after an edit, scanned in place and under a budget.
//!
//! The driver needs its text in one piece, and there is no allocator to make an edited copy.

use core::cell::Cell;
use core::ops::Range;

use crate::scan::input::{BYTE_ORDER_MARK, Behind, Input};
use crate::scan::sequel::{AnyReading, Sequels};
use crate::scan::steps;
use crate::scan::tables::{Condition, DEAD, StateKind, Tables};
use crate::scan::until::Ending;

/// The most bytes on each side that an assertion looks at.
const NEIGHBOUR: usize = 4;
/// The most bytes in which a closer is looked for.
const SHORT_LEXEME: usize = 256;

pub(super) struct Text<'t> {
    pub(super) tables: &'t Tables,
    /// What precedes the edit, its replacement, and what follows. No symbol lies across two.
    pub(super) pieces: [&'t [u8]; 3],
    /// Whether more may follow.
    pub(super) partial: bool,
    /// As in [`Input`].
    pub(super) seam: usize,
    pub(super) behind: Behind,
    /// How many more symbols may be read.
    pub(super) budget: &'t Cell<usize>,
}

/// A scan needs text that is not at hand, or the budget is spent.
pub(super) struct Starved;

/// A scan for the longest match. After starving, it can go on in a text that begins alike.
#[derive(Clone, Copy)]
pub(super) struct Walk {
    state: usize,
    at: usize,
    /// The action and the end of the longest match so far.
    pub(super) accepted: Option<(u32, usize)>,
}

impl Walk {
    #[inline]
    pub(super) fn new(state: usize, at: usize) -> Self {
        Self { state, at, accepted: None }
    }
}

impl Text<'_> {
    /// Walks until no further text could change the match.
    #[inline]
    pub(super) fn scan(&self, walk: &mut Walk) -> Result<(), Starved> {
        while walk.state != DEAD {
            match self.tables.kind(walk.state) {
                StateKind::Test { condition, yes, no } => {
                    walk.state = if self.test(condition, walk.at)? { yes } else { no };
                }
                StateKind::Read { action, is_final, row } => {
                    if let Some(action) = action {
                        walk.accepted = Some((action, walk.at));
                    }
                    let symbol = if is_final { None } else { self.symbol(walk.at)? };
                    let Some((class, len)) = symbol else { break };
                    (walk.state, walk.at) = (self.tables.next(row, class), walk.at + len);
                }
            }
        }
        Ok(())
    }

    /// The class and the length of the symbol at offset `at`, unless the text ends there.
    #[inline]
    pub(super) fn symbol(&self, at: usize) -> Result<Option<(usize, usize)>, Starved> {
        steps::count(1);
        self.budget.set(self.budget.get().checked_sub(1).ok_or(Starved)?);
        match self.tables.symbol(self.piece(at), 0) {
            None if self.partial => Err(Starved),
            symbol => Ok(symbol),
        }
    }

    /// The end of the whole lexeme whose rule has won with `action` at `opener`, unless it has no
    /// closer. That search needs its text in one piece, so only a short lexeme is decided.
    #[inline]
    pub(super) fn close(
        &self,
        sequels: Option<&Sequels>,
        action: u32,
        opener: Range<usize>,
    ) -> Result<Option<usize>, Starved> {
        let found = sequels.and_then(|sequels| Some((sequels.read, sequels.of(action)?)));
        let Some((read, sequel)) = found.filter(|it| it.1.until.is_some()) else {
            return Ok(Some(opener.end));
        };
        let (copy, mut reading) = (&mut [0; SHORT_LEXEME], AnyReading::NEW);
        let (input, from) = self.copy(opener.start, copy);
        if opener.end - from > input.text.len() {
            return Err(Starved);
        }
        let opener = opener.start - from..opener.end - from;
        let (end, result) = match read(sequel, self.tables, &input, opener, &mut reading) {
            Ending::Closed(closer) => (closer.end, Ok(Some(from + closer.end))),
            Ending::Unclosed => (input.text.len(), Ok(None)),
            Ending::Undecided => (input.text.len(), Err(Starved)),
        };
        self.budget.set(self.budget.get().saturating_sub(end));
        result
    }

    /// Whether the input starts at offset `at`, with a byte-order mark.
    #[inline]
    pub(super) fn has_mark_at(&self, at: usize) -> bool {
        let is_first = self.tables.utf8 && at == self.seam && self.behind == Behind::Start;
        is_first && self.piece(at).starts_with(BYTE_ORDER_MARK)
    }

    #[inline]
    fn test(&self, condition: usize, at: usize) -> Result<bool, Starved> {
        if let Some(&Condition::Lookahead(start)) = self.tables.conditions.get(condition) {
            let mut walk = Walk::new(start, at);
            self.scan(&mut walk)?;
            return Ok(walk.accepted.is_some());
        }
        let around = &mut [0; 2 * NEIGHBOUR];
        let (input, from) = self.copy(at, around);
        self.tables.test(condition, &input, at - from).ok_or(Starved)
    }

    /// As much as fits `buffer` of the text from just before offset `at` on, and where that starts.
    #[inline]
    fn copy<'b>(&self, at: usize, buffer: &'b mut [u8]) -> (Input<'b>, usize) {
        let from = at.saturating_sub(NEIGHBOUR).max(self.seam).min(at);
        let bytes = (from..).map_while(|at| self.piece(at).first());
        let len = buffer.iter_mut().zip(bytes).map(|(slot, &byte)| *slot = byte).count();
        let partial = self.partial || !self.piece(from + len).is_empty();
        (Input { behind: self.behind, ..Input::new(&buffer[..len], partial) }, from)
    }

    /// The text from offset `at` to the end of the piece that holds it.
    #[inline]
    fn piece(&self, mut at: usize) -> &[u8] {
        for piece in self.pieces {
            if at < piece.len() {
                return &piece[at..];
            }
            at -= piece.len();
        }
        &[]
    }
}
