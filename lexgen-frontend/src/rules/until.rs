//! `until = ".."`: plans the search for a rule's closer.

use lexgen_automata::Rule;
use lexgen_automata::groups::{Groups, Part, Until, UntilError};

use super::reader::Reader;
use crate::attr::Text;
use crate::definition::{Definition, RuleDefinition};
use crate::errors::Errors;
use crate::wording::suggestion;

/// The search for the closer `text` of `rule`, which has `groups`, unless it has a mistake.
pub(super) fn plan(
    origin: &RuleDefinition,
    text: &Text,
    rule: &Rule,
    groups: &Groups,
    reader: &mut Reader,
) -> Option<Until> {
    let (closer, nested) = (reader.closer(origin, text)?, origin.written.nested.is_some());
    let error = match Until::new(&closer, rule, groups, nested, reader.definition.limits()) {
        Ok(until) => return Some(until),
        Err(error) => error,
    };
    let known: Vec<&str> = groups.list().iter().map(|it| it.name.as_str()).collect();
    let advice = match &error {
        UntilError::UnknownGroup(name) if known.is_empty() => {
            format!("; write the opener as a pattern, and mark its text with `(?<{name}>..)`")
        }
        UntilError::UnknownGroup(name) => format!("; {}", suggestion(name, &known)),
        _ => String::new(),
    };
    reader.errors.at(text.span, format!("in the `until` of {}: {error}{advice}", origin.name()));
    None
}

/// How many states the automata of a closer have.
pub(super) fn states(until: &Until) -> usize {
    let states =
        |part: &Part| if let Part::Automaton { dfa, .. } = part { dfa.state_count() } else { 0 };
    until.branches.iter().chain(&until.opener).flatten().map(states).sum()
}

/// Reports that the automata of the `until` options together pass the limit on states.
pub(super) fn report_too_large(definition: &Definition, errors: &mut Errors) {
    let (token, limit) = (&definition.input.ident, definition.limits().states());
    let message = format!(
        "the closers of `{token}` together pass the limit of {limit} states\n\
         simplify the patterns after `until`, or raise the limits with `#[lexer(max_states = {})]`",
        limit.saturating_mul(4)
    );
    errors.at(token.span(), message);
}
