//! The rules of an enum, with what decides between them.

use lexgen_automata::RuleId;

use super::page::Page;
use crate::enums::{Enum, rule};
use crate::error::Result;
use crate::print::{Detail, counted};

pub(super) fn show(page: &mut Page, lexer: &Enum) -> Result<()> {
    let (rules, shown) = (&lexer.compiled.rules, lexer.chosen_rules());
    page.printer.heading(format_args!("The enum: {}", counted(shown.len(), "rule")))?;
    let row = |id: RuleId| {
        let (origin, priority) = (rules.origin(id), rules.list[id.index()].priority);
        let modes: Vec<&str> = origin.modes.iter().filter_map(|&it| lexer.mode_name(it)).collect();
        let cells = [lexer.rule_name(origin), rule::written(origin), priority.to_string()];
        cells.into_iter().chain((!modes.is_empty()).then(|| modes.join(", "))).collect()
    };
    let header = ["token", "rule", "priority"].into_iter();
    let header = header.chain((!lexer.modes.is_empty()).then_some("modes")).map(String::from);
    let rows = std::iter::once(header.collect()).chain(shown.into_iter().map(row));
    page.printer.table(Detail::Everything, rows)
}
