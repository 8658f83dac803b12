//! Tokens as the protocol wants them: cut at line ends, and each placed relative to the one before.
//!
//! A *stretch* is a token with the skipped text before it, and the last is what follows all tokens.
//! Every token gets a colour, so a stretch is encoded alike while it and the token before it stay.

use std::ops::Range;

use lexgen_runtime::Span;
use lexgen_runtime::buffer::LiveTokens;
use lsp_types::{SemanticToken, SemanticTokensLegend};

use crate::sql::Token;
use crate::text::Text;

/// In the order of the legend.
#[derive(Clone, Copy)]
enum Colour {
    Keyword,
    Variable,
    Parameter,
    Number,
    String,
    Operator,
    Comment,
    Invalid,
}

pub fn legend() -> SemanticTokensLegend {
    let names =
        ["keyword", "variable", "parameter", "number", "string", "operator", "comment", "invalid"];
    SemanticTokensLegend { token_types: names.map(Into::into).into(), token_modifiers: Vec::new() }
}

fn colour(token: Result<Token, ()>) -> Colour {
    match token {
        Ok(Token::Keyword) => Colour::Keyword,
        Ok(Token::Identifier | Token::QuotedIdentifier) => Colour::Variable,
        Ok(Token::Parameter) => Colour::Parameter,
        Ok(Token::Integer | Token::Real) => Colour::Number,
        Ok(Token::String | Token::Blob) => Colour::String,
        Ok(_) => Colour::Operator,
        Err(()) => Colour::Invalid,
    }
}

/// The semantic tokens of some stretches, and how many each has.
pub fn encode(
    text: &Text,
    tokens: &LiveTokens<Token>,
    stretches: Range<usize>,
) -> (Vec<SemanticToken>, Vec<u32>) {
    let before = stretches.start.checked_sub(1).and_then(|index| tokens.get(index));
    let before = before.map_or(0..0, |(_, span)| span);
    let last = text.lines(before.clone()).last().map_or(0, |line| line.start);
    let mut encoder = Encoder { text, last, data: Vec::new() };
    let (mut sizes, mut at) = (Vec::new(), before.end);
    for index in stretches {
        let count = encoder.data.len();
        match tokens.get(index) {
            Some((token, span)) => {
                encoder.add_comments(at..span.start);
                at = span.end;
                text.lines(span).for_each(|line| encoder.add(colour(token), line));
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

    /// Whatever the lexer has skipped is a comment, but for blanks and a byte-order mark.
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
