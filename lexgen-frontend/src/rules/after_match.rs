//! Plans what is read after a rule has won: the groups of its match, and its closer.

use lexgen_automata::groups::{Groups, Plan, Search, Until};
use lexgen_automata::{Alphabet, Condition, Rule};

use super::fields::{self, FieldSource};
use super::mode_text;
use super::reader::Reader;
use super::reading::Reading;
use super::until::{self, Patterns};
use crate::actions::ActionId;
use crate::definition::{Definition, RuleDefinition};
use crate::errors::Errors;

/// The most groups that the runtime finds for one rule.
const MOST_GROUPS: usize = 32;

/// What remains to be read for one action. The runtime has a type of the same name.
pub struct AfterMatch {
    /// The action, which no other rule has.
    pub action: ActionId,
    /// How to find the groups. Those that the closer refers to come first.
    pub plan: Plan,
    /// How to find the closer, if the rule has one.
    pub until: Option<Until>,
    /// Where each named field of the variant comes from.
    pub fields: Vec<FieldSource>,
    /// How the text of each becomes its value.
    pub readings: Vec<Reading>,
    /// For each change of mode, the group that gives its text, if it needs any.
    pub texts: Vec<Option<usize>>,
    pub(crate) groups: Groups,
    pub(crate) patterns: Option<Patterns>,
}

impl AfterMatch {
    /// What the search for the groups asks. The lexer's tables answer.
    pub fn conditions(&self) -> &[Condition] {
        if let Search::Pike(pike) = &self.plan.search { &pike.conditions } else { &[] }
    }
}

/// What is known of one before the other rules are known.
pub(super) struct Draft<'d> {
    origin: &'d RuleDefinition<'d>,
    action: ActionId,
    groups: Groups,
    patterns: Option<Patterns>,
    pub(super) until: Option<Until>,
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
        let patterns = match &origin.written.until {
            Some(text) => Some(Patterns::read(origin, text, reader)?),
            None => None,
        };
        let until = match &patterns {
            Some(it) => Some(until::plan(origin, &it.delimiters(rule, &groups), reader)?),
            None => None,
        };
        Some(Self { origin, action, groups, patterns, until })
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

/// Completes `drafts`, in a lexer whose classes are those of `alphabet`.
pub(super) fn plan(
    drafts: &[Draft],
    alphabet: &Alphabet,
    definition: &Definition,
    errors: &mut Errors,
) -> Vec<AfterMatch> {
    let mut after_matches = Vec::new();
    for draft @ Draft { origin, action, groups, patterns, until } in drafts {
        let (mut wanted, fields) = draft.wanted(drafts, definition, errors);
        let texts = mode_text::sources(definition, origin, groups, &mut wanted, errors);
        let names: Vec<&str> = wanted.iter().map(String::as_str).collect();
        let planned = match names.len() {
            ..=MOST_GROUPS => {
                groups.plan(&names, alphabet, definition.limits()).map_err(|it| it.to_string())
            }
            len => Err(format!("a rule can fill {MOST_GROUPS} groups, not {len}; split the token")),
        };
        match planned {
            Ok(plan) => after_matches.push(AfterMatch {
                action: *action,
                plan,
                until: until.clone(),
                fields,
                readings: definition.readings(origin),
                texts,
                groups: groups.clone(),
                patterns: patterns.clone(),
            }),
            Err(error) => errors.at(
                origin.written.text.span,
                format!("in the pattern of {}: {error}", origin.name()),
            ),
        }
    }
    after_matches
}
