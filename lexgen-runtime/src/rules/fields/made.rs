//! Fields that a function of the user's makes, by `with`.

/// The type of a field that can hold what its function gives, which is a `V`.
#[diagnostic::on_unimplemented(
    message = "the function after `with` gives an `Option<{V}>`, but the field is a `{Self}`",
    label = "must be `{V}`, or an `Option` of that",
    note = "change the type of the field, or what the function returns"
)]
pub trait Made<V, Marker> {
    /// The field that holds `value`.
    fn from_value(value: V) -> Self;
}

/// Marks the impl for the value itself.
pub enum Bare {}
/// Marks the impl for an `Option` of it.
pub enum Wrapped {}

#[diagnostic::do_not_recommend]
impl<V> Made<V, Bare> for V {
    #[inline(always)]
    fn from_value(value: V) -> Self {
        value
    }
}

#[diagnostic::do_not_recommend]
impl<V> Made<V, Wrapped> for Option<V> {
    #[inline(always)]
    fn from_value(value: V) -> Self {
        Some(value)
    }
}
