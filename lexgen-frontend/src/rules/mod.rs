//! Turns the definition's patterns into the automata library's rules, and plans what each kind of
//! rule adds to them.

mod after;
mod after_match;
pub(crate) mod field_type;
mod fields;
mod layout;
mod mode_text;
pub(crate) mod other;
mod reader;
mod reading;
pub(crate) mod recover;
mod shortest;
pub(crate) mod succession;
mod too_large;
pub(crate) mod until;

use std::cell::RefCell;
use std::cmp::Reverse;

use lexgen_automata::{Automata, Builder, Dfa, ModeId, Parser, Rule, RuleId, TooLarge};

pub use self::after_match::AfterMatch;
use self::after_match::Draft;
pub use self::fields::FieldSource;
pub use self::mode_text::TextRule;
use self::reader::Reader;
pub use self::reading::Reading;
use self::shortest::{report_empty, shortest_len};
use crate::actions::{ActionId, Actions};
use crate::definition::{Definition, RuleDefinition};
use crate::errors::Errors;
use crate::warning::Warning;

/// Where a rule was written, and its action.
type Origin<'d> = (&'d RuleDefinition<'d>, ActionId);

/// The rules that have no mistake.
pub struct Rules<'d> {
    /// What they come from.
    pub definition: &'d Definition<'d>,
    /// The rules, by their ids.
    pub list: Vec<Rule>,
    origins: Vec<Origin<'d>>,
    builder: RefCell<Builder>,
    /// The actions of the rules that can match the empty string.
    pub empty: Vec<ActionId>,
    /// The rules with `\k`, the strongest first.
    pub text_rules: Vec<TextRule<'d>>,
    /// How many memos their loops need.
    pub text_memos: usize,
    /// The action of the `other` of each start state.
    pub others: Vec<Option<ActionId>>,
    /// What is read after each rule with `until` or named fields.
    pub after_matches: Vec<AfterMatch>,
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
        let others = vec![None; definition.start_count()];
        let mut empty = Vec::new();
        let mut rules = Self {
            definition,
            list: Vec::new(),
            origins: Vec::new(),
            builder: RefCell::new(Builder::new(definition.unit(), definition.limits())),
            empty: Vec::new(),
            others,
            text_rules: Vec::new(),
            text_memos: 0,
            after_matches: Vec::new(),
        };
        for (index, origin) in definition.rules.iter().enumerate() {
            let action = actions.of_rule(index);
            if !origin.written.kind.has_pattern() {
                // An `end` is in no mode.
                origin.starts.iter().for_each(|start| rules.others[start.index()] = Some(action));
                continue;
            }
            if TextRule::is_one(origin, &mut reader) {
                rules.text_rules.extend(TextRule::new(
                    origin,
                    action,
                    &mut rules.text_memos,
                    &mut reader,
                ));
                continue;
            }
            let Some(mut rule) =
                reader.rule(origin).filter(|_| !origin.written.broken && !origin.starts.is_empty())
            else {
                continue;
            };
            if !rule.is_combined() {
                let shortest = rule.regex.shortest_len();
                if !rank(&mut rule, shortest, (origin, action), &mut empty, reader.errors) {
                    continue;
                }
            }
            rule.action = Some(action.0 as usize);
            rules.list.push(rule);
            rules.origins.push((origin, action));
        }
        if definition.recovers() {
            rules.builder.get_mut().distinguish(&recover::line_ends());
        }
        let prepared = rules.prepare(&mut empty, reader.errors);
        if !prepared.inspect_err(|error| rules.report(error, reader.errors)).ok()? {
            return None;
        }
        rules.empty = empty.iter().map(|it| it.1).collect();
        succession::report_endless(
            definition,
            &Vec::from_iter(empty.iter().map(|it| it.0)),
            reader.errors,
        );
        rules.text_rules.sort_by_key(|it| Reverse((it.rule.conditional, it.rule.priority)));
        let (mut drafts, mut closer_states) = (Vec::new(), 0);
        for (rule, &(origin, action)) in rules.list.iter().zip(&rules.origins) {
            let draft =
                origin.reads_after_match().then(|| Draft::new(origin, rule, action, &mut reader));
            let Some(Some(draft)) = draft else { continue };
            closer_states += draft.until.as_ref().map_or(0, until::states);
            if closer_states > definition.limits().states() {
                until::report_too_large(definition, errors);
                return None;
            }
            drafts.push(draft);
        }
        rules.after_matches =
            after_match::plan(&drafts, rules.builder.get_mut().alphabet(), definition, errors);
        Some(rules)
    }

    /// What is read after a rule with `action` has won, if anything is.
    pub fn after_match(&self, action: ActionId) -> Option<&AfterMatch> {
        self.after_matches.iter().find(|after_match| after_match.action == action)
    }

    /// The start state from which the `other` of `start` seeks its end.
    pub fn start_in_other(&self, start: ModeId) -> ModeId {
        let definition = self.definition;
        let is_it = |rule: &&RuleDefinition| {
            !rule.written.kind.has_pattern() && rule.starts.contains(&start)
        };
        let variant = definition.rules.iter().find(is_it).and_then(|rule| rule.variant);
        definition.start_after(start, variant.map(|it| it.0), definition.mode_of(start))
    }

    /// The places of the rules with `\k` that are tried from `start`, each with the actions that beat
    /// it at equal length.
    pub fn text_rules_of(&self, start: ModeId) -> Vec<(usize, Vec<ActionId>)> {
        let stronger = |own: &Rule| {
            let beats = |rule: &Rule| rule.modes.contains(&start) && rule.outranks(own);
            self.ids()
                .filter(|id| beats(&self.list[id.index()]))
                .map(|id| self.action(id))
                .collect()
        };
        let applying =
            self.text_rules.iter().enumerate().filter(|(_, it)| it.rule.modes.contains(&start));
        applying.map(|(index, it)| (index, stronger(&it.rule))).collect()
    }

    /// Builds the automata that single rules need, and ranks the rules that waited for theirs.
    /// A definition with mistakes is refused anyway, so for it this gives up at the budget.
    fn prepare(
        &mut self,
        empty: &mut Vec<Origin<'d>>,
        errors: &mut Errors,
    ) -> Result<bool, TooLarge> {
        let builder = self.builder.get_mut();
        if !builder.prepare(&self.list, !errors.is_empty())? {
            return Ok(false);
        }
        let mut index = 0;
        while let Some(rule) = self.list.get_mut(index) {
            let is_kept = !rule.is_combined() || {
                let shortest = shortest_len(rule, builder)?;
                rank(rule, shortest, self.origins[index], empty, errors)
            };
            if is_kept {
                index += 1;
            } else {
                self.list.remove(index);
                self.origins.remove(index);
            }
        }
        Ok(true)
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

    /// The minimal DFA of just `kept`, over the classes of all the rules, unless it is too large.
    pub fn minimal_dfa(&self, kept: &[RuleId]) -> Option<Dfa> {
        let list: Vec<Rule> = kept.iter().map(|rule| self.list[rule.index()].clone()).collect();
        self.builder.borrow_mut().minimal(&list).ok()
    }

    pub(crate) fn compile(&self, errors: &mut Errors) -> Option<Automata> {
        let compiled = self.builder.borrow_mut().compile(&self.list);
        compiled.inspect_err(|error| self.report(error, errors)).ok()
    }

    fn report(&self, error: &TooLarge, errors: &mut Errors) {
        let rule = error.rule.map(|rule| self.origin(rule));
        too_large::report(error, rule, self.definition, errors);
    }

    /// The warning for rules that have passed their budget.
    pub(crate) fn slow_to_build(&self) -> Option<Warning<'d>> {
        let builder = self.builder.borrow();
        let costliest = self.origin(builder.costliest_rule()?);
        too_large::slow_to_build(builder.steps(), costliest, self.definition)
    }
}

/// Gives `rule` its priority by its `shortest` match. False if it is a mistake for that to be empty.
fn rank<'d>(
    rule: &mut Rule,
    shortest: Option<usize>,
    (origin, action): Origin<'d>,
    empty: &mut Vec<Origin<'d>>,
    errors: &mut Errors,
) -> bool {
    if shortest == Some(0) {
        if !origin.may_be_empty() {
            report_empty(rule, origin, errors);
            return false;
        }
        empty.push((origin, action));
    }
    rule.priority = origin.written.priority.unwrap_or(shortest.unwrap_or(0).saturating_mul(2));
    true
}
