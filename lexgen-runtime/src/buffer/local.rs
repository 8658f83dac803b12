//! Moves a borrowed value into a local for a while, where the compiler can keep it in registers.

#![allow(unsafe_code)]

use core::mem::ManuallyDrop;
use core::ptr;

/// A larger value is not worth the two copies.
const LARGEST: usize = 1024;

/// Calls `work` on the value at `home`, or on a local that takes its place afterwards.
#[inline(always)]
pub(super) fn with_local<T, V>(home: &mut T, work: impl FnOnce(&mut T) -> V) -> V {
    if size_of::<T>() > LARGEST {
        return work(home);
    }
    // SAFETY: `home` is not used until `Away` drops, also in a panic, and that overwrites it.
    let mut away = Away { value: ManuallyDrop::new(unsafe { ptr::read(home) }), home };
    work(&mut away.value)
}

struct Away<'h, T> {
    value: ManuallyDrop<T>,
    home: &'h mut T,
}

impl<T> Drop for Away<'_, T> {
    #[inline(always)]
    fn drop(&mut self) {
        // SAFETY: the value is not used again, and what `home` holds was moved out.
        unsafe { ptr::write(self.home, ManuallyDrop::take(&mut self.value)) }
    }
}
