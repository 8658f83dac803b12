//! What a definition may say, but hardly means.

use proc_macro2::Span;
use syn::Variant;

/// A warning about one rule or subpattern.
pub struct Warning<'d> {
    /// What is warned of.
    pub kind: WarningKind,
    /// The literal that it is about.
    pub span: Span,
    /// The cause and the remedy.
    pub message: String,
    /// The variant that has the rule; `None` for a skip or a subpattern.
    pub variant: Option<&'d Variant>,
}

/// What a [`Warning`] warns of.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum WarningKind {
    /// Other rules take all that this one matches.
    RuleNeverWins,
}
