//! What wide lanes ask of a processor.

#[cfg(lexgen_avx512)]
pub(super) mod avx512;
#[cfg(any(feature = "__count_steps", all(test, lexgen_avx512)))]
pub(super) mod plain;
#[cfg(all(test, lexgen_avx512))]
mod tests;
mod vectors;

pub(super) use self::vectors::{Bytes, Vectors};
