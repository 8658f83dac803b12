//! The search for patterns in which the next symbol always decides the way.
//!
//! The lexeme is known to match, so little of it needs reading. In `(?<key>[a-z]+)="(?<value>..`,
//! the key can only end at the next `=`, and the byte after that can only be `"`.

use super::bound::UNSET;
use super::classes::Classes;

/// A DFA whose transitions note offsets. It asks no condition, since the one way through must hold.
#[derive(Clone, Copy, Debug)]
pub struct OnePass<'t> {
    /// The columns of the table.
    pub classes: Classes<'t>,
    /// Up to 16 steps that every match begins with. They read nothing, so `forced` is all that they pass.
    pub prefix: &'t [Step],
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
    /// How many bytes after the symbol leave no choice, and are passed unread.
    pub forced: u16,
    /// The one byte that leaves the next row, if all others keep to it.
    pub exit: Option<u8>,
}

impl OnePass<'_> {
    /// Fills `slots` for `lexeme`. `find` gives the first offset from a given one on that holds a
    /// given byte, or one past the lexeme.
    #[inline(always)]
    pub fn run(&self, lexeme: &[u8], slots: &mut [usize], find: impl Fn(usize, u8) -> usize) {
        slots.fill(UNSET);
        let (mut row, mut at) = (0, 0);
        let pass = |step: &Step, at: usize| {
            let at = at + usize::from(step.forced);
            (step.row, step.exit.map_or(at, |exit| find(at, exit).min(lexeme.len())))
        };
        // As a loop, the compiler would leave the steps as data.
        macro_rules! take {
            ($($index:literal)+) => {$(
                if let Some(step) = self.prefix.get($index) {
                    save(slots, step.saves, at);
                    (row, at) = pass(step, at);
                }
            )+};
        }
        take!(0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15);
        while row != u16::MAX {
            let read = self.classes.read(lexeme, at);
            let column = read.map_or(0, |(class, _)| class + 1);
            let Some(step) = self.steps.get(usize::from(row) + column) else { break };
            save(slots, step.saves, at);
            let Some((_, next)) = read else { break };
            (row, at) = pass(step, next);
        }
    }
}

/// Puts `at` in each slot that has a bit in `saves`.
#[inline(always)]
fn save(slots: &mut [usize], mut saves: u16, at: usize) {
    // A few slots stay in registers, where it takes no branch.
    if slots.len() <= 4 {
        for (bit, slot) in slots.iter_mut().enumerate() {
            *slot = if saves >> bit & 1 != 0 { at } else { *slot };
        }
        return;
    }
    while let Some(slot) = slots.get_mut(saves.trailing_zeros() as usize).filter(|_| saves != 0) {
        *slot = at;
        saves &= saves - 1;
    }
}
