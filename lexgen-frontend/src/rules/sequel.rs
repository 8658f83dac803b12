//! Plans what is read after a rule has won: the groups of its match, and its closer.

use lexgen_automata::groups::{Groups, Part, Plan, Search, Until, UntilError};
use lexgen_automata::{Alphabet, Condition, Rule};

use super::fields::{self, FieldSource};
use super::reader::Reader;
use crate::actions::ActionId;
use crate::definition::{Definition, RuleDefinition};
use crate::errors::Errors;
use crate::wording::suggestion;

/// The most groups that the runtime finds for one rule.
const MOST_GROUPS: usize = 32;

/// What remains to be read for one action. The runtime has a type of the same name.
pub struct Sequel {
    /// The action, which no other rule has.
    pub action: ActionId,
    /// How to find the groups. Those that the closer refers to come first.
    pub plan: Plan,
    /// How to find the closer, if the rule has one.
    pub until: Option<Until>,
    /// Where each named field of the variant comes from.
    pub fields: Vec<FieldSource>,
}

impl Sequel {
    /// What the search for the groups asks. The lexer's tables answer.
    pub fn conditions(&self) -> &[Condition] {
        if let Search::Pike(pike) = &self.plan.search { &pike.conditions } else { &[] }
    }
}

/// A sequel before the other rules are known.
pub(super) struct Draft<'d> {
    origin: &'d RuleDefinition<'d>,
    action: ActionId,
    groups: Groups,
    until: Option<Until>,
}

impl<'d> Draft<'d> {
    /// The draft for `rule`, unless it has a mistake.
    pub(super) fn new(
        origin: &'d RuleDefinition<'d>,
        rule: &Rule,
        action: ActionId,
        reader: &mut Reader,
    ) -> Option<Self> {
        let groups = reader.groups(origin)?;
        let Some(text) = &origin.written.until else {
            return Some(Self { origin, action, groups, until: None });
        };
        let (closer, nested) = (reader.closer(origin, text)?, origin.written.nested.is_some());
        match Until::new(&closer, rule, &groups, nested, reader.definition.limits()) {
            Ok(until) => Some(Self { origin, action, groups, until: Some(until) }),
            Err(error) => {
                let known: Vec<&str> = groups.list().iter().map(|it| it.name.as_str()).collect();
                let advice = match &error {
                    UntilError::UnknownGroup(name) if known.is_empty() => {
                        format!(
                            "; write the opener as a pattern, and mark its text with `(?<{name}>..)`"
                        )
                    }
                    UntilError::UnknownGroup(name) => format!("; {}", suggestion(name, &known)),
                    _ => String::new(),
                };
                let message = format!("in the `until` of {}: {error}{advice}", origin.name());
                reader.errors.at(text.span, message);
                None
            }
        }
    }

    /// How many states the automata of its closer have.
    pub(super) fn states(&self) -> usize {
        let Some(until) = &self.until else { return 0 };
        let mut states = 0;
        for parts in until.branches.iter().chain(&until.opener) {
            for part in parts {
                states +=
                    if let Part::Automaton { dfa, .. } = part { dfa.state_count() } else { 0 };
            }
        }
        states
    }

    /// The groups to find, and the source of each field. `all` has every draft of the lexer.
    fn wanted(
        &self,
        all: &[Self],
        definition: &Definition,
        errors: &mut Errors,
    ) -> (Vec<String>, Vec<FieldSource>) {
        let position = |rule: &RuleDefinition| rule.variant.map(|variant| variant.0);
        let is_filled_elsewhere = |name: &str| {
            let mut rules = definition.rules.iter();
            rules.any(|rule| {
                // A rule that has no draft has a mistake, and may be meant to fill it.
                let mut drafts = all.iter().filter(|draft| std::ptr::eq(draft.origin, rule));
                position(rule) == position(self.origin)
                    && drafts.all(|it| it.groups.get(name).is_some() || fields::is_body(rule, name))
            })
        };
        let mut wanted = self.until.as_ref().map_or(Vec::new(), |it| it.references.clone());
        let sources =
            fields::sources(self.origin, &self.groups, &mut wanted, &is_filled_elsewhere, errors);
        (wanted, sources)
    }
}

/// The sequels of `drafts`, in a lexer that has `rules`.
pub(super) fn plan(
    drafts: &[Draft],
    rules: &[Rule],
    definition: &Definition,
    errors: &mut Errors,
) -> Vec<Sequel> {
    if drafts.is_empty() {
        return Vec::new();
    }
    let (alphabet, mut sequels) = (Alphabet::of_rules(definition.unit(), rules), Vec::new());
    for draft @ Draft { origin, action, groups, until } in drafts {
        let (wanted, fields) = draft.wanted(drafts, definition, errors);
        let names: Vec<&str> = wanted.iter().map(String::as_str).collect();
        let planned = match names.len() {
            ..=MOST_GROUPS => {
                groups.plan(&names, &alphabet, definition.limits()).map_err(|it| it.to_string())
            }
            len => Err(format!("a rule can fill {MOST_GROUPS} groups, not {len}; split the token")),
        };
        match planned {
            Ok(plan) => {
                sequels.push(Sequel { action: *action, plan, until: until.clone(), fields })
            }
            Err(error) => errors.at(
                origin.written.text.span,
                format!("in the pattern of {}: {error}", origin.name()),
            ),
        }
    }
    sequels
}
