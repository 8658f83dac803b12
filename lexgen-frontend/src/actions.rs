//! What is done with a lexeme. Rules that act alike share an action, and the tables name actions.

use lexgen_automata::QuickMap;
use syn::{Ident, Variant};

use crate::attr::RuleKind;
use crate::definition::{Definition, RuleDefinition};
use crate::syntax::fingerprint;

/// An action's number.
///
/// Giving a variant and nothing else has the variant's position for its number, so that turning
/// such a number into a token costs no instruction. The other actions come after those.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct ActionId(pub u32);

/// The actions of a definition.
pub struct Actions<'d> {
    /// The action of each of the definition's rules.
    of_rule: Vec<ActionId>,
    /// Each action, with the first rule that has it.
    pub list: Vec<(ActionId, &'d RuleDefinition<'d>)>,
    /// Actions below this number only give a variant.
    pub plain: u32,
    variants: &'d [&'d Variant],
    end: Option<(ActionId, &'d RuleDefinition<'d>)>,
}

impl<'d> Actions<'d> {
    pub(crate) fn new(definition: &'d Definition) -> Self {
        let plain = definition.variants.len() as u32;
        let mut actions = Self {
            of_rule: Vec::new(),
            list: Vec::new(),
            plain,
            variants: &definition.variants,
            end: None,
        };
        let (mut known, mut unused) = (QuickMap::default(), plain);
        for (index, rule) in definition.rules.iter().enumerate() {
            let variant = rule.variant.map(|(position, _)| position);
            let callback = rule.written.callback.as_ref().map(fingerprint);
            let unshared = (rule.reads_after_match() || rule.rivals_text).then_some(index);
            let is_end = rule.written.kind == RuleKind::End;
            let key = (
                variant,
                callback,
                &rule.then,
                rule.written.max_len,
                unshared,
                is_end,
                &rule.written.message,
            );
            let action = *known.get_or_insert(key, || {
                let action = match variant {
                    Some(position) if rule.is_plain() && !is_end => ActionId(position as u32),
                    _ => {
                        unused += 1;
                        ActionId(unused - 1)
                    }
                };
                actions.list.push((action, rule));
                action
            });
            actions.of_rule.push(action);
            if is_end {
                actions.end = Some((action, rule));
            }
        }
        actions
    }

    /// The action of the definition's rule at `index`.
    pub(crate) fn of_rule(&self, index: usize) -> ActionId {
        self.of_rule[index]
    }

    /// The action and the rule of `#[lexer(end)]`.
    pub fn end(&self) -> Option<(ActionId, &'d RuleDefinition<'d>)> {
        self.end
    }

    /// The variant that `action` gives, if it does nothing else.
    pub fn variant(&self, action: ActionId) -> Option<&'d Ident> {
        self.variants.get(action.0 as usize).map(|variant| &variant.ident)
    }

    /// The action and the message of each `invalid`.
    pub fn messages(&self) -> impl Iterator<Item = (ActionId, &'d str)> {
        self.list
            .iter()
            .filter_map(|&(action, rule)| Some((action, rule.written.message.as_deref()?)))
    }

    /// The actions whose rules pass `test`.
    pub fn filter(&self, test: impl Fn(&RuleDefinition) -> bool) -> Vec<u32> {
        self.list.iter().filter(|(_, rule)| test(rule)).map(|(action, _)| action.0).collect()
    }

    /// The action that drops a lexeme and does nothing else, if a rule has it.
    pub fn plain_skip(&self) -> Option<ActionId> {
        // The skips come first.
        let mut skips = self.list.iter().take_while(|(_, rule)| rule.variant.is_none());
        skips.find(|(_, rule)| rule.is_plain()).map(|&(action, _)| action)
    }
}
