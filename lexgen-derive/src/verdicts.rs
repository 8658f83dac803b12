//! Tells the user what the contest between the rules showed: ties, and rules that never win.

use lexgen_automata::Contest;
use proc_macro2::TokenStream;

use crate::attr::allows;
use crate::errors::{Errors, list, warning};
use crate::rules::Rules;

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
            .get(tie.mode.index())
            .map(|mode| format!(" in mode `{mode}`"))
            .unwrap_or_default();
        let priority = rules.list[tie.loser.index()].priority;
        let settle = match priority.checked_add(1) {
            Some(higher) => format!("add `priority = {higher}` to the one that should win"),
            None => format!("add `priority = {}` to the one that should lose", priority - 1),
        };
        let remove = if first.is_token() { "remove one, or " } else { "" };
        let message = format!(
            "{both} both match {}{mode} with priority {priority}; {remove}{settle}",
            quoted(&tie.lexeme)
        );
        errors.at(second.written.text.span, message);
    }
}

pub(crate) fn warn_of_shadows(rules: &Rules, contest: &Contest) -> TokenStream {
    let mut warnings = TokenStream::new();
    for (rule, winners) in rules.ids().filter_map(|rule| Some((rule, contest.shadowed_by(rule)?))) {
        let origin = rules.origin(rule);
        let mut names: Vec<String> =
            winners.iter().map(|&winner| rules.origin(winner).name()).collect();
        // The rules of one variant are neighbours.
        names.dedup();
        let message = match winners.iter().map(|winner| rules.list[winner.index()].priority).max() {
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
        // So `#[allow(deprecated)]` on the enum or the variant silences the warning.
        let allows = [allows(&rules.definition.input.attrs), origin.allows()];
        warnings.extend(warning(origin.written.text.span, &message, &allows.into_iter().collect()));
    }
    warnings
}

/// A lexeme as a Rust literal, cut short if it is long.
pub(crate) fn quoted(lexeme: &[u8]) -> String {
    const MOST: usize = 60;
    match str::from_utf8(lexeme) {
        Ok(text) if text.chars().nth(MOST).is_none() => format!("{text:?}"),
        Ok(text) => format!("{:?}...", text.chars().take(MOST).collect::<String>()),
        Err(_) if lexeme.len() <= MOST => format!("b\"{}\"", lexeme.escape_ascii()),
        Err(_) => format!("b\"{}\"...", lexeme[..MOST].escape_ascii()),
    }
}
