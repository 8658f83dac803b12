//! What a scan can still come to, whatever text follows.

use std::vec;

use crate::scan::tables::{StateKind, Tables};

impl Tables {
    /// Whether every accepting state that `state` leads to has the action `only`.
    #[cold]
    #[inline]
    pub(crate) fn accepts_only(&self, state: usize, only: u32) -> bool {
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
