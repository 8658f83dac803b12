//! A text as it would be after an edit, scanned in place and under a budget.
//!
//! There is no allocator to make an edited copy. So the scanner is shown three overlapping pieces in
//! turn: the text before the edit, a short copy around it, and the text after it.

use core::cell::Cell;

use super::scene::Scene;
use crate::dfa::input::{Behind, Input, NeedMore};
use crate::lexer::place::Span;
use crate::rules::grammar::Grammar;
use crate::scanner::{Found, Scanner};

/// How many bytes on each side of the edit are copied.
const AROUND: usize = 256;
/// The most bytes before its place that an assertion looks at.
const NEIGHBOUR: usize = 4;

pub(super) struct EditedText<'t> {
    pub(super) scene: &'t Scene<'t>,
    /// What precedes the edit, its replacement, and what follows.
    pieces: [&'t [u8]; 3],
    around: [u8; 2 * AROUND],
    /// Whether more may follow.
    partial: bool,
    /// How many more bytes may be read.
    budget: &'t Cell<usize>,
}

impl<'t> EditedText<'t> {
    #[inline]
    pub(super) fn new(
        scene: &'t Scene,
        pieces: [&'t [u8]; 3],
        partial: bool,
        budget: &'t Cell<usize>,
    ) -> Self {
        let (mut around, mut len) = ([0; 2 * AROUND], 0);
        for piece in [&pieces[0][pieces[0].len().saturating_sub(AROUND)..], pieces[1], pieces[2]] {
            let piece = &piece[..piece.len().min(around.len() - len)];
            around[len..][..piece.len()].copy_from_slice(piece);
            len += piece.len();
        }
        Self { scene, pieces, around, partial, budget }
    }

    #[inline]
    pub(super) fn len(&self) -> usize {
        self.pieces.iter().map(|piece| piece.len()).sum()
    }

    /// Whether the input ends at offset `at`.
    #[inline]
    pub(super) fn ends_at(&self, at: usize) -> Result<bool, NeedMore> {
        if at == self.len() && self.partial { Err(NeedMore) } else { Ok(at == self.len()) }
    }

    /// How many symbols `span` holds.
    #[inline]
    pub(super) fn symbols(&self, span: Span) -> usize {
        let (utf8, mut origin) = (self.scene.grammar.tables.utf8, 0);
        let count = |piece: &&[u8]| {
            let within = |at: usize| at.saturating_sub(origin).min(piece.len());
            let bytes = &piece[within(span.start)..within(span.end)];
            origin += piece.len();
            bytes.iter().filter(|&&byte| !utf8 || byte & 0xC0 != 0x80).count()
        };
        self.pieces.iter().map(count).sum()
    }

    /// Runs `scanner` for as long as it gets on, in a lexer that was resumed as `resumed` says.
    #[inline]
    pub(super) fn run(
        &self,
        scanner: &mut Scanner,
        resumed: (usize, Behind),
        mode_text: &[u8],
    ) -> Result<Found, NeedMore> {
        // An error ends a trial, so its own end does not matter.
        let grammar = &Grammar { recovery: None, ..*self.scene.grammar };
        let ([before, _, after], len) = (self.pieces, self.len());
        let from = before.len().saturating_sub(AROUND);
        let around = &self.around[..self.around.len().min(len - from)];
        loop {
            let first = scanner.position(grammar);
            for (origin, text) in [(0, before), (from, around), (len - after.len(), after)] {
                let (at, budget) = (scanner.position(grammar), self.budget.get());
                let least = if origin == 0 { 0 } else { origin + NEIGHBOUR };
                if budget == 0 || !(least..=origin + text.len()).contains(&at) {
                    continue;
                }
                let is_cut = origin + text.len() - at > budget;
                let text = if is_cut { &text[..at - origin + budget] } else { text };
                let (partial, (resumed_at, behind)) =
                    (self.partial || origin + text.len() < len, resumed);
                let input =
                    Input { origin, resumed_at, behind, mode_text, ..Input::new(text, partial) };
                let found = (self.scene.run)(scanner, grammar, &input);
                let read = input.reach.get().saturating_sub(at) + usize::from(found.is_ok());
                self.budget.set(if is_cut && found.is_err() {
                    0
                } else {
                    budget.saturating_sub(read)
                });
                if found.is_ok() || origin + text.len() == len {
                    return found;
                }
            }
            if scanner.position(grammar) == first {
                return Err(NeedMore);
            }
        }
    }
}
