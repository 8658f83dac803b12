//! `Indent` and `Dedent` tokens for a language like Python.
//!
//! `#[lexer(layout(..))]` does this for Python's own rules. For a language with other rules, start
//! from this iterator around the lexer, which keeps a stack of indentations.

use std::collections::VecDeque;

use lexgen_runtime::{Filter, Lexer, Span};

#[derive(Lexer, Clone, Debug, PartialEq)]
#[lexer(error = Error, extras = OpenBrackets)]
#[lexer(skip r"[ \t]+", skip r"#[^\r\n]*", skip r"\\(?&newline)", subpattern newline = r"\r\n?|\n")]
enum Token<'s> {
    #[regex("def|if|else|while|return|pass")]
    Keyword(&'s str),
    #[regex(r"[_\p{XID_Start}]\p{XID_Continue}*")]
    Name(&'s str),
    #[regex("[0-9]+")]
    Number(&'s str),
    #[regex("[-+*/<>=]=?|!=|[,.:]")]
    Operator(&'s str),
    #[regex(r"[(\[{]", |lex| lex.extras += 1)]
    Open,
    #[regex(r"[)\]}]", |lex| lex.extras = lex.extras.saturating_sub(1))]
    Close,
    /// A line does not end inside brackets.
    #[regex("(?&newline)", |lex| if lex.extras == 0 { Filter::Emit(()) } else { Filter::Skip })]
    Newline,
    Indent,
    Dedent,
}

type OpenBrackets = usize;

#[derive(Clone, Debug, Default, PartialEq)]
enum Error {
    #[default]
    Invalid,
    /// The line's indentation is that of no enclosing block.
    Misaligned,
}

type Item<'s> = (Result<Token<'s>, Error>, Span);

/// The tokens of a text with its layout, and without its blank lines.
struct Layout<'s> {
    lexer: Lexer<'s, Token<'s>>,
    /// The indentation of each open block. As text, so that no tab is taken for some spaces.
    blocks: Vec<&'s str>,
    /// Where the current line starts, until it has had a token.
    line_start: Option<usize>,
    ready: VecDeque<Item<'s>>,
}

impl<'s> Layout<'s> {
    fn new(text: &'s str) -> Self {
        Self { lexer: Token::lexer(text), blocks: vec![], line_start: Some(0), ready: [].into() }
    }

    /// Opens or closes blocks before the first token of the line at `start`.
    fn align(&mut self, start: usize) {
        let line = &self.lexer.source()[start..];
        let indentation = &line[..line.len() - line.trim_start_matches([' ', '\t']).len()];
        let end = start + indentation.len();
        let closed = self.blocks.iter().rev().take_while(|block| !indentation.starts_with(*block));
        let closed = closed.count();
        self.close(closed, end);
        if indentation == self.blocks.last().copied().unwrap_or("") {
            return;
        }
        if closed == 0 {
            self.blocks.push(indentation);
            self.ready.push_back((Ok(Token::Indent), start..end));
        } else {
            self.ready.push_back((Err(Error::Misaligned), start..end));
        }
    }

    fn close(&mut self, count: usize, at: usize) {
        let closed = self.blocks.drain(self.blocks.len() - count..);
        self.ready.extend(closed.map(|_| (Ok(Token::Dedent), at..at)));
    }

    /// Ends the last line and every block.
    fn finish(&mut self) {
        let end = self.lexer.source().len();
        if self.line_start.replace(end).is_none() {
            self.ready.push_back((Ok(Token::Newline), end..end));
        }
        self.close(self.blocks.len(), end);
    }
}

impl<'s> Iterator for Layout<'s> {
    type Item = Item<'s>;

    fn next(&mut self) -> Option<Item<'s>> {
        while self.ready.is_empty() {
            let Some(token) = self.lexer.next() else {
                self.finish();
                break;
            };
            if token == Ok(Token::Newline) {
                let blank = self.line_start.replace(self.lexer.span().end).is_some();
                if blank {
                    continue;
                }
            } else if let Some(start) = self.line_start.take() {
                self.align(start);
            }
            self.ready.push_back((token, self.lexer.span()));
        }
        self.ready.pop_front()
    }
}

const SAMPLE: &str = "\
def gcd(a,
        b):
    while b != 0:
        # Euclid's step
        a, b = b, mod(a, b)

    return a
";

fn main() {
    for (token, span) in Layout::new(SAMPLE) {
        match token {
            Ok(Token::Newline) => println!("Newline"),
            Ok(token) => print!("{token:?} "),
            Err(error) => eprintln!("error: {error:?} at {span:?}"),
        }
    }
    println!();
}

#[cfg(test)]
mod tests {
    use super::*;

    fn outline(text: &str) -> String {
        let words = Layout::new(text).map(|(token, span)| match token {
            Ok(Token::Indent) => "{",
            Ok(Token::Dedent) => "}",
            Ok(Token::Newline) => ";",
            Ok(_) => &text[span],
            Err(_) => "?",
        });
        words.collect::<Vec<_>>().join(" ")
    }

    #[test]
    fn blocks_open_and_close_with_their_indentation() {
        assert_eq!(outline("a\n b\n  c\r\nd\n"), "a ; { b ; { c ; } } d ;");
        assert_eq!(outline("  a"), "{ a ; }");
        assert_eq!(outline(""), "");
    }

    #[test]
    fn blank_lines_comments_brackets_and_backslashes_leave_blocks_alone() {
        assert_eq!(outline("a\n b\n\n# c\n   \n d"), "a ; { b ; d ; }");
        assert_eq!(outline("a(\n  b\n) \\\n c"), "a ( b ) c ;");
    }

    #[test]
    fn indentation_that_matches_no_block_is_an_error() {
        assert_eq!(outline("a\n  b\n c"), "a ; { b ; } ? c ;");
        assert_eq!(outline("a\n\tb\n        c"), "a ; { b ; } ? c ;");
    }

    #[test]
    fn a_keyword_is_no_name() {
        let tokens = Layout::new("if iffy").map(|(token, _)| token.unwrap());
        assert!(tokens.eq([Token::Keyword("if"), Token::Name("iffy"), Token::Newline]));
    }
}
