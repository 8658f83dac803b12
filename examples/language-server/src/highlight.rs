//! Tokens as the protocol wants them: cut at line ends, and each placed relative to the one before.
//!
//! A *stretch* is a token with the skipped text before it, and the last is what follows all tokens.
//! A token is *visible* if it has text besides line ends, as Python's `Newline` and `Dedent` do not.

use std::ops::Range;

use lexgen_runtime::Span;
use lsp_types::SemanticToken;

use crate::colour::Colour;
use crate::text::Text;
use crate::tokens::Tokens;

/// The least range around `stretches` that follows a visible token and ends with one, unless it
/// reaches an end of the text. No stretch outside it is placed relative to what has changed within.
pub fn widen(text: &Text, tokens: &dyn Tokens, stretches: Range<usize>) -> Range<usize> {
    let is_invisible =
        |index| tokens.coloured(index).is_some_and(|(_, span)| text.lines(span).next().is_none());
    let Range { mut start, mut end } = stretches;
    while start > 0 && is_invisible(start - 1) {
        start -= 1;
    }
    while is_invisible(end - 1) {
        end += 1;
    }
    start..end
}

/// The semantic tokens of some stretches, and how many each has. A visible token, or none, precedes them.
pub fn encode(
    text: &Text,
    tokens: &dyn Tokens,
    stretches: Range<usize>,
) -> (Vec<SemanticToken>, Vec<u32>) {
    let before = stretches.start.checked_sub(1).and_then(|index| tokens.coloured(index));
    let before = before.map_or(0..0, |(_, span)| span);
    let last = text.lines(before.clone()).last().map_or(0, |line| line.start);
    let mut encoder = Encoder { text, last, data: Vec::new() };
    let (mut sizes, mut at) = (Vec::new(), before.end);
    for index in stretches {
        let count = encoder.data.len();
        match tokens.coloured(index) {
            Some((colour, span)) => {
                encoder.add_comments(at..span.start);
                at = span.end;
                text.lines(span).for_each(|line| encoder.add(colour, line));
            }
            None => encoder.add_comments(at..text.as_str().len()),
        }
        sizes.push((encoder.data.len() - count) as u32);
    }
    (encoder.data, sizes)
}

struct Encoder<'t> {
    text: &'t Text,
    /// Where the last semantic token starts.
    last: usize,
    data: Vec<SemanticToken>,
}

impl Encoder<'_> {
    fn add(&mut self, colour: Colour, span: Span) {
        let distance = self.text.distance(self.last..span.start);
        self.last = span.start;
        self.data.push(SemanticToken {
            delta_line: distance.line,
            delta_start: distance.character,
            length: self.text.distance(span).character,
            token_type: colour as u32,
            token_modifiers_bitset: 0,
        });
    }

    /// Whatever the lexer has skipped is shown as a comment, but for blanks and a byte-order mark.
    fn add_comments(&mut self, skipped: Span) {
        let is_blank = |c: char| c.is_ascii_whitespace() || c == '\u{FEFF}';
        for line in self.text.lines(skipped) {
            let rest = self.text.as_str()[line.clone()].trim_start_matches(is_blank);
            let (start, len) = (line.end - rest.len(), rest.trim_end_matches(is_blank).len());
            if len > 0 {
                self.add(Colour::Comment, start..start + len);
            }
        }
    }
}
