//! Lends work to those of rayon's threads that have time for it.
//!
//! A rayon scope would not do. It ends only when all its jobs have run, which in a busy pool may be
//! never, and a thread of the pool runs other jobs while it waits.

#![allow(unsafe_code)]

use core::mem;
use core::panic::AssertUnwindSafe;
use std::panic::catch_unwind;
use std::sync::{Arc, PoisonError, RwLock};

type Help<'h> = &'h (dyn Fn() + Sync);

/// The work, while it is on offer. A helper holds the lock for as long as it helps.
struct Offer(Arc<RwLock<Option<Help<'static>>>>);

impl Drop for Offer {
    #[inline]
    fn drop(&mut self) {
        *self.0.write().unwrap_or_else(PoisonError::into_inner) = None;
    }
}

/// Runs `lead` on this thread, and meanwhile `help` on up to `count` others. It waits only for those
/// that have begun, and drops their panics.
pub(super) fn with_helpers<V>(count: usize, help: Help, lead: impl FnOnce() -> V) -> V {
    // SAFETY: helpers use the reference only under the lock, and `offer` takes it away before this
    // function returns or unwinds.
    let help = unsafe { mem::transmute::<Help, Help<'static>>(help) };
    let offer = Offer(Arc::new(RwLock::new(Some(help))));
    for _ in 0..count {
        let work = Arc::clone(&offer.0);
        rayon_core::spawn(move || {
            if let Ok(Some(help)) = work.try_read().as_deref() {
                // Rayon would abort the process.
                _ = catch_unwind(AssertUnwindSafe(help));
            }
        });
    }
    lead()
}
