//! Patterns as courses print them, in which `(a+b)*abb` holds a union.

mod brackets;
mod definitions;
mod guess;
mod ranges;
mod read;
mod reading;
mod resemblance;
mod sets;
mod signs;
mod write;

use self::definitions::Definitions;
pub use self::guess::Guess;
use self::read::Reader;
pub use self::reading::Reading;
pub use self::resemblance::Resemblance;
use crate::{Limits, PatternError, Regex};

/// Reads and writes the notation of courses, with some regular definitions.
///
/// | For | Write |
/// |---|---|
/// | Union | `+`, `/`, `\|` or `∪`; `{a, b}`; `a + … + z` |
/// | Concatenation | nothing, `·` or `.` |
/// | Intersection, difference, complement | `∩`; `∖` or `-`; `¬`, which needs a definition of `Σ` |
/// | A group | `( )`, or `[ ]` around an operator |
/// | Repeats | `*` or `∗`; `^+` or `⁺`; `?`; `^3` or `³`; `{2,4}` |
/// | The empty string | `ε`, `λ` or `∧` |
/// | The empty set | `∅` or `φ` |
/// | A definition | its name |
/// | A sign itself, a class | `\+`, `[a-z]` |
///
/// ```
/// use lexgen_automata::analysis::Textbook;
///
/// let mut textbook = Textbook::default();
/// textbook.define("bit", "0 ∪ 1");
/// assert_eq!(Textbook::spell(&textbook.parse("1 · bit^+ / λ")?), "1(0+1)⁺+ε");
/// # Ok::<(), lexgen_automata::PatternError>(())
/// ```
#[derive(Clone, Debug, Default)]
pub struct Textbook {
    definitions: Definitions,
}

impl Textbook {
    /// Makes `name` stand for `pattern`. Definitions may use each other in any order, and of two
    /// names that begin at one place the longer is read.
    pub fn define(&mut self, name: &str, pattern: &str) {
        self.definitions.0.insert(name.into(), pattern.into());
    }

    /// Parses a pattern. It is [`read`](Self::read) with the default limits, for the tree alone.
    ///
    /// # Errors
    ///
    /// At the first mistake in it.
    pub fn parse(&self, pattern: &str) -> Result<Regex, PatternError> {
        self.read(pattern, Limits::default()).map(|reading| reading.regex)
    }

    /// Parses a pattern, and tells where it had to guess. `limits` bounds each set operation.
    ///
    /// # Errors
    ///
    /// At the first mistake in it, or at a set operation that is too large.
    pub fn read(&self, pattern: &str, limits: Limits) -> Result<Reading, PatternError> {
        let parsed = Reader::new(&self.definitions, limits).read(pattern);
        parsed.map_err(|(kind, span)| PatternError { kind, pattern: pattern.into(), span })
    }

    /// `regex`, over characters, in this notation. It reads back without definitions as the same
    /// language, unless it has assertions, lookahead or lazy repeats, which the notation lacks.
    pub fn spell(regex: &Regex) -> String {
        write::spell(regex)
    }
}
