//! Lets this project's tests choose the lanes.

/// A kind of lanes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(not(feature = "__count_steps"), allow(dead_code, unreachable_pub))]
pub enum Lanes {
    /// The widest that the processor and the lexer allow.
    Widest,
    /// Wide lanes in plain code, if the lexer fits them.
    Plain,
    /// The eight that any processor has.
    Eight,
}

#[cfg(feature = "__count_steps")]
std::thread_local!(static FORCED: core::cell::Cell<Option<Lanes>> = const { core::cell::Cell::new(None) });

/// Makes this thread use lanes wherever the text is long enough for them.
#[cfg(feature = "__count_steps")]
pub fn force_lanes() {
    force_lanes_of(Lanes::Widest);
}

/// The same with lanes of that kind.
#[cfg(feature = "__count_steps")]
pub fn force_lanes_of(kind: Lanes) {
    FORCED.set(Some(kind));
}

#[inline]
pub(super) fn forced() -> Option<Lanes> {
    #[cfg(feature = "__count_steps")]
    return FORCED.get();
    #[cfg(not(feature = "__count_steps"))]
    None
}
