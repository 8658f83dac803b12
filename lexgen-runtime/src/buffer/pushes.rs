//! Where modes were opened. The error for one that stays open tells that, and a `State` does not hold it.
//!
//! A lexer has a few slots for such places, and each push overwrites one. So what a slot holds after
//! many chunks is what the last of them that wrote it has left there.

use alloc::vec::Vec;

use crate::lexer::modes::{Modes, Push};

/// Slots, each by its number. A later entry overrides an earlier one.
#[derive(Clone, Default)]
pub(super) struct Pushes(Vec<(usize, Push)>);

/// A bit for each of some slots.
pub(super) type Slots = u32;

impl Pushes {
    /// All the slots of `modes`.
    #[inline]
    pub(super) fn of(modes: &mut impl Modes) -> Self {
        let mut pushes = Self::default();
        pushes.read(modes);
        pushes
    }

    /// The same, in the memory of these.
    #[inline]
    pub(super) fn read(&mut self, modes: &mut impl Modes) {
        self.0.clear();
        self.0.extend(modes.slots().map(|push| *push).enumerate());
    }

    /// The slots of `modes` that have been written since these were [read](Self::read), with offsets
    /// that count from `base`. Also whether any lies before that, as a noted mode's may.
    #[inline]
    pub(super) fn since(&self, modes: &mut impl Modes, base: usize) -> (Self, bool) {
        let (mut written, mut is_behind) = (Vec::new(), false);
        for (&(slot, _), &mut new) in
            self.0.iter().zip(modes.slots()).filter(|(old, new)| old.1 != **new)
        {
            written.push((slot, moved(new, base.wrapping_neg())));
            is_behind |= new.start < base;
        }
        written.shrink_to_fit();
        (Self(written), is_behind)
    }

    /// Adds those of a stretch that begins `distance` further on.
    #[inline]
    pub(super) fn append(&mut self, later: &Self, distance: usize) {
        self.0.extend(later.0.iter().map(|&(slot, push)| (slot, moved(push, distance))));
    }

    #[inline]
    pub(super) fn slots(&self) -> Slots {
        self.0.iter().fold(0, |slots, &(slot, _)| slots | 1 << slot)
    }

    /// Writes the `wanted` ones into `modes`, given the offset that they count from.
    #[inline]
    pub(super) fn write(&self, modes: &mut impl Modes, base: usize, wanted: Slots) {
        for &(slot, push) in self.0.iter().filter(|(slot, _)| wanted >> slot & 1 != 0) {
            modes.slots().nth(slot).into_iter().for_each(|it| *it = moved(push, base));
        }
    }
}

#[inline]
fn moved(push: Push, distance: usize) -> Push {
    Push { start: push.start.wrapping_add(distance), ..push }
}
