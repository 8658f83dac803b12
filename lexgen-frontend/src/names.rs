//! What messages call each variant.

use syn::ext::IdentExt;

use crate::definition::{Definition, RuleDefinition};

impl Definition<'_> {
    /// The name of each variant in diagnostics: the one given with `name = ".."`, or its own.
    pub fn diagnostic_names(&self) -> Vec<String> {
        let names = self.variants.iter().zip(&self.variant_options).map(|(variant, options)| {
            options.name.clone().unwrap_or_else(|| variant.ident.unraw().to_string())
        });
        names.collect()
    }

    /// The position of each variant that has named fields, and their names with spaces between.
    pub fn field_names(&self) -> impl Iterator<Item = (u32, String)> {
        (0..).zip(&self.variants).filter_map(|(position, variant)| {
            let names = variant.fields.iter().filter_map(|field| field.ident.as_ref());
            let names = Vec::from_iter(names.map(|name| name.unraw().to_string())).join(" ");
            (!names.is_empty()).then_some((position, names))
        })
    }

    /// The name of each mode.
    pub fn mode_names(&self) -> Vec<String> {
        self.modes().iter().map(|mode| mode.unraw().to_string()).collect()
    }

    /// What diagrams call each start state: its mode, and one of the tokens that it follows.
    pub fn start_names(&self) -> Vec<String> {
        let modes: Vec<String> = self.modes().iter().map(ToString::to_string).collect();
        if self.previous.groups == 1 {
            return modes;
        }
        let name = |start: usize| {
            let (group, mode) = (start / self.mode_count(), modes.get(start % self.mode_count()));
            let variant =
                self.previous.of_variant.iter().position(|it| group > 0 && *it == Some(group));
            let after = variant
                .map_or("at first".into(), |it| format!("after {}", self.variants[it].ident));
            mode.map_or(after.clone(), |mode| format!("{mode} {after}"))
        };
        (0..self.start_count()).map(name).collect()
    }

    /// The name of each variant's kind. Where none is given, a lone `#[token]` lends its literal.
    pub fn kind_names(&self) -> Vec<String> {
        let mut names = self.diagnostic_names();
        let owner = |rule: &RuleDefinition| rule.variant.map(|(position, _)| position);
        for rules in self.rules.chunk_by(|rule, next| owner(rule) == owner(next)) {
            let ([rule], Some(position)) = (rules, owner(&rules[0])) else { continue };
            if rule.is_token() && self.variant_options[position].name.is_none() {
                names[position] = backquoted(&rule.written.text.bytes);
            }
        }
        names
    }
}

/// A literal as it is, but for escapes in place of what would not show.
fn backquoted(literal: &[u8]) -> String {
    let mut name = String::from("`");
    for chunk in literal.utf8_chunks() {
        for c in chunk.valid().chars() {
            if c.is_control() { name.extend(c.escape_debug()) } else { name.push(c) }
        }
        name += &chunk.invalid().escape_ascii().to_string();
    }
    name + "`"
}
