//! How the output spells a rule.

use lexgen_automata::Case;
use lexgen_frontend::{RuleAttribute, RuleDefinition, RuleKind, Text};

use crate::print::{excerpt, printable, quoted};

/// Its line, then its literal or pattern and the options that change what it takes, cut short.
pub(crate) fn written(rule: &RuleDefinition) -> String {
    let RuleAttribute { kind, text, case, and, not, until, nested, escape, .. } = &rule.written;
    let mut spelled = match kind {
        RuleKind::Token => quoted(&text.bytes),
        RuleKind::Regex => pattern(text),
        RuleKind::Other => "other".into(),
        RuleKind::End => "end".into(),
    };
    spelled += match case {
        Some(Case::Ignored) => " ignore(case)",
        Some(Case::AsciiIgnored) => " ignore(ascii_case)",
        _ => "",
    };
    spelled.extend(and.iter().map(|text| format!(" and {}", pattern(text))));
    spelled.extend(not.iter().map(|text| format!(" not {}", pattern(text))));
    spelled.extend(until.iter().map(|text| format!(" until {}", pattern(text))));
    spelled.extend(nested.as_ref().map(|_| " nested"));
    spelled.extend(nested.iter().flatten().map(|text| format!(" {}", pattern(text))));
    spelled.extend(escape.iter().map(|text| format!(" escape {}", pattern(text))));
    for (word, variants) in [("after", &rule.written.after), ("not_after", &rule.written.not_after)]
    {
        let names =
            |names: &Vec<_>| Vec::from_iter(names.iter().map(ToString::to_string)).join(" or ");
        spelled.extend(variants.as_ref().map(|it| format!(" {word} {}", names(it))));
    }
    excerpt(format!("line {}: {spelled}", text.span.start().line))
}

fn pattern(text: &Text) -> String {
    format!("/{}/", printable(&text.pattern()))
}
