//! The places where courses use one sign in two ways.

use std::fmt;

/// How a sign was read that may have been meant otherwise. It displays with what to write then.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Guess {
    /// Square brackets hold a class, though it has an operator, or others in the pattern group.
    BracketsAreClass,
    /// Braces hold a count, as in `0{1,2}`.
    BracesAreCount,
    /// Braces hold a set, as in `a{0,1}`.
    BracesAreSet,
    /// A comma parts alternatives, as in `(a, b)`.
    CommaIsUnion,
    /// A comma between operands stands for itself.
    CommaIsSymbol,
    /// A dot joins two operands, in a pattern that may have a use for the symbol.
    DotIsConcatenation,
    /// A dot stands for itself, as between decimal digits.
    DotIsSymbol,
    /// A minus takes strings away.
    MinusIsDifference,
    /// A minus gives a range, as in `(a-z)`.
    MinusIsRange,
    /// A minus between blanks stands for itself.
    MinusIsSymbol,
}

impl fmt::Display for Guess {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str(match self {
            Self::BracketsAreClass => {
                "a `[ ]` is read as a class, which matches one of the symbols in it; \
                 to group, write `( )`"
            }
            Self::BracesAreCount => "`{ }` is read as a count; for a set, put `·` before it",
            Self::BracesAreSet => "`{ }` is read as a set; for a count, put `^` before it",
            Self::CommaIsUnion => r"`,` is read as a union; the symbol itself is `\,`",
            Self::CommaIsSymbol => "`,` stands for itself; if you mean `+`, write that",
            Self::DotIsConcatenation => r"`.` is read as concatenation; the symbol itself is `\.`",
            Self::DotIsSymbol => "`.` stands for itself; if you mean `·`, write that",
            Self::MinusIsDifference => r"`-` is read as a difference; the symbol itself is `\-`",
            Self::MinusIsRange => r"`-` is read as a range; the symbol itself is `\-`",
            Self::MinusIsSymbol => "`-` stands for itself; if you mean `∖`, write that",
        })
    }
}
