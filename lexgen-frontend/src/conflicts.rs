//! Tells the user what the contest between the rules showed: ties, and rules that never win.

use lexgen_automata::Contest;

use crate::errors::Errors;
use crate::rules::Rules;
use crate::warning::{Warning, WarningKind};
use crate::wording::{list, quoted};

pub(crate) fn report_ties(rules: &Rules, contest: &Contest, errors: &mut Errors) {
    // One error for each rule to change, however many others it ties with.
    let mut reported = vec![false; rules.list.len()];
    for tie in contest.overlaps() {
        if !tie.tie || std::mem::replace(&mut reported[tie.loser.index()], true) {
            continue;
        }
        let (first, second) = (rules.origin(tie.winner), rules.origin(tie.loser));
        let (one, other) = (first.name(), second.name());
        let both = if one == other {
            format!("two rules of {one}, which act differently,")
        } else {
            format!("{one} and {other}")
        };
        let mode = rules
            .definition
            .modes()
            .get(rules.definition.mode_of(tie.mode).index())
            .map(|mode| format!(" in mode `{mode}`"))
            .unwrap_or_default();
        let priority = rules.list[tie.loser.index()].priority;
        let remedy = match priority.checked_add(1) {
            _ if rules.list[tie.loser.index()].conditional => {
                "let them follow different tokens, or give the one that should lose a `priority`"
                    .into()
            }
            Some(higher) => format!("add `priority = {higher}` to the one that should win"),
            None => format!("add `priority = {}` to the one that should lose", priority - 1),
        };
        let remove = if first.is_token() { "remove one, or " } else { "" };
        let message = format!(
            "{both} both match {}{mode} with priority {priority}; {remove}{remedy}",
            quoted(&tie.lexeme)
        );
        errors.at(second.written.text.span, message);
    }
}

pub(crate) fn shadowed_rules<'d>(rules: &Rules<'d>, contest: &Contest) -> Vec<Warning<'d>> {
    let mut warnings = Vec::new();
    for (rule, winners) in rules.ids().filter_map(|rule| Some((rule, contest.shadowed_by(rule)?))) {
        let origin = rules.origin(rule);
        let mut names: Vec<String> =
            winners.iter().map(|&winner| rules.origin(winner).name()).collect();
        // The rules of one variant are neighbours.
        names.dedup();
        let is_unbeatable = winners.iter().any(|winner| rules.list[winner.index()].conditional);
        let message = match winners.iter().map(|winner| rules.list[winner.index()].priority).max() {
            Some(_) if is_unbeatable => format!(
                "this rule of {} can never win: all that it matches goes to {}, as a rule with a condition comes first; remove it, or give each of them a `priority`",
                origin.name(),
                list(names, "or"),
            ),
            Some(highest) => format!(
                "this rule of {} can never win: all that it matches goes to {}; remove it, or give it `priority = {}`",
                origin.name(),
                list(names, "or"),
                highest.saturating_add(1),
            ),
            None => format!(
                "this rule of {} can never win: no text matches it; remove it, or mend its pattern",
                origin.name()
            ),
        };
        let (span, variant) = (origin.written.text.span, origin.variant);
        warnings.push(Warning { kind: WarningKind::RuleNeverWins, span, message, variant });
    }
    warnings
}
