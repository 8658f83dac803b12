//! Messages for lexical errors. A buffer says where they are, and a lexer put there says why.

use lexgen_runtime::buffer::LiveTokens;
use lsp_types::{Diagnostic, DiagnosticSeverity};

use crate::language::Language;
use crate::text::Text;

/// Nobody reads more, and each costs a search for its repair.
const MOST: usize = 100;

pub fn list<T: Language>(text: &Text, tokens: &LiveTokens<T>) -> Vec<Diagnostic> {
    let mut lexer = T::lexer(text.as_str());
    let errors = tokens.iter().enumerate().filter(|(_, (token, _))| token.is_err()).take(MOST);
    errors
        .filter_map(|(index, (_, span))| {
            tokens.seek(&mut lexer, index);
            lexer.next();
            let error = lexer.diagnose()?;
            let help = error.repair().map(|repair| format!("; help: {repair}"));
            Some(Diagnostic {
                // A bracket that is left open is shown where it was opened.
                range: text.range(error.opened().unwrap_or(span)),
                severity: Some(DiagnosticSeverity::ERROR),
                message: format!("{}{}", error.kind(), help.unwrap_or_default()),
                ..Default::default()
            })
        })
        .collect()
}
