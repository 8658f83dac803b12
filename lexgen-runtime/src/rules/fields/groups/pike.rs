//! Pike's simulation: every way through the pattern at once, in order of preference.
//!
//! Of two threads at one instruction only the preferred one lives, so a symbol costs at most one
//! visit to each instruction.

use super::bound::UNSET;
use super::classes::Classes;

/// A step of a [`Pike`]. Its last number is the instruction that follows.
#[derive(Clone, Copy, Debug)]
pub enum Instruction {
    /// Reads a symbol of the set that starts at this byte of [`Pike::sets`].
    Read(u16, u16),
    /// Goes both ways, and prefers the first.
    Fork(u16, u16),
    /// Notes the offset in this slot.
    Save(u16, u16),
    /// Goes on if the condition of this number gives this answer.
    Check(u16, bool, u16),
    /// Ends the pattern.
    Match,
}

/// A program for any pattern.
#[derive(Clone, Copy, Debug)]
pub struct Pike<'t> {
    /// The members of the sets.
    pub classes: Classes<'t>,
    /// The sets, each with a bit for each class.
    pub sets: &'t [u8],
    /// The instructions.
    pub program: &'t [Instruction],
    /// The one to start at.
    pub start: u16,
    /// The most threads that can wait for a symbol at once.
    pub threads: u16,
}

/// Threads that wait for a symbol: for each, its instruction and then its slots.
struct Threads<'s> {
    words: &'s mut [usize],
    len: usize,
}

/// Follows a thread as far as it goes without reading.
struct Closure<'s, F> {
    program: &'s [Instruction],
    end: usize,
    /// The offset at which each instruction was last visited.
    visited: &'s mut [usize],
    /// Pairs of words: an instruction to go back to, or past those a slot and its former value.
    stack: &'s mut [usize],
    holds: F,
}

impl Pike<'_> {
    /// Fills `slots` for `lexeme`. `scratch` must be as long as the plan says, and may hold anything.
    /// `holds` is asked for the answer of a condition, by its number, at an offset of the lexeme.
    pub fn run(
        &self,
        lexeme: &[u8],
        slots: &mut [usize],
        scratch: &mut [usize],
        holds: impl FnMut(usize, usize) -> bool,
    ) {
        slots.fill(UNSET);
        if self.search(lexeme, slots, scratch, holds).is_none() {
            slots.fill(UNSET);
        }
    }

    /// Whether the set that starts at that byte of `sets` has `class`.
    #[inline(always)]
    pub(super) fn holds(&self, set: u16, class: usize) -> bool {
        self.sets.get(usize::from(set) + class / 8).is_some_and(|bits| bits >> (class % 8) & 1 != 0)
    }

    fn search(
        &self,
        lexeme: &[u8],
        slots: &mut [usize],
        scratch: &mut [usize],
        holds: impl FnMut(usize, usize) -> bool,
    ) -> Option<()> {
        let stride = slots.len().checked_add(1)?;
        let list = stride.checked_mul(self.threads.into())?;
        let (visited, scratch) = scratch.split_at_mut_checked(self.program.len())?;
        let (now, scratch) = scratch.split_at_mut_checked(list)?;
        let (next, stack) = scratch.split_at_mut_checked(list)?;
        visited.fill(UNSET);
        let mut closure =
            Closure { program: self.program, end: lexeme.len(), visited, stack, holds };
        let [mut now, mut next] = [now, next].map(|words| Threads { words, len: 0 });

        let mut at = 0;
        let mut matched = closure.close(self.start, at, slots, &mut now)?;
        while !matched {
            let (class, after) = self.classes.read(lexeme, at)?;
            for thread in now.words.get(..now.len)?.chunks_exact(stride) {
                let (&waiting, saved) = thread.split_first()?;
                let Instruction::Read(set, then) = *self.program.get(waiting)? else { return None };
                if !matched && self.holds(set, class) {
                    copy(saved, slots);
                    matched = closure.close(then, after, slots, &mut next)?;
                }
            }
            core::mem::swap(&mut now, &mut next);
            (next.len, at) = (0, after);
        }
        Some(())
    }
}

impl<F: FnMut(usize, usize) -> bool> Closure<'_, F> {
    /// Adds to `threads` what `from` leads to at offset `at`. If that is a match of the whole
    /// lexeme, says so and leaves its `slots`.
    fn close(
        &mut self,
        from: u16,
        at: usize,
        slots: &mut [usize],
        threads: &mut Threads,
    ) -> Option<bool> {
        let (mut here, mut depth) = (Some(usize::from(from)), 0);
        loop {
            let Some(index) = here.take() else {
                let Some(&[.., code, former]) = self.stack.get(..depth) else { return Some(false) };
                depth -= 2;
                match code.checked_sub(self.program.len()) {
                    Some(slot) => *slots.get_mut(slot)? = former,
                    None => here = Some(code),
                }
                continue;
            };
            if core::mem::replace(self.visited.get_mut(index)?, at) == at {
                continue;
            }
            let mut push = |frame: [usize; 2]| {
                depth += 2;
                self.stack.get_mut(depth - 2..depth).map(|top| copy(&frame, top))
            };
            match *self.program.get(index)? {
                Instruction::Read(..) => {
                    let (first, rest) = threads.words.get_mut(threads.len..)?.split_first_mut()?;
                    *first = index;
                    copy(slots, rest);
                    threads.len += 1 + slots.len();
                }
                Instruction::Fork(first, second) => {
                    push([second.into(), 0])?;
                    here = Some(first.into());
                }
                Instruction::Save(slot, then) => {
                    let former = core::mem::replace(slots.get_mut(usize::from(slot))?, at);
                    push([self.program.len() + usize::from(slot), former])?;
                    here = Some(then.into());
                }
                Instruction::Check(condition, answer, then) => {
                    here = ((self.holds)(condition.into(), at) == answer).then_some(then.into());
                }
                Instruction::Match if at == self.end => return Some(true),
                Instruction::Match => {}
            }
        }
    }
}

/// Copies as much as fits.
#[inline(always)]
fn copy(from: &[usize], to: &mut [usize]) {
    to.iter_mut().zip(from).for_each(|(to, from)| *to = *from);
}
