//! The source line of an error, with carets under the lexeme.

use std::fmt;
use std::io::Read;

use lexgen_runtime::{Location, Span, Stream, Streamable};
use unicode_width::UnicodeWidthStr;

use crate::escape::Escaped;
use crate::listing;

/// The most characters shown before the lexeme's start, and from there on. Nothing beyond them is
/// looked at, so errors on a very long line cost no more than others.
const REACH: usize = 56;
const LINE_ENDS: [char; 2] = ['\n', '\r'];

/// The parts of the line, as they are printed.
pub(crate) struct Excerpt {
    line: usize,
    before: String,
    lexeme: String,
    after: String,
}

impl Excerpt {
    pub(crate) fn new<T: Streamable<Source = str>>(stream: &mut Stream<T, impl Read>) -> Self {
        Self::around(stream.location(), stream.behind(), stream.slice(), following(stream))
    }

    /// The line whose first token is next, with carets under its indentation, and where that starts.
    pub(crate) fn indentation<T: Streamable<Source = str>>(
        stream: &mut Stream<T, impl Read>,
    ) -> (Location, Self) {
        let (location, blanks) = listing::indentation(stream.location(), stream.behind());
        (location, Self::around(location, "", blanks, following(stream)))
    }

    /// The line of an earlier lexeme, if that is among the few bytes that the stream keeps.
    pub(crate) fn earlier<T: Streamable<Source = str>>(
        stream: &Stream<T, impl Read>,
        span: Span,
        location: Location,
    ) -> Option<Self> {
        let kept = stream.behind();
        let (behind, rest) =
            kept.split_at(kept.len().checked_sub(stream.span().start - span.start)?);
        let (lexeme, after) = rest.split_at(span.len());
        Some(Self::around(location, behind, lexeme, after.chars()))
    }

    fn around(
        location: Location,
        behind: &str,
        lexeme: &str,
        after: impl Iterator<Item = char>,
    ) -> Self {
        let shown = (location.column - 1).min(REACH);
        let before: Vec<char> = behind.chars().rev().take(shown).collect();
        let cut = if location.column - 1 > before.len() { "..." } else { "" };
        let before: String = cut.chars().chain(before.into_iter().rev()).collect();

        let rest = lexeme.chars().chain(after);
        let text: String = rest.take(REACH + 1).take_while(|c| !LINE_ENDS.contains(c)).collect();
        let end = text.char_indices().nth(REACH).map_or(text.len(), |(at, _)| at);
        let (lexeme, after) = text[..end].split_at(lexeme.len().min(end));
        let cut = if end < text.len() { "..." } else { "" };
        Self {
            line: location.line,
            before: printable(&before),
            lexeme: printable(lexeme),
            after: printable(after) + cut,
        }
    }
}

/// The characters after the lexeme, read one by one: a terminal has only this line to give.
fn following<T: Streamable<Source = str>>(
    stream: &Stream<T, impl Read>,
) -> impl Iterator<Item = char> {
    let mut len = 0;
    std::iter::from_fn(move || {
        let next = stream.ahead(len + 1)[len..].chars().next()?;
        len += next.len_utf8();
        Some(next)
    })
}

fn printable(text: &str) -> String {
    Escaped(&text.replace('\t', "    ")).to_string()
}

impl fmt::Display for Excerpt {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let Self { line, before, lexeme, after } = self;
        let (margin, indent) = (line.to_string().len(), before.width());
        writeln!(out, " {line} | {before}{lexeme}{after}")?;
        write!(out, " {:margin$} | {:indent$}{}", "", "", "^".repeat(lexeme.width().max(1)))
    }
}
