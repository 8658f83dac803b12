//! Tokens by the positions of their variants.

/// Implemented by the derive for an enum with `after` or `layout`.
pub trait Variants: Sized {
    /// The position of this token's variant.
    fn position(&self) -> u32;

    /// The token at that position, if a layout names it.
    fn bare(position: u32) -> Option<Self>;
}
