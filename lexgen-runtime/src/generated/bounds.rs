//! Traits that the derive implements so that the compiler can reason about a token type.

use core::fmt::Debug;

/// Implemented by the derive for the token type that borrows for `'static`.
pub trait Rebind<'s> {
    /// The same type, borrowing for `'s`.
    type Token;
}

/// The bounds of `Lexicon::Error`, with a message for a type that lacks them.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be a lexer's error",
    label = "must be `Default + Clone + PartialEq + Debug`",
    note = "derive those for your own type, with `#[default]` on the variant for text that matches no rule",
    note = "for another's type, such as `io::Error`, keep a part that has them, such as its `kind()` or `to_string()`, in an enum of your own, and implement `From` for that"
)]
pub trait ErrorType {}

#[diagnostic::do_not_recommend]
impl<E: Default + Clone + PartialEq + Debug> ErrorType for E {}

/// Implemented by the derive only so that the compiler checks the error type.
pub trait CheckError<'s> {
    /// The lexer's error.
    type Error: ErrorType;
}
