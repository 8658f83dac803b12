//! Patterns as they are written.

use std::sync::Arc;

use crate::hash::QuickMap;

/// How letters match.
///
/// See [`Pattern`] for an example.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Case {
    /// As written.
    #[default]
    Exact,
    /// In any case, by Unicode's simple folding, as under `(?i)`.
    Ignored,
    /// ASCII letters in either case, and the others as written.
    AsciiIgnored,
}

/// The text of a pattern, with the flags that it starts under.
///
/// ```
/// use lexgen_automata::{Case, Parser, Pattern, Unit};
///
/// let mut pattern = Pattern::from("a");
/// pattern.case = Case::AsciiIgnored;
/// let mut parser = Parser::new(Unit::Char);
/// assert_eq!(parser.parse(pattern)?, parser.parse("[Aa]".into())?);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Pattern<'p> {
    /// The regex crate's syntax, with `(?&name)`, `(?=re)` and `(?!re)`.
    pub text: &'p str,
    /// How letters match, here and in the subpatterns that the text uses.
    pub case: Case,
    /// Whether the `u` flag starts on.
    pub unicode: bool,
}

impl<'p> From<&'p str> for Pattern<'p> {
    fn from(text: &'p str) -> Self {
        Self { text, case: Case::Exact, unicode: true }
    }
}

/// The text of each subpattern by its name, and whether it starts with the `u` flag on.
pub(super) type Definitions = QuickMap<String, (Arc<str>, bool)>;
