//! The exit statuses 0 and 1.

/// How a command that ran to its end exits.
pub(crate) enum Outcome {
    Success,
    /// The languages differ, the string does not pump, or the text has lexical errors.
    Failure,
}
