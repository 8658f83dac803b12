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
    /// `--[[` with `until`, beside `--.*`
    OpenerLoses,
    /// `0x(?<value>[0-9a-f]+)` without `radix`
    MisreadField,
    /// `until = "^END$"`, or `(?m)$` after an opener that allows CRLF
    MissedCloser,
    /// `until = r"\k<bare>|\k<quoted>"`, where one of the two takes no part
    AbsentGroup,
}

impl WarningKind {
    pub(crate) const ALL: [Self; 12] = [
        Self::RuleNeverWins,
        Self::LazyAtEnd,
        Self::PossessiveRepeat,
        Self::PosixClass,
        Self::EscapedAngle,
        Self::ClassOperator,
        Self::LiteralSuffix,
        Self::SlowToBuild,
        Self::OpenerLoses,
        Self::MisreadField,
        Self::MissedCloser,
        Self::AbsentGroup,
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
            Self::OpenerLoses => "opener_loses",
            Self::MisreadField => "misread_field",
            Self::MissedCloser => "missed_closer",
            Self::AbsentGroup => "absent_group",
        }
    }
}
