//! The rules of an enum, with what decides between them.

use lexgen_frontend::RuleDefinition;

use super::page::Page;
use crate::enums::{Enum, rule};
use crate::error::Result;
use crate::print::{Detail, counted};

pub(super) fn show(page: &mut Page, lexer: &Enum) -> Result<()> {
    let row = |origin: &RuleDefinition, priority: String| {
        let modes: Vec<&str> = origin.modes.iter().filter_map(|&it| lexer.mode_name(it)).collect();
        vec![lexer.rule_name(origin), rule::written(origin), priority, modes.join(", ")]
    };
    let rules = &lexer.compiled.rules;
    let shown = rules.ids().filter(|&id| lexer.is_chosen(rules.origin(id)));
    let mut rows = Vec::from_iter(
        shown.map(|id| row(rules.origin(id), rules.list[id.index()].priority.to_string())),
    );
    // `other` and `end` are in no automaton.
    let outside = lexer.definition().rules.iter().filter(|it| !it.written.kind.has_pattern());
    rows.extend(outside.filter(|it| lexer.is_chosen(it)).map(|it| row(it, "-".into())));

    page.printer.heading(format_args!("The enum: {}", counted(rows.len(), "rule")))?;
    let header = ["token", "rule", "priority", if lexer.modes.is_empty() { "" } else { "modes" }];
    rows.insert(0, header.map(String::from).to_vec());
    page.printer.table(Detail::Everything, rows)
}
