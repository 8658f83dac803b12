//! Turns the definition's patterns into the automata library's rules.

mod fields;
mod reader;
mod sequel;
mod shortest;
mod too_large;

use lexgen_automata::{Automata, Parser, Rule, RuleId, TooLarge, compile};

pub use self::fields::FieldSource;
use self::reader::Reader;
use self::sequel::Draft;
pub use self::sequel::Sequel;
use self::shortest::{Shortest, report_empty};
use crate::actions::{ActionId, Actions};
use crate::definition::{Definition, RuleDefinition};
use crate::errors::Errors;

/// The rules that have no mistake.
pub struct Rules<'d> {
    /// What they come from.
    pub definition: &'d Definition<'d>,
    /// The rules, by their ids.
    pub list: Vec<Rule>,
    origins: Vec<(&'d RuleDefinition<'d>, ActionId)>,
    /// The actions of the skips that can match the empty string.
    pub empty: Vec<ActionId>,
    /// The action of each mode's `other`.
    pub others: Vec<Option<ActionId>>,
    /// What is read after each rule with `until` or named fields.
    pub sequels: Vec<Sequel>,
}

impl<'d> Rules<'d> {
    /// `None` if the rules have already proved too large.
    pub(crate) fn new(
        definition: &'d Definition,
        parser: &mut Parser,
        actions: &Actions,
        errors: &mut Errors,
    ) -> Option<Self> {
        let mut reader = Reader::new(definition, parser, errors);
        let others = vec![None; definition.mode_count()];
        let mut rules = Self {
            definition,
            list: Vec::new(),
            origins: Vec::new(),
            empty: Vec::new(),
            others,
            sequels: Vec::new(),
        };
        let mut drafts = Vec::new();
        // Each rule with `and` or `not` takes an automaton of its own. Whenever their states have
        // quadrupled, the rules so far are tried together, so that many large ones are refused early.
        let (mut states, mut next_trial) = (0, definition.limits().states());
        for (index, origin) in definition.rules.iter().enumerate() {
            let action = actions.of_rule(index);
            if !origin.written.kind.has_pattern() {
                // An `end` is in no mode.
                origin.modes.iter().for_each(|mode| rules.others[mode.index()] = Some(action));
                continue;
            }
            let Some(mut rule) = reader.rule(origin).filter(|_| !origin.written.broken) else {
                continue;
            };
            let shortest = match Shortest::new(&rule, definition) {
                Ok(shortest) => shortest,
                Err(error) => {
                    too_large::report(&error, Some(origin), definition, reader.errors);
                    reader.exhausted = true;
                    continue;
                }
            };
            if shortest.len == Some(0) && origin.may_be_empty() {
                rules.empty.push(action);
            } else if shortest.len == Some(0) {
                report_empty(&rule, origin, reader.errors);
                continue;
            }
            let default = shortest.len.unwrap_or(0).saturating_mul(2);
            rule.priority = origin.written.priority.unwrap_or(default);
            rule.action = Some(action.0 as usize);
            if origin.has_sequel() {
                drafts.extend(Draft::new(origin, &rule, action, &mut reader));
            }
            rules.list.push(rule);
            rules.origins.push((origin, action));

            states += shortest.states;
            if states > next_trial {
                next_trial = states.saturating_mul(4);
                rules.compile(reader.errors)?;
            }
        }
        rules.sequels = sequel::plan(&drafts, &rules.list, definition, errors);
        Some(rules)
    }

    /// What is read after a rule with `action` has won, if anything is.
    pub fn sequel(&self, action: ActionId) -> Option<&Sequel> {
        self.sequels.iter().find(|sequel| sequel.action == action)
    }

    /// The id of each rule.
    pub fn ids(&self) -> impl Iterator<Item = RuleId> + use<> {
        (0..self.list.len()).map(RuleId::new)
    }

    /// Where `rule` was written.
    pub fn origin(&self, rule: RuleId) -> &'d RuleDefinition<'d> {
        self.origins[rule.index()].0
    }

    /// What is done with a lexeme of `rule`.
    pub fn action(&self, rule: RuleId) -> ActionId {
        self.origins[rule.index()].1
    }

    pub(crate) fn compile(&self, errors: &mut Errors) -> Option<Automata> {
        let compiled = compile(self.definition.unit(), &self.list, self.definition.limits());
        let report = |error: &TooLarge| {
            too_large::report(
                error,
                error.rule.map(|rule| self.origin(rule)),
                self.definition,
                errors,
            );
        };
        compiled.inspect_err(report).ok()
    }
}
