//! The stack of modes, whose depth is known only now. The runtime says which changes it can take.

use lexgen_automata::ModeId;
use lexgen_frontend::Then as Written;
use lexgen_runtime::__private::{ModeFault, Then};

pub(super) struct Stack {
    pub(super) current: ModeId,
    /// The saved modes, each with the offset of the lexeme that pushed it.
    saved: Vec<(ModeId, usize)>,
    capacity: usize,
}

impl Stack {
    pub(super) fn new(current: ModeId, capacity: usize) -> Self {
        Self { current, saved: Vec::new(), capacity }
    }

    /// The offset of the latest push that is still open.
    pub(super) fn open_push(&self) -> Option<usize> {
        self.saved.last().map(|&(_, offset)| offset)
    }

    /// Makes all the changes of the lexeme at `offset`, or none.
    pub(super) fn apply(
        &mut self,
        changes: &[Written<ModeId>],
        offset: usize,
    ) -> Result<(), ModeFault> {
        let changes = Vec::from_iter(changes.iter().map(|change| match *change {
            Written::Push(mode) => Then::Push(mode),
            Written::Switch(mode) => Then::Switch(mode),
            Written::Pop => Then::Pop,
        }));
        Then::check(&changes, self.saved.len(), self.capacity)?;
        for change in changes {
            self.current = match change {
                Then::Push(mode) => {
                    self.saved.push((self.current, offset));
                    mode
                }
                Then::Switch(mode) => mode,
                Then::Pop => self.saved.pop().map_or(self.current, |(mode, _)| mode),
            };
        }
        Ok(())
    }
}
