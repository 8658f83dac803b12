//! Matches a variant's named fields with the groups of its rules.

use lexgen_automata::groups::Groups;
use syn::ext::IdentExt;
use syn::{Field, Type};

use crate::definition::RuleDefinition;
use crate::errors::Errors;
use crate::wording::{choices, nearest};

/// Where a field's text comes from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FieldSource {
    /// The group at this place of the plan, which every match passes.
    Group(usize),
    /// The group at this place of the plan, if it takes part.
    OptionalGroup(usize),
    /// The text between the opener and the closer.
    Body,
    /// Nowhere: only other rules of the variant fill it.
    Absent,
}

/// The source of each field of `rule`, which has `groups`. Those that are needed join `wanted`.
/// `is_filled_elsewhere` tells whether another rule of the variant gives a field.
pub(super) fn sources(
    rule: &RuleDefinition,
    groups: &Groups,
    wanted: &mut Vec<String>,
    is_filled_elsewhere: &dyn Fn(&str) -> bool,
    errors: &mut Errors,
) -> Vec<FieldSource> {
    let source = |field: &Field| {
        let (name, variant) = (name(field), rule.name());
        let mut report = |message: String| {
            errors.at(rule.written.text.span, message);
            FieldSource::Absent
        };
        let make_optional = format!("make the field an `Option`, as in `{name}: Option<..>`");
        match groups.get(&name) {
            Some(group) if group.in_lookahead => report(format!(
                "the group `{name}` of {variant} stands in a lookahead, which is outside the \
                 lexeme; move it out, or read that text in a callback"
            )),
            Some(group) if group.optional && is_no_option(&field.ty) => report(format!(
                "the group `{name}` of {variant} is optional, but its field is no `Option`; \
                 {make_optional}, or let every match pass the group"
            )),
            Some(group) => {
                let index = wanted.iter().position(|it| *it == name).unwrap_or_else(|| {
                    wanted.push(name);
                    wanted.len() - 1
                });
                if group.optional {
                    FieldSource::OptionalGroup(index)
                } else {
                    FieldSource::Group(index)
                }
            }
            None if is_body(rule, &name) => FieldSource::Body,
            None if !is_filled_elsewhere(&name) => report(format!(
                "the field `{name}` of {variant} has no group; {}",
                advice(rule, groups, &name)
            )),
            None if is_no_option(&field.ty) => report(format!(
                "the field `{name}` of {variant} has no group in this rule; {}, or {make_optional}",
                advice(rule, groups, &name).trim_end_matches('?')
            )),
            None => FieldSource::Absent,
        }
    };
    rule.fields().map(source).collect()
}

/// Whether the field `name`, if it names no group, gets the text between the delimiters of `rule`.
pub(super) fn is_body(rule: &RuleDefinition, name: &str) -> bool {
    name == "body" && rule.written.until.is_some()
}

fn name(field: &Field) -> String {
    field.ident.as_ref().map(|ident| ident.unraw().to_string()).unwrap_or_default()
}

/// What to do about the field `missing`.
fn advice(rule: &RuleDefinition, groups: &Groups, missing: &str) -> String {
    let mut unused: Vec<&str> = groups.list().iter().map(|group| group.name.as_str()).collect();
    if is_body(rule, "body") {
        unused.push("body");
    }
    unused.retain(|group| rule.fields().all(|field| name(field) != *group));
    match nearest(missing, &unused) {
        Some(group) => format!("did you mean `{group}`?"),
        None if !unused.is_empty() => {
            format!("mark its text with `(?<{missing}>..)`, or call it {}", choices(&unused))
        }
        None if rule.is_token() => {
            format!("use `#[regex]`, and mark its text with `(?<{missing}>..)`")
        }
        None => format!("mark its text with `(?<{missing}>..)`"),
    }
}

/// Whether a type is surely no `Option`. An alias may be one, which the compiler will judge.
fn is_no_option(field: &Type) -> bool {
    const KNOWN: &str =
        "bool char f32 f64 i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize Range Span String";
    match field {
        Type::Group(group) => is_no_option(&group.elem),
        Type::Path(path) => path
            .path
            .segments
            .last()
            .is_some_and(|it| KNOWN.split(' ').any(|name| it.ident == name)),
        Type::Reference(_) => true,
        _ => false,
    }
}
