//! `after`, `not_after` and `trivia`: groups the variants by the rules that may follow them.
//!
//! With `after = Dot` and `not_after = [Name, Number]`, the groups are `Dot`, those two, and all the
//! rest. The automata see each pair of a group and a mode as a mode of its own.

use lexgen_automata::ModeId;
use syn::Ident;

use crate::definition::{Definition, RuleDefinition};
use crate::errors::Errors;

/// The runtime keeps the number of a start state in two bytes, and each costs work to build.
const MOST_STARTS: usize = 4096;

impl Definition<'_> {
    /// Whether the variant at `position` is of no account to a parser.
    pub fn is_trivia(&self, position: usize) -> bool {
        let owner = |rule: &RuleDefinition| rule.variant.map(|it| it.0);
        let own = &self.rules[self.rules.partition_point(|rule| owner(rule) < Some(position))..];
        let own = &own[..own.partition_point(|rule| owner(rule) == Some(position))];
        self.variant_options[position].trivia.is_some()
            || self.layout.as_ref().is_some_and(|layout| layout.blank == Some(position))
            || !own.is_empty() && own.iter().all(RuleDefinition::skips)
    }

    /// The start state for `mode` after a token of `variant` was read from `start`.
    pub fn start_after(&self, start: ModeId, variant: Option<usize>, mode: ModeId) -> ModeId {
        let group = variant.and_then(|variant| *self.previous.of_variant.get(variant)?);
        ModeId::new(
            group.unwrap_or(start.index() / self.mode_count()) * self.mode_count() + mode.index(),
        )
    }

    /// For each variant but trivia, the first start state of its group. `None` if there is only one group.
    pub fn first_starts(&self) -> Option<Vec<Option<u16>>> {
        let first = |group: &Option<usize>| group.map(|group| (group * self.mode_count()) as u16);
        (self.previous.groups > 1).then(|| self.previous.of_variant.iter().map(first).collect())
    }

    /// Finds the groups, and gives each rule its start states.
    pub(crate) fn group_previous_tokens(&mut self, errors: &mut Errors) {
        let conditional: Vec<usize> =
            (0..self.rules.len()).filter(|&it| self.rules[it].is_conditional()).collect();
        if conditional.is_empty() {
            return;
        }
        let mut conditions = Vec::new();
        for &index in &conditional {
            let (written, before) = (&self.rules[index].written, errors.len());
            let mut positions =
                |names: &Option<Vec<Ident>>| Some(self.previous_tokens(names.as_ref()?, errors));
            conditions.push((positions(&written.after), positions(&written.not_after)));
            self.rules[index].written.broken |= errors.len() > before;
        }
        // Which of those rules may follow a token, or the start.
        let followers = |previous: Option<usize>| -> Vec<bool> {
            let is_in = |list: &Vec<usize>| previous.is_some_and(|it| list.contains(&it));
            conditions
                .iter()
                .map(|(after, not)| {
                    after.as_ref().is_none_or(is_in) && !not.as_ref().is_some_and(is_in)
                })
                .collect()
        };
        let mut groups = vec![followers(None)];
        let group = |position: usize| {
            let own = (!self.is_trivia(position) && !self.opens_or_closes_block(position))
                .then(|| followers(Some(position)))?;
            groups.iter().position(|known| *known == own).or_else(|| {
                groups.push(own);
                Some(groups.len() - 1)
            })
        };
        let (of_variant, modes) =
            ((0..self.variants.len()).map(group).collect(), self.mode_count());
        if groups.len() * modes > MOST_STARTS {
            let message = format!(
                "`after` tells {} kinds of previous token apart in {modes} modes, and the limit is {MOST_STARTS} pairs; \
                 let more rules name the same variants",
                groups.len()
            );
            conditional.iter().for_each(|&index| self.rules[index].written.broken = true);
            return errors.at(self.input.ident.span(), message);
        }
        (self.previous.groups, self.previous.of_variant) = (groups.len(), of_variant);
        for (index, rule) in self.rules.iter_mut().enumerate() {
            let condition = conditional.binary_search(&index).ok();
            let followed =
                (0..groups.len()).filter(|&group| condition.is_none_or(|it| groups[group][it]));
            let starts = followed
                .flat_map(|group| rule.modes.iter().map(move |mode| group * modes + mode.index()));
            rule.starts = starts.map(ModeId::new).collect();
        }
    }

    /// The positions of the variants that a condition `names`.
    fn previous_tokens(&self, names: &[Ident], errors: &mut Errors) -> Vec<usize> {
        let position = |name: &Ident| {
            let position = self.variant(name, errors)?;
            if self.opens_or_closes_block(position) {
                let message = format!(
                    "`{name}` is never the previous token, since the layout gives it only once the next is known; \
                     name the variant that ends a line"
                );
                errors.at(name.span(), message);
            }
            Some(position)
        };
        names.iter().filter_map(position).collect()
    }
}
