//! `until = ".."`: plans the search for a rule's closer.

use lexgen_automata::Rule;
use lexgen_automata::groups::{Delimiter, Delimiters, Groups, Nested, Part, Until, UntilError};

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
    let written = &origin.written;
    let nested_text = written.nested.as_ref().and_then(Option::as_ref);
    let mut read = |text: Option<&Text>, what| match text {
        Some(text) => reader.delimiter(origin, text, what).map(Some),
        None => Some(None),
    };
    let (closer, nested) = (read(Some(text), "closer"), read(nested_text, "`nested`"));
    let escape = read(written.escape.as_ref(), "`escape`")?;
    let (closer, nested) = (closer??, nested?);
    let delimiters = Delimiters {
        nested: (written.nested.as_ref())
            .map(|_| nested.as_ref().map_or(Nested::Own, Nested::Pattern)),
        escape: escape.as_ref(),
        ..Delimiters::new(rule, groups, &closer)
    };
    let (delimiter, error) = match Until::new(&delimiters, reader.definition.limits()) {
        Ok(until) => return Some(until),
        Err(refusal) => refusal,
    };
    let (option, place) = match delimiter {
        Delimiter::Closer => ("until", text),
        Delimiter::Nested => ("nested", nested_text.unwrap_or(&written.text)),
        Delimiter::Escape => ("escape", written.escape.as_ref().unwrap_or(text)),
    };
    let known: Vec<&str> = groups.list().iter().map(|it| it.name.as_str()).collect();
    let advice = match &error {
        UntilError::UnknownGroup(name) if known.is_empty() => {
            format!("; write the opener as a pattern, and mark its text with `(?<{name}>..)`")
        }
        UntilError::UnknownGroup(name) => format!("; {}", suggestion(name, &known)),
        UntilError::Empty(_) if delimiter == Delimiter::Closer => {
            r", or say where it stands with an assertion or a lookahead, as in `\z`".to_owned()
        }
        _ => String::new(),
    };
    reader
        .errors
        .at(place.span, format!("in the `{option}` of {}: {error}{advice}", origin.name()));
    None
}

/// How many states the automata of a closer have.
pub(super) fn states(until: &Until) -> usize {
    let states =
        |part: &Part| if let Part::Automaton { dfa, .. } = part { dfa.state_count() } else { 0 };
    until.parts().map(states).sum()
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
