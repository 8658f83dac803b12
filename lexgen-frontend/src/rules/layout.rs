//! `#[lexer(layout(..))]`: checks the variants that it names.

use syn::{Fields, Ident};

use crate::attr::{LayoutOptions, RuleKind};
use crate::definition::{Definition, Layout, RuleDefinition};
use crate::errors::Errors;

const DEFAULT_TAB: u32 = 8;
const DEFAULT_DEPTH: usize = 100;

impl Definition<'_> {
    /// Whether the variant at `position` is the layout's `Indent` or `Dedent`.
    pub(crate) fn opens_or_closes_block(&self, position: usize) -> bool {
        self.layout.as_ref().is_some_and(|it| it.indent == position || it.dedent == position)
    }

    /// Whether a lexeme of `rule` leaves its line unbegun, as a comment does.
    pub fn is_trivia_rule(&self, rule: &RuleDefinition) -> bool {
        rule.skips()
            || rule.variant.map_or(rule.written.message.is_none(), |it| self.is_trivia(it.0))
    }

    pub(crate) fn add_layout(&mut self, every_rule_is_known: bool, errors: &mut Errors) {
        let Some(LayoutOptions { variants, blank, tab, depth }) = &self.options.layout else {
            return;
        };
        let (names, before) = (Vec::from_iter(variants.iter().chain(blank)), errors.len());
        let mut positions = Vec::new();
        for (role, &name) in names.iter().enumerate() {
            let Some(position) = self.variant(name, errors) else { continue };
            let mistake = match positions.contains(&position) {
                true => Some(format!(
                    "the layout names `{name}` twice; give each of its tokens a variant of its own"
                )),
                false => self.misfit(role, name, position, every_rule_is_known),
            };
            mistake.into_iter().for_each(|message| errors.at(name.span(), message));
            positions.push(position);
        }
        let ([newline, indent, dedent, blank @ ..], true) =
            (&positions[..], errors.len() == before)
        else {
            return;
        };
        let (tab, depth) = (tab.unwrap_or(DEFAULT_TAB), depth.unwrap_or(DEFAULT_DEPTH));
        self.layout = Some(Layout {
            newline: *newline,
            indent: *indent,
            dedent: *dedent,
            blank: blank.first().copied(),
            tab,
            depth,
        });
        for rule in &mut self.rules {
            rule.ends_line = rule.variant.is_some_and(|it| it.0 == *newline);
        }
    }

    /// Why a variant cannot have the place `role` in a layout's list.
    fn misfit(
        &self,
        role: usize,
        name: &Ident,
        position: usize,
        every_rule_is_known: bool,
    ) -> Option<String> {
        let mut rules =
            self.rules.iter().filter(|rule| rule.variant.is_some_and(|it| it.0 == position));
        Some(match role {
            _ if !matches!(self.variants[position].fields, Fields::Unit) => {
                format!(
                    "the layout gives `{name}` by itself, and has nothing to put in it; remove its fields"
                )
            }
            ..3 if self.variant_options[position].trivia.is_some() => {
                format!(
                    "`{name}` gives the text its structure, and so cannot be trivia; remove `trivia`"
                )
            }
            0 if rules.clone().any(|rule| rule.written.kind == RuleKind::End) => {
                format!(
                    "the layout ends the last line with `{name}` already; give `end` a variant of its own"
                )
            }
            0 if every_rule_is_known && rules.clone().next().is_none() => {
                format!(
                    r#"`{name}` has no rule that says what ends a line; give it one, such as `#[regex(r"\r?\n")]`"#
                )
            }
            1 | 2 if rules.next().is_some() => {
                format!(
                    "the layout gives `{name}` by a line's indentation; remove its rules, and skip the blanks"
                )
            }
            _ => return None,
        })
    }
}
