//! Patterns as courses print them, in which `(a+b)*abb` holds a union.

mod definitions;
mod read;
mod resemblance;
mod signs;
mod write;

use self::definitions::Definitions;
use self::read::Reader;
pub use self::resemblance::Resemblance;
use crate::{PatternError, Regex};

/// Reads and writes the notation of courses, with some regular definitions.
///
/// | For | Write |
/// |---|---|
/// | Union | `+`, `/`, `\|` or `∪`; `{a, b}`; `a + … + z` |
/// | Concatenation | nothing, or `·` |
/// | Repeats | `*` or `∗`; `^+` or `⁺`; `?`; `^3` or `³` |
/// | The empty string | `ε` or `λ` |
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

    /// Parses a pattern. Blanks mean nothing.
    ///
    /// # Errors
    ///
    /// At the first mistake in it.
    pub fn parse(&self, pattern: &str) -> Result<Regex, PatternError> {
        let parsed = Reader::new(&self.definitions).pattern(pattern);
        parsed.map_err(|(kind, span)| PatternError { kind, pattern: pattern.into(), span })
    }

    /// `regex`, over characters, in this notation. It reads back without definitions as the same
    /// language, unless it has assertions, lookahead or lazy repeats, which the notation lacks.
    pub fn spell(regex: &Regex) -> String {
        write::spell(regex)
    }
}
