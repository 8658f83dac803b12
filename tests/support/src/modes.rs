//! The open modes with their texts, and those that `queue` has noted.

use crate::{Cause, Grammar, Then};

#[derive(Clone)]
pub(crate) struct Modes {
    /// Each mode and its text, the current one last.
    open: Vec<(usize, Vec<u8>)>,
    noted: Vec<(usize, Vec<u8>)>,
}

impl Modes {
    pub(crate) fn new(mode: usize) -> Self {
        Self { open: vec![(mode, Vec::new())], noted: Vec::new() }
    }

    pub(crate) fn current(&self) -> &(usize, Vec<u8>) {
        self.open.last().expect("the first mode is never popped")
    }

    pub(crate) fn has_push(&self) -> bool {
        self.open.len() > 1
    }

    pub(crate) fn is_unclosed(&self) -> bool {
        self.has_push() || !self.noted.is_empty()
    }

    /// Makes all the changes or none. A mode that carries text gets `group`.
    pub(crate) fn change(
        &mut self,
        changes: &[Then],
        group: &[u8],
        grammar: &Grammar,
    ) -> Result<(), Cause> {
        let mut next = self.clone();
        let entry =
            |mode| (mode, Vec::from(if grammar.carrying.contains(&mode) { group } else { &[] }));
        for &then in changes {
            match then {
                Then::Pop if !next.has_push() => return Err(Cause::Underflow),
                Then::Pop => _ = next.open.pop(),
                Then::Push(mode) => next.open.push(entry(mode)),
                Then::Switch(mode) => _ = next.open.splice(next.open.len() - 1.., [entry(mode)]),
                Then::Queue(mode) => next.noted.push(entry(mode)),
                Then::Dequeue => next.open.extend(next.noted.drain(..).rev()),
            }
            let bytes: usize = next.open.iter().chain(&next.noted).map(|it| it.1.len()).sum();
            if next.open.len() - 1 + next.noted.len() > grammar.mode_depth.unwrap_or(256)
                || bytes > grammar.mode_text.unwrap_or(256)
            {
                return Err(Cause::Overflow);
            }
        }
        *self = next;
        Ok(())
    }
}
