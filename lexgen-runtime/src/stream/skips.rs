//! What a scan can still come to, whatever text follows.

use std::vec;

use crate::dfa::tables::{StateKind, Tables};
use crate::rules::grammar::Grammar;
use crate::scanner::Scanner;

/// The end of the match so far, if the lexeme will be skipped however it goes on.
#[inline]
pub(super) fn sure_skip(scanner: &Scanner, grammar: &Grammar) -> Option<usize> {
    let (scan, skip) = (scanner.scan()?, grammar.skip?);
    (scan.action == Some(skip) && grammar.tables.accepts_only(scan.state, skip))
        .then_some(scan.last_end)
}

impl Tables {
    /// Whether every accepting state that `state` leads to has the action `only`.
    #[cold]
    #[inline]
    fn accepts_only(&self, state: usize, only: u32) -> bool {
        let (mut seen, mut pending) = (vec![false; self.states.len()], vec![state]);
        while let Some(state) = pending.pop() {
            let is_new = |state: &usize| {
                seen.get_mut(*state).is_some_and(|it| !core::mem::replace(it, true))
            };
            match self.kind(state) {
                StateKind::Read { action: Some(action), .. } if action != only => return false,
                // A class that leads anywhere has an entry, so none is as large as this.
                StateKind::Read { row, .. } => pending.extend(
                    (0..self.entries.len()).map(|class| self.next(row, class)).filter(is_new),
                ),
                StateKind::Test { yes, no, .. } => {
                    pending.extend([yes, no].into_iter().filter(is_new))
                }
            }
        }
        true
    }
}
