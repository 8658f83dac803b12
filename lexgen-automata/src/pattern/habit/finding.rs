//! What is found, and how it reads.

use std::fmt;
use std::ops::Range;

use crate::pattern::error::point_at;

/// What a pattern is for, as far as its [habits](crate::Parser::habits) depend on that.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Role {
    /// The whole pattern of a rule: the lexeme ends where it does.
    Rule,
    /// Any other, such as a subpattern, an `and` or a `not`.
    Part,
}

/// A piece of a pattern that means something else here than where it was learnt. It displays as
/// its cause and remedy, then the pattern with carets under the place.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Habit {
    /// Which habit it is.
    pub kind: HabitKind,
    /// The text of the pattern.
    pub pattern: String,
    /// Where in it, in bytes.
    pub span: Range<usize>,
    /// What was probably meant, to put in place of `span`, where that can be told.
    pub replacement: Option<String>,
}

/// The cause of a [`Habit`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum HabitKind {
    /// A lazy repeat that nothing has to follow, as in `//.*?`.
    LazyAtEnd,
    /// `a++`, `a*+`, `a?+` or `a{1,3}+`.
    Possessive,
    /// `[:alpha:]` or `[_:alpha:]`, with one pair of brackets too few.
    BarePosixClass,
    /// `[[:letter:]]`, `[[=e=]]` or `[[.a.]]`.
    UnknownPosixClass,
    /// `\<` or `\>` where the sign was meant, as in `\<=`.
    EscapedAngle,
    /// `&&`, `--` or `~~` in a class, where the sign was meant, as in `[!&&|]`.
    ClassOperator,
}

/// A [`Habit`] without its pattern.
pub(super) type Finding = (HabitKind, Range<usize>, Option<String>);

impl Habit {
    /// What to do about it, in words.
    pub fn remedy(&self) -> String {
        let meant = self.replacement.as_deref();
        match (self.kind, meant) {
            (HabitKind::LazyAtEnd, Some(meant)) => {
                format!("write `{meant}` to take all it can, or add what ends the lexeme")
            }
            (HabitKind::LazyAtEnd, None) => {
                "make the subpattern's last repeat greedy, or add what ends the lexeme".into()
            }
            (HabitKind::Possessive, Some(meant)) => {
                format!("write `{meant}` alone, or put the inner repeat in a group")
            }
            (_, Some(meant)) => format!("write `{meant}`"),
            (_, None) => {
                r"use a name such as `[:alpha:]`, a property such as `\p{L}`, or a list".into()
            }
        }
    }
}

impl fmt::Display for HabitKind {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str(match self {
            Self::LazyAtEnd => "a lazy repeat that ends a rule always takes as little as it may",
            Self::Possessive => "there are no possessive repeats, so this repeats a repeat",
            Self::BarePosixClass => {
                "a POSIX class needs brackets of its own inside a class, so this lists the letters of its name"
            }
            Self::UnknownPosixClass => {
                "there is no such POSIX class, so this lists the characters between its brackets"
            }
            Self::EscapedAngle => r"`\<` and `\>` are the edges of a word, and match no sign",
            Self::ClassOperator => "in a class, `&&`, `--` and `~~` combine sets, and match no sign",
        })
    }
}

impl fmt::Display for Habit {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        write!(out, "{}; {}", self.kind, self.remedy())?;
        point_at(&self.pattern, &self.span, out)
    }
}
