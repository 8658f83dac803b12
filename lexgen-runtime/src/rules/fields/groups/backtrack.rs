//! Tries the ways through a [`Pike`]'s program one after another, which is quicker than all at once.
//!
//! In `(?<size>[0-9]+(e[0-9]+)?)(?<unit>[a-z]+)`, the `e` of `1em` is first taken for an exponent, and
//! one step back finds the unit. Most patterns are no more ambiguous than that. The search remembers
//! only its last few choices and takes only so many steps for each byte, so it may give up.

use super::bound::UNSET;
use super::pike::{Instruction, Pike};

const MOST_FRAMES: usize = 16;
const STEPS_PER_BYTE: usize = 24;

/// What to do on going back.
#[derive(Clone, Copy)]
enum Frame {
    /// Go on at this instruction and offset.
    Resume(u16, usize),
    /// Give this slot its former value.
    Restore(u16, usize),
}

/// A stack that forgets its oldest frames.
struct Trail {
    frames: [Frame; MOST_FRAMES],
    top: usize,
    len: usize,
}

impl Trail {
    #[inline]
    fn push(&mut self, frame: Frame) {
        (self.top, self.len) = ((self.top + 1) % MOST_FRAMES, MOST_FRAMES.min(self.len + 1));
        self.frames[self.top] = frame;
    }

    /// The instruction and the offset of the latest choice, with `slots` as they were there.
    #[inline]
    fn go_back(&mut self, slots: &mut [usize]) -> Option<(u16, usize)> {
        loop {
            let frame = self.frames[self.top % MOST_FRAMES];
            (self.top, self.len) =
                (self.top.wrapping_sub(1) % MOST_FRAMES, self.len.checked_sub(1)?);
            match frame {
                Frame::Resume(here, at) => return Some((here, at)),
                Frame::Restore(slot, former) => *slots.get_mut(usize::from(slot))? = former,
            }
        }
    }
}

impl Pike<'_> {
    /// Fills `slots` for `lexeme` as [`run`](Self::run) would, unless it gives up.
    #[inline]
    pub fn backtrack(&self, lexeme: &[u8], slots: &mut [usize]) -> Option<()> {
        slots.fill(UNSET);
        let mut trail = Trail { frames: [Frame::Resume(0, 0); MOST_FRAMES], top: 0, len: 0 };
        let (mut here, mut at, mut next) = (self.start, 0, self.classes.read(lexeme, 0));
        for _ in 0..STEPS_PER_BYTE.saturating_mul(lexeme.len() + 1) {
            let after = |set: u16| next.filter(|&(class, _)| self.holds(set, class)).map(|it| it.1);
            let moved = match *self.program.get(usize::from(here))? {
                Instruction::Read(set, then) => after(set).map(|after| (then, after)),
                Instruction::Fork(first, second) => {
                    here = match *self.program.get(usize::from(first))? {
                        Instruction::Read(set, _) if after(set).is_none() => second,
                        _ => {
                            trail.push(Frame::Resume(second, at));
                            first
                        }
                    };
                    continue;
                }
                Instruction::Save(slot, then) => {
                    let former = core::mem::replace(slots.get_mut(usize::from(slot))?, at);
                    trail.push(Frame::Restore(slot, former));
                    here = then;
                    continue;
                }
                // A lookahead may read far, so it must not be asked twice at one place.
                Instruction::Check(..) => return None,
                Instruction::Match if at == lexeme.len() => return Some(()),
                Instruction::Match => None,
            };
            (here, at) = moved.or_else(|| trail.go_back(slots))?;
            next = self.classes.read(lexeme, at);
        }
        None
    }
}
