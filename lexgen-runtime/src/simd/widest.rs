//! Runs a long, plain loop with the widest vectors that the processor has.

#![allow(unsafe_code)]

/// Calls `work`, compiled for AVX2 if that is found. It gains only what is inlined into it.
#[inline(always)]
pub(crate) fn widest<V>(work: impl FnOnce() -> V) -> V {
    // A target without SSE2, such as UEFI, may not touch the vector registers that it finds.
    #[cfg(all(
        feature = "std",
        target_arch = "x86_64",
        target_feature = "sse2",
        not(lexgen_portable)
    ))]
    if std::is_x86_feature_detected!("avx2") {
        #[target_feature(enable = "avx2")]
        unsafe fn call<V>(work: impl FnOnce() -> V) -> V {
            work()
        }
        // SAFETY: the processor has just said that it has the feature.
        return unsafe { call(work) };
    }
    work()
}
