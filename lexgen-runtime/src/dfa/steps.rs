//! A count of the work that scans do, so that tests can show linear time without a clock.

#[cfg(feature = "__count_steps")]
std::thread_local!(static STEPS: core::cell::Cell<usize> = const { core::cell::Cell::new(0) });

/// Records that `steps` bytes were looked at.
#[inline(always)]
pub(crate) fn count(steps: usize) {
    #[cfg(all(feature = "__count_steps", debug_assertions))]
    STEPS.set(STEPS.get() + steps);
    let _ = steps;
}

/// The steps of this thread since the last call, in a debug build. A token that the fast path
/// finishes is not counted, since it reads each of its bytes once.
#[cfg(feature = "__count_steps")]
pub fn take_steps() -> usize {
    STEPS.take()
}
