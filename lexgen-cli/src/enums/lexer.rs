//! An enum without mistakes, in the workbench's terms.

use lexgen_automata::{ModeId, Rule, Unit};
use lexgen_frontend::{Compiled, Definition, RuleDefinition};
use syn::Ident;
use syn::ext::IdentExt;

use super::callback::only_skips;
use super::field;
use super::find::Found;
use crate::error::{EnumError, Result};
use crate::print::{Detail, printable};
use crate::stages::{Origin, Subject};

pub(crate) struct Enum<'d> {
    pub(crate) compiled: Compiled<'d>,
    /// The names of the modes, if it declares any.
    pub(crate) modes: Vec<String>,
    /// The mode of `--mode`.
    pub(crate) chosen_mode: Option<ModeId>,
    has_own_skip: bool,
}

impl<'d> Enum<'d> {
    pub(super) fn new(compiled: Compiled<'d>, found: &Found, mode: Option<&str>) -> Result<Self> {
        let modes: Vec<String> = compiled.rules.definition.modes().iter().map(spell).collect();
        let look_up = |mode: &str| {
            let known = match &modes[..] {
                [] => "it declares none".into(),
                modes => format!("it has {}", modes.join(", ")),
            };
            let unknown =
                EnumError::UnknownMode { name: found.name(), mode: printable(mode), known };
            modes.iter().position(|known| known == mode).map(ModeId::new).ok_or(unknown)
        };
        let chosen_mode = mode.map(look_up).transpose()?;
        Ok(Self { compiled, modes, chosen_mode, has_own_skip: found.has_own_skip })
    }

    pub(crate) fn definition(&self) -> &'d Definition<'d> {
        self.compiled.rules.definition
    }

    pub(crate) fn name(&self) -> String {
        spell(&self.definition().input.ident)
    }

    pub(crate) fn unit(&self) -> Unit {
        self.definition().unit()
    }

    pub(crate) fn mode_name(&self, mode: ModeId) -> Option<&str> {
        self.modes.get(mode.index()).map(String::as_str)
    }

    /// What the output calls `rule`: its variant, if it has one.
    pub(crate) fn rule_name(&self, rule: &RuleDefinition) -> String {
        let nameless = if rule.written.message.is_some() { "(invalid)" } else { "(skip)" };
        rule.variant.map_or(nameless.into(), |(position, _)| self.variant_name(position))
    }

    pub(crate) fn variant_name(&self, position: usize) -> String {
        spell(&self.definition().variants[position].ident)
    }

    /// Each rule that has a pattern, after its name.
    pub(crate) fn rules(&self) -> Vec<(String, &Rule)> {
        let rules = &self.compiled.rules;
        rules.ids().map(|id| (self.rule_name(rules.origin(id)), &rules.list[id.index()])).collect()
    }

    /// Whether the lexemes of `rule` are surely dropped.
    pub(crate) fn skips(&self, rule: &RuleDefinition) -> bool {
        let callback = rule.written.callback.as_ref();
        rule.variant.is_none() || callback.is_some_and(|it| only_skips(it, self.has_own_skip))
    }

    /// Whether `rule` has a callback whose effect only the compiled lexer knows.
    pub(crate) fn has_callback(&self, rule: &RuleDefinition) -> bool {
        rule.written.callback.as_ref().is_some_and(|it| !only_skips(it, self.has_own_skip))
    }

    /// Where the compiled lexer may differ, if it runs any of the user's code.
    pub(crate) fn note_on_callbacks(&self) -> Option<String> {
        let Definition { rules, options, .. } = self.definition();
        let parses = |rule: &RuleDefinition| rule.fields().any(|it| field::check(&it.ty).is_none());
        let code =
            if rules.iter().any(parses) { "callbacks and your own `FromStr`" } else { "callbacks" };
        let with_code = rules.iter().filter(|rule| self.has_callback(rule) || parses(rule));
        let mut names: Vec<String> = with_code.map(|rule| self.rule_name(rule)).collect();
        names.dedup();
        names.extend(matches!(options.error, Some((_, Some(_)))).then(|| "(error)".into()));
        let list = Detail::Summary.list(&names);
        match (names.is_empty(), rules.iter().any(|rule| rule.written.callback.is_some())) {
            (false, _) => {
                Some(format!("{code} are not run, so the compiled lexer may differ at {list}"))
            }
            (true, true) => Some("callbacks are not run, but `skip` is understood".into()),
            (true, false) => None,
        }
    }

    /// Whether `rule` belongs to the chosen mode, if one was chosen.
    pub(crate) fn is_chosen(&self, rule: &RuleDefinition) -> bool {
        self.chosen_mode.is_none_or(|mode| rule.modes.contains(&mode))
    }

    /// The automaton of the chosen mode, or of all.
    pub(crate) fn subject(&self) -> Result<Subject> {
        let rules = &self.compiled.rules;
        let chosen = Vec::from_iter(rules.ids().filter(|&id| self.is_chosen(rules.origin(id))));
        let mut list = Vec::from_iter(chosen.iter().map(|id| rules.list[id.index()].clone()));
        let mut modes = if self.definition().previous.groups > 1 {
            self.definition().start_names()
        } else {
            self.modes.clone()
        };
        if let Some(mode) = self.chosen_mode {
            // The mode has a start state for each group of previous tokens.
            let count = self.definition().mode_count();
            for rule in &mut list {
                rule.modes.retain(|start| start.index() % count == mode.index());
                rule.modes.iter_mut().for_each(|start| *start = ModeId::new(start.index() / count));
            }
            modes = modes.into_iter().skip(mode.index()).step_by(count).collect();
        }
        let (origin, limits) = (Origin::Lexer { modes }, self.definition().limits());
        let outputs = chosen.iter().map(|&id| self.rule_name(rules.origin(id))).collect();
        Ok(Subject { outputs, ..Subject::of_rules(origin, self.unit(), &list, limits)? })
    }
}

fn spell(name: &Ident) -> String {
    name.unraw().to_string()
}
