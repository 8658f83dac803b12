//! The tokens of a document, whatever its language.

use lexgen_runtime::Span;
use lexgen_runtime::buffer::{Change, LiveTokens};
use lsp_types::Diagnostic;

use crate::colour::Colour;
use crate::language::Language;
use crate::text::Text;
use crate::{diagnostics, python, sql};

/// What a document asks of its `LiveTokens`.
pub trait Tokens {
    fn count(&self) -> usize;
    fn coloured(&self, index: usize) -> Option<(Colour, Span)>;
    /// Follows an edit, which has put `len` bytes in place of the span `replaced`.
    fn follow(&mut self, text: &Text, replaced: Span, len: usize) -> Change;
    fn diagnostics(&self, text: &Text) -> Vec<Diagnostic>;
}

/// Lexes a text as Python if the client names that language, and else as SQL.
pub fn lex(language: &str, text: &str) -> Box<dyn Tokens> {
    match language {
        "python" => Box::new(LiveTokens::new(python::Token::lexer(text))),
        _ => Box::new(LiveTokens::new(sql::Token::lexer(text))),
    }
}

impl<T: Language> Tokens for LiveTokens<T> {
    fn count(&self) -> usize {
        self.len()
    }

    fn coloured(&self, index: usize) -> Option<(Colour, Span)> {
        self.get(index).map(|(token, span)| (token.map_or(Colour::Invalid, T::colour), span))
    }

    fn follow(&mut self, text: &Text, replaced: Span, len: usize) -> Change {
        self.relex(T::lexer(text.as_str()), replaced, len)
    }

    fn diagnostics(&self, text: &Text) -> Vec<Diagnostic> {
        diagnostics::list(text, self)
    }
}
