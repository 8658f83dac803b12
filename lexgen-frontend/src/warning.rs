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
    /// The variant that has the rule, and its position; `None` for a skip or a subpattern.
    pub variant: Option<(usize, &'d Variant)>,
}

/// What a [`Warning`] warns of.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum WarningKind {
    /// Other rules take all that this one matches.
    RuleNeverWins,
    /// `//.*?`
    LazyAtEnd,
    /// `a++`
    PossessiveRepeat,
    /// `[:alpha:]` or `[[:letter:]]`
    PosixClass,
    /// `\<=`
    EscapedAngle,
    /// `[!&&|]`
    ClassOperator,
    /// `"select"i`
    LiteralSuffix,
    /// The automata together pass the budget of work.
    SlowToBuild,
}

impl WarningKind {
    pub(crate) const ALL: [Self; 8] = [
        Self::RuleNeverWins,
        Self::LazyAtEnd,
        Self::PossessiveRepeat,
        Self::PosixClass,
        Self::EscapedAngle,
        Self::ClassOperator,
        Self::LiteralSuffix,
        Self::SlowToBuild,
    ];

    /// Its name in `#[lexer(allow(..))]`.
    pub fn name(self) -> &'static str {
        match self {
            Self::RuleNeverWins => "rule_never_wins",
            Self::LazyAtEnd => "lazy_at_end",
            Self::PossessiveRepeat => "possessive_repeat",
            Self::PosixClass => "posix_class",
            Self::EscapedAngle => "escaped_angle",
            Self::ClassOperator => "class_operator",
            Self::LiteralSuffix => "literal_suffix",
            Self::SlowToBuild => "slow_to_build",
        }
    }
}
