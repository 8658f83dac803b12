//! What the standard library gained after Rust 1.85.

#![allow(unsafe_code)]

/// Tells the compiler that the path to this call is seldom taken.
#[cold]
#[inline(always)]
pub fn cold_path() {}

/// The whole arrays of `N` that `items` begins with.
#[inline(always)]
pub const fn as_chunks<T, const N: usize>(items: &[T]) -> &[[T; N]] {
    // SAFETY: an array is its items in a row, with their alignment, and these lie within `items`.
    unsafe { core::slice::from_raw_parts(items.as_ptr().cast(), items.len() / N) }
}
