//! The search for patterns in which the next symbol always decides the way.

use super::bound::UNSET;
use super::classes::Classes;

/// A DFA whose transitions note offsets. It asks no condition, since the one way through must hold.
#[derive(Clone, Copy, Debug)]
pub struct OnePass<'t> {
    /// The columns of the table.
    pub classes: Classes<'t>,
    /// The rows, the start's first. Each has a step for the lexeme's end, then one for each class.
    pub steps: &'t [Step],
}

/// A transition of a [`OnePass`].
#[derive(Clone, Copy, Debug)]
pub struct Step {
    /// Where the next row begins; `u16::MAX`, if nothing is left to find.
    pub row: u16,
    /// A bit for each slot that gets the offset before the symbol.
    pub saves: u16,
}

impl OnePass<'_> {
    /// Fills `slots` for `lexeme`.
    #[inline]
    pub fn run(&self, lexeme: &[u8], slots: &mut [usize]) {
        slots.fill(UNSET);
        let (mut row, mut at) = (0, 0);
        while row != u16::MAX {
            let read = self.classes.read(lexeme, at);
            let column = read.map_or(0, |(class, _)| class + 1);
            let Some(step) = self.steps.get(usize::from(row) + column) else { break };
            if step.saves != 0 {
                for (slot, bit) in slots.iter_mut().zip(0..u16::BITS) {
                    if step.saves >> bit & 1 != 0 {
                        *slot = at;
                    }
                }
            }
            let Some((_, next)) = read else { break };
            (row, at) = (step.row, next);
        }
    }
}
