//! Sixteen bytes in the target's vectors, or else in ordinary words.

#[cfg(all(
    target_arch = "aarch64",
    target_feature = "neon",
    target_endian = "little",
    not(lexgen_portable)
))]
#[path = "neon.rs"]
mod native;
#[cfg(all(target_arch = "wasm32", target_feature = "simd128", not(lexgen_portable)))]
#[path = "simd128.rs"]
mod native;
#[cfg(all(target_arch = "x86_64", target_feature = "sse2", not(lexgen_portable)))]
#[path = "sse2.rs"]
mod native;
#[allow(dead_code, unreachable_pub)]
pub(super) mod portable;

#[cfg(all(
    any(
        all(target_arch = "aarch64", target_feature = "neon", target_endian = "little"),
        all(target_arch = "wasm32", target_feature = "simd128"),
        all(target_arch = "x86_64", target_feature = "sse2"),
    ),
    not(lexgen_portable)
))]
pub use self::native::Block;
// A `Block` that is imported by name takes the place of this one.
#[allow(unused_imports, unreachable_pub)]
pub use self::portable::*;
