//! Modes that carry text, as in `modes(Code, Here(tag))`, and their rules with `\k<tag>`.

use std::slice;

use lexgen_automata::groups::{Anchored, Closer, Groups, Part, UntilError};
use lexgen_automata::{ModeId, Rule};
use syn::Ident;

use super::reader::Reader;
use crate::actions::ActionId;
use crate::attr::{RuleKind, Then};
use crate::definition::{Definition, RuleDefinition};
use crate::errors::Errors;

const DEFAULT_BYTES: usize = 256;

/// A rule with `\k`, which is matched beside the automaton.
pub struct TextRule<'d> {
    /// Where it was written.
    pub origin: &'d RuleDefinition<'d>,
    /// What is done with its lexeme.
    pub action: ActionId,
    /// The rule with any text that its mode can carry in place of each `\k`.
    pub rule: Rule,
    /// How it is matched. The memos of all such rules are numbered together.
    pub plan: Anchored,
}

impl Definition<'_> {
    /// The group whose text `mode` carries.
    pub fn carried(&self, mode: ModeId) -> Option<&Ident> {
        self.options.carried.get(mode.index())?.as_ref()
    }

    /// How many bytes of text the modes may carry, if a mode carries any or is ever noted.
    pub fn mode_text(&self) -> Option<usize> {
        if self.options.carried.iter().any(Option::is_some) {
            return Some(self.options.mode_text.map_or(DEFAULT_BYTES, |(_, bytes)| bytes));
        }
        self.rules
            .iter()
            .flat_map(|rule| &rule.then)
            .any(|it| matches!(it, Then::Queue(_)))
            .then_some(0)
    }

    /// Only a condition beats a rule with `\k`, unless that has a written priority.
    pub(crate) fn find_rivals_of_text(&mut self) {
        let is_ranked = self.rules.iter().any(|rule| {
            rule.written.priority.is_some()
                && rule.written.text.bytes.windows(3).any(|it| it == br"\k<")
        });
        for rule in &mut self.rules {
            let carries =
                |mode: &ModeId| matches!(self.options.carried.get(mode.index()), Some(Some(_)));
            rule.rivals_text =
                (is_ranked || rule.is_conditional()) && rule.modes.iter().any(carries);
        }
    }

    pub(crate) fn check_mode_text(&self, errors: &mut Errors) {
        let carries = self.options.carried.iter().any(Option::is_some);
        if let (Some((span, _)), false) = (self.options.mode_text, carries || self.options.broken) {
            errors.at(
                span,
                "`mode_text` needs a mode that carries text, as in `modes(Code, Here(tag))`",
            );
        }
        for rule in
            self.rules.iter().filter(|rule| rule.gives_text && !rule.written.kind.has_pattern())
        {
            sources(self, rule, &Groups::none(self.unit()), &mut Vec::new(), errors);
        }
        let dequeues =
            self.rules.iter().any(|rule| rule.then.contains(&Then::Dequeue) || rule.written.broken);
        let queues =
            |rule: &&RuleDefinition| rule.then.iter().any(|it| matches!(it, Then::Queue(_)));
        if let Some(rule) =
            self.rules.iter().find(queues).filter(|_| !dequeues && !self.options.broken)
        {
            let message = "nothing enters the mode that `queue` notes; give a rule `then = dequeue`, as a rule for line ends may have";
            errors.at(rule.written.text.span, message);
        }
    }
}

/// For each change of mode of `rule`, which has `groups`, the group that gives its text, if it needs
/// any. Those join `wanted`.
pub(super) fn sources(
    definition: &Definition,
    rule: &RuleDefinition,
    groups: &Groups,
    wanted: &mut Vec<String>,
    errors: &mut Errors,
) -> Vec<Option<usize>> {
    let source = |change: &Then<ModeId>| {
        let mode = *change.mode()?;
        let (name, mode) =
            (definition.carried(mode)?.to_string(), &definition.modes()[mode.index()]);
        if groups.get(&name).is_none_or(|group| group.in_lookahead) {
            let message = format!(
                "{} enters the mode `{mode}`, which carries the text of a group `{name}`; {}mark that text with `(?<{name}>..)`{}",
                rule.name(),
                if groups.list().is_empty() && rule.written.kind != RuleKind::Regex {
                    "use `#[regex]`, and "
                } else {
                    ""
                },
                if groups.get(&name).is_some() { ", outside any lookahead" } else { "" },
            );
            errors.at(rule.written.text.span, message);
            return None;
        }
        wanted.iter().position(|it| *it == name).or_else(|| {
            wanted.push(name);
            Some(wanted.len() - 1)
        })
    };
    rule.then.iter().map(source).collect()
}

impl<'d> TextRule<'d> {
    /// Whether `origin` is such a rule. In a lexer with no text to refer to, its `\k` is a back-reference.
    pub(super) fn is_one(origin: &RuleDefinition, reader: &mut Reader) -> bool {
        reader.definition.options.carried.iter().any(Option::is_some)
            && !origin.is_token()
            && reader.refers(&origin.written.text)
    }

    /// The rule of `origin`, unless it has a mistake. Its memos are numbered from `memos`.
    pub(super) fn new(
        origin: &'d RuleDefinition,
        action: ActionId,
        memos: &mut usize,
        reader: &mut Reader,
    ) -> Option<Self> {
        let (definition, written) = (reader.definition, &origin.written);
        let pattern = reader.pattern_with_references(origin)?;
        let mut report = |message: String| {
            reader
                .errors
                .at(written.text.span, format!("in the pattern of {}: {message}", origin.name()));
            None
        };
        if let Some(message) = misfit(definition, origin, &pattern) {
            return report(message);
        }
        let enters = |rule: &&RuleDefinition| {
            rule.then.iter().filter_map(Then::mode).any(|mode| origin.modes.contains(mode))
        };
        let entries =
            definition.rules.iter().filter(enters).filter(|it| it.written.kind.has_pattern());
        let (openers, entries): (Vec<_>, Vec<Groups>) = entries
            .filter_map(|rule| Some((rule, reader.quietly(|reader| reader.groups(rule))?)))
            .unzip();
        let plan =
            |entries| Anchored::new(&pattern, entries, definition.unit(), definition.limits());
        let mut plan = match plan(&entries) {
            Ok(plan) => plan,
            Err(error) => {
                // Of the rules that give the text, the mistake is in one that is refused by itself.
                let blame = |(opener, groups)| match plan(slice::from_ref(groups)) {
                    Err(error @ UntilError::AmbiguousGroup(..)) => Some((opener, error)),
                    _ => None,
                };
                let (culprit, error) =
                    openers.into_iter().zip(&entries).find_map(blame).unwrap_or((origin, error));
                let message = format!(
                    "in the pattern of {}, which is matched as a closer is: {error}",
                    origin.name()
                );
                reader.errors.at(culprit.written.text.span, message);
                return None;
            }
        };
        for part in plan.branches.iter_mut().flatten() {
            if let Part::Automaton { memo: Some(memo), .. } = part {
                (*memo, *memos) = (*memos, *memos + 1);
            }
        }
        let mut rule = Rule::new(plan.regex.clone());
        (rule.priority, rule.conditional) =
            (written.priority.unwrap_or(rule.priority), written.priority.is_none());
        rule.modes.clone_from(&origin.starts);
        Some(Self { origin, action, rule, plan })
    }
}

/// Why `rule` cannot have the references of `pattern`.
fn misfit(definition: &Definition, rule: &RuleDefinition, pattern: &Closer) -> Option<String> {
    for name in pattern.references() {
        let carries = |mode: &ModeId| definition.carried(*mode).is_some_and(|group| *group == name);
        if let Some(mode) = rule.modes.iter().find(|mode| !carries(mode)) {
            let mode_name = &definition.modes()[mode.index()];
            return Some(match definition.carried(*mode) {
                Some(group) => format!(
                    "the mode `{mode_name}` carries `{group}`, not `{name}`; write `\\k<{group}>`"
                ),
                None => format!(
                    "`\\k<{name}>` stands for the text that a mode carries, and `{mode_name}` carries none; declare it as \
                     `{mode_name}({name})`, or give the rule another `mode`"
                ),
            });
        }
    }
    let written = &rule.written;
    (rule.reads_after_match() || !written.and.is_empty() || !written.not.is_empty()).then(|| {
        "a rule with `\\k` can have no named fields, `until`, `and` or `not`, and can give no mode a text; \
         take its lexeme apart in a callback".into()
    })
}
