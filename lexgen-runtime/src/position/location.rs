//! A place in a text, as people count.

use core::fmt;

/// A line and a column, both from 1. It displays as `line:column`.
///
/// ```
/// # use lexgen_runtime::Lexer;
/// use lexgen_runtime::Location;
///
/// #[derive(Lexer)]
/// #[lexer(skip r"\s+")]
/// enum Token {
///     #[regex("[a-z]+")]
///     Word,
/// }
///
/// let mut lex = Token::lexer("one\n  two");
/// lex.nth(1);
/// assert_eq!(lex.location(), Location { line: 2, column: 3 });
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Location {
    /// The line. LF, CRLF and CR each end one.
    pub line: usize,
    /// The column: in characters, or in bytes under `#[lexer(utf8 = false)]`.
    pub column: usize,
}

impl fmt::Display for Location {
    #[inline]
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        write!(out, "{}:{}", self.line, self.column)
    }
}

impl Location {
    pub(crate) const FIRST: Self = Self { line: 1, column: 1 };
}
