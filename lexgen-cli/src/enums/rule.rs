//! How the output spells a rule.

use lexgen_frontend::RuleDefinition;

use crate::print::{excerpt, printable, quoted};

/// Its literal or pattern, cut short, and its line.
pub(crate) fn written(rule: &RuleDefinition) -> String {
    let text = &rule.written.text;
    let spelled = match rule.is_token() {
        true => quoted(&text.bytes),
        false => format!("/{}/", printable(&text.pattern())),
    };
    format!("line {}: {}", text.span.start().line, excerpt(spelled))
}
