//! The rules of a lexer, with what decides between them.

use lexgen_frontend::RuleDefinition;

use super::page::Page;
use crate::commands::scan::Rules;
use crate::enums::{Enum, rule};
use crate::error::Result;
use crate::print::{Detail, counted};

pub(super) struct Listing {
    title: &'static str,
    /// Each rule's token, pattern, priority and any modes.
    rows: Vec<Vec<String>>,
    has_modes: bool,
}

impl Listing {
    pub(super) fn of_rules(rules: &Rules) -> Self {
        let rows =
            rules.all().map(|(name, written, rule)| vec![name, written, rule.priority.to_string()]);
        Self { title: "The lexer", rows: rows.collect(), has_modes: false }
    }

    pub(super) fn of_enum(lexer: &Enum) -> Self {
        let row = |origin: &RuleDefinition, priority: String| {
            let modes: Vec<&str> =
                origin.modes.iter().filter_map(|&it| lexer.mode_name(it)).collect();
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
        Self { title: "The enum", rows, has_modes: !lexer.modes.is_empty() }
    }

    pub(super) fn show(&self, page: &mut Page) -> Result<()> {
        page.printer.heading(format_args!(
            "{}: {}",
            self.title,
            counted(self.rows.len(), "rule")
        ))?;
        let header = ["token", "rule", "priority", if self.has_modes { "modes" } else { "" }];
        let header = std::iter::once(header.map(String::from).to_vec());
        page.printer.table(Detail::Everything, header.chain(self.rows.iter().cloned()))
    }
}
