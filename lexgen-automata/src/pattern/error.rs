//! What can be wrong with a pattern.

use std::fmt;
use std::ops::Range;

use regex_syntax::ast;

/// The deepest nesting of a pattern, subpatterns included. It bounds every recursion on the tree.
pub(super) const MAX_DEPTH: usize = 250;
/// The most nodes that one parser makes.
pub(super) const MAX_NODES: usize = 1_000_000;

/// A [`PatternError`] without its pattern.
pub(super) type Mistake = (PatternErrorKind, Range<usize>);

/// The bytes of a pattern that `span` covers.
pub(super) fn range(span: &ast::Span) -> Range<usize> {
    span.start.offset..span.end.offset
}

/// A mistake in a pattern. It displays as its cause, then the pattern with a caret under the place.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct PatternError {
    /// What is wrong.
    pub kind: PatternErrorKind,
    /// The text of the pattern.
    pub pattern: String,
    /// Where in it, in bytes.
    pub span: Range<usize>,
}

/// The cause of a [`PatternError`].
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum PatternErrorKind {
    /// The regex crate's syntax is broken, as the message says.
    Syntax(String),
    /// `\1` or the like.
    BackReference,
    /// `(?<=c)` or `(?<!c)`, where `c` is not just one character.
    LookBehind,
    /// A lookahead that does not end the pattern.
    MisplacedLookahead,
    /// Bytes from 0x80 up, in a pattern over characters.
    InvalidUtf8,
    /// `(?&name)` with a name that is not defined.
    UnknownSubpattern(String),
    /// `(?&name)` between square brackets.
    SubpatternInClass,
    /// `\k<name>` between square brackets.
    ReferenceInClass,
    /// The names of subpatterns that each use the next, ending where they began.
    SubpatternCycle(Vec<String>),
    /// `(?&name)`, where the definition has a mistake of its own.
    BrokenSubpattern(String),
    /// Groups and subpatterns nest too deep.
    TooDeep,
    /// Subpatterns multiply into too large a tree.
    TooLarge,
}

impl fmt::Display for PatternErrorKind {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Syntax(message) => out.write_str(message),
            Self::BackReference => out.write_str(
                "a back-reference is not regular, so no automaton can match it; in a lexer, match the \
                 opener with a named group, and give the closer as `until = r\"\\k<name>\"`",
            ),
            Self::LookBehind => out.write_str(
                "a look-behind must match exactly one character, or over bytes one byte, as `(?-u:\\w)` does; to \
                 depend on more, name the previous token with `after = ..`, or use a mode",
            ),
            Self::MisplacedLookahead => out.write_str(
                "a lookahead must end the pattern or one of its alternatives, outside repeats and other \
                 lookaheads; move it to the end, or restrict the lexeme with `and` or `not`; for text up to \
                 a delimiter, use `until = \"..\"` or `#[lexer(other)]`",
            ),
            Self::InvalidUtf8 => out.write_str("this can match invalid UTF-8"),
            Self::UnknownSubpattern(name) => write!(out, "there is no subpattern `{name}`"),
            Self::SubpatternInClass => out.write_str(
                "a subpattern cannot stand inside a class; write an alternation such as `(?:(?&name)|[abc])`",
            ),
            Self::ReferenceInClass => out.write_str(
                r"a reference stands for a text, so it cannot stand inside a class; write an alternation such as `(?:\k<name>|[abc])`",
            ),
            Self::SubpatternCycle(names) => write!(
                out,
                "subpatterns form a cycle: {}; use a repeat, or for nesting a mode or `until` with `nested`",
                names.join(" -> ")
            ),
            Self::BrokenSubpattern(name) => write!(out, "the subpattern `{name}` has a mistake"),
            Self::TooDeep => write!(out, "the pattern nests deeper than the limit of {}", MAX_DEPTH),
            Self::TooLarge => {
                write!(out, "with subpatterns written out, the patterns pass the limit of {} nodes", MAX_NODES)
            }
        }
    }
}

impl fmt::Display for PatternError {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        write!(out, "{}", self.kind)?;
        point_at(&self.pattern, &self.span, out)
    }
}

/// Writes a blank line, then the line of `pattern` that holds `span`, with carets under that.
pub(super) fn point_at(
    pattern: &str,
    span: &Range<usize>,
    out: &mut fmt::Formatter,
) -> fmt::Result {
    /// How many characters of a long line show on each side of the place.
    const REACH: usize = 60;

    let (before, rest) = pattern.split_at_checked(span.start).unwrap_or((pattern, ""));
    let before: Vec<char> = before.chars().rev().take_while(|&c| c != '\n').take(REACH).collect();
    let rest = rest.char_indices().take_while(|&(_, c)| c != '\n').take(REACH);
    let (mut line, mut indent, mut carets) = (String::new(), 0, 0);
    for &c in before.iter().rev() {
        indent += show(c, &mut line);
    }
    for (offset, c) in rest {
        let columns = show(c, &mut line);
        carets += if offset < span.len() { columns } else { 0 };
    }
    write!(out, "\n\n    {line}\n    {:indent$}{}", "", "^".repeat(carets.max(1)))
}

/// Appends `c` in a form that a terminal only prints, and returns the columns that it takes.
fn show(c: char, line: &mut String) -> usize {
    if !matches!(c, '\\' | '"' | '\'') && c.escape_debug().len() > 1 {
        line.extend(c.escape_debug());
        return c.escape_debug().len();
    }
    line.push(c);
    let wide = matches!(u32::from(c), 0x2E80..=0xA4CF | 0xAC00..=0xD7A3 | 0xFF01..=0xFF60 | 0x1_F300..=0x1_FAFF);
    1 + usize::from(wide)
}

impl std::error::Error for PatternError {}
