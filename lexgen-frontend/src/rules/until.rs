//! `until = ".."`: plans the search for a rule's closer.

use lexgen_automata::Rule;
use lexgen_automata::groups::{
    Closer, Delimiter, Delimiters, Groups, Nested, Part, Until, UntilError,
};

use super::reader::Reader;
use crate::attr::Text;
use crate::definition::{Definition, RuleDefinition};
use crate::errors::Errors;
use crate::wording::suggestion;

/// The parsed `until`, `nested` and `escape` of a rule.
#[derive(Clone)]
pub(crate) struct Patterns {
    closer: Closer,
    nested: Option<Option<Closer>>,
    escape: Option<Closer>,
}

impl Patterns {
    /// Those of `origin`, whose closer is `text`, unless one has a mistake.
    pub(super) fn read(origin: &RuleDefinition, text: &Text, reader: &mut Reader) -> Option<Self> {
        let (written, closer) = (&origin.written, reader.delimiter(origin, text, "closer"));
        let mut read = |text: Option<&Text>, what| match text {
            Some(text) => reader.delimiter(origin, text, what).map(Some),
            None => Some(None),
        };
        let nested = read(written.nested.iter().flatten().next(), "`nested`");
        let (escape, nested) = (read(written.escape.as_ref(), "`escape`")?, nested?);
        Some(Self { closer: closer?, nested: written.nested.as_ref().map(|_| nested), escape })
    }

    /// The delimiters of `rule`, which has `groups`.
    pub(crate) fn delimiters<'d>(&'d self, rule: &'d Rule, groups: &'d Groups) -> Delimiters<'d> {
        Delimiters {
            nested: self.nested.as_ref().map(|it| it.as_ref().map_or(Nested::Own, Nested::Pattern)),
            escape: self.escape.as_ref(),
            ..Delimiters::new(rule, groups, &self.closer)
        }
    }
}

/// The option that gives `delimiter`, and where `origin` spells it.
pub(crate) fn option<'r>(
    origin: &'r RuleDefinition,
    delimiter: Delimiter,
) -> (&'static str, &'r Text) {
    let written = &origin.written;
    let (option, text) = match delimiter {
        Delimiter::Closer => ("until", written.until.as_ref()),
        Delimiter::Nested => ("nested", written.nested.iter().flatten().next()),
        Delimiter::Escape => ("escape", written.escape.as_ref()),
    };
    (option, text.unwrap_or(&written.text))
}

/// The search for the `delimiters` of `origin`, unless they have a mistake.
pub(super) fn plan(
    origin: &RuleDefinition,
    delimiters: &Delimiters,
    reader: &mut Reader,
) -> Option<Until> {
    let (delimiter, error) = match Until::new(delimiters, reader.definition.limits()) {
        Ok(until) => return Some(until),
        Err(refusal) => refusal,
    };
    let ((option, place), groups) = (option(origin, delimiter), delimiters.groups);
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
    let is_in_opener = matches!(error, UntilError::AmbiguousGroup(..));
    let place = if is_in_opener { &origin.written.text } else { place };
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
