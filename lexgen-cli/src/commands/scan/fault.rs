//! What is said of a lexeme that is an error.

use lexgen_runtime::{Diagnostic, DiagnosticKind};

use crate::print::{excerpt, printable, quoted};

/// Its strings are safe to print.
pub(crate) struct Fault {
    /// What is wrong, in a few words that the lexeme can follow.
    pub(super) summary: String,
    /// The runtime's diagnostic, as a program would print it.
    pub(super) diagnostic: String,
    /// The runtime's repair, if it found one.
    pub(super) repair: Option<String>,
}

impl Fault {
    pub(super) fn new(diagnostic: &Diagnostic) -> Self {
        let summary = match diagnostic.kind() {
            DiagnosticKind::Unfinished(_) => "unfinished token".into(),
            DiagnosticKind::UnexpectedCharacter(_) => "no rule matches".into(),
            DiagnosticKind::ModeOverflow => "the stack of modes is full at".into(),
            DiagnosticKind::ModeUnderflow => "there is no mode to leave at".into(),
            DiagnosticKind::UnclosedMode { mode } => {
                let place = diagnostic.opened_location().unwrap_or(diagnostic.location());
                format!("the text ends in mode {mode}, with the push at {place} still open")
            }
            DiagnosticKind::Invalid { message } => printable(message) + ":",
            kind => printable(&kind.to_string()),
        };
        Self {
            summary,
            // The runtime escapes the text, but not the names of rules or an `invalid`'s message.
            diagnostic: printable(&diagnostic.to_string()),
            repair: diagnostic.repair().map(|repair| repair.to_string()),
        }
    }

    /// The lines for standard error, where the lexeme `text` was read in `mode`.
    pub(super) fn report(&self, text: &[u8], mode: Option<&str>) -> String {
        let mut lines = self.summary.clone();
        if !text.is_empty() {
            lines.extend([" ", &excerpt(quoted(text))]);
            lines.extend(mode.map(|mode| format!(" in mode {mode}")));
        }
        lines.extend(["\n    diagnostic: ", &self.diagnostic]);
        lines.extend(self.repair.iter().flat_map(|repair| ["\n    repair: ", repair]));
        lines
    }
}
