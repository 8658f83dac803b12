//! Messages for lexical errors. A buffer says where they are, and a lexer put there says why.

use lexgen_runtime::buffer::LiveTokens;
use lsp_types::{Diagnostic, DiagnosticSeverity};

use crate::sql::Token;
use crate::text::Text;

/// Nobody reads more, and each costs a search for its repair.
const MOST: usize = 100;

pub fn list(text: &Text, tokens: &LiveTokens<Token>) -> Vec<Diagnostic> {
    // SQL has no modes and looks at nothing behind a token, so one state serves for all.
    let mut sample = Token::lexer("; ");
    sample.next();
    let between_tokens = sample.save_state();

    let mut lexer = Token::lexer(text.as_str());
    let errors = tokens.iter().filter(|(token, _)| token.is_err()).take(MOST);
    errors
        .filter_map(|(_, span)| {
            lexer.resume(span.start, &between_tokens);
            lexer.next();
            let error = lexer.diagnose()?;
            let help = error.repair().map(|repair| format!("; help: {repair}"));
            Some(Diagnostic {
                range: text.range(span),
                severity: Some(DiagnosticSeverity::ERROR),
                message: format!("{}{}", error.kind(), help.unwrap_or_default()),
                ..Default::default()
            })
        })
        .collect()
}
