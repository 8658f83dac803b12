//! Warns of definitions that compile, and then give other tokens than they seem to.
//!
//! Each check looks for the sign of a mistake, and not for its mere possibility, so that right
//! definitions stay silent.

mod closer;
mod dead_other;
mod lost_opener;
mod misread_field;

use lexgen_automata::Automata;

use crate::errors::Errors;
use crate::rules::Rules;
use crate::warning::Warning;

/// The warnings about `rules`. What cannot be meant at all goes to `errors`.
pub(crate) fn find<'d>(
    rules: &Rules<'d>,
    automata: &Automata,
    errors: &mut Errors,
) -> Vec<Warning<'d>> {
    let mut warnings = dead_other::find(rules, &automata.minimal);
    for rule in rules.ids() {
        let Some(after_match) = rules.after_match(rules.action(rule)) else { continue };
        let origin = rules.origin(rule);
        warnings.extend(misread_field::find(origin, after_match, rules.definition.limits()));
        if let Some(patterns) = &after_match.patterns {
            let delimiters = patterns.delimiters(&rules.list[rule.index()], &after_match.groups);
            let may_be_empty = after_match.until.as_ref().is_some_and(|until| until.may_be_empty);
            let limits = rules.definition.limits();
            warnings.extend(closer::find(origin, &delimiters, may_be_empty, limits, errors));
            warnings.extend(lost_opener::find(rules, rule, &delimiters, automata.subsets.dfa()));
        }
    }
    warnings
}
