//! Reads a variant's rules, and checks that they can build it.

use lexgen_automata::Unit;
use syn::{Fields, Type, Variant};

use crate::attr::{RuleAttribute, VariantOptions};
use crate::errors::Errors;

/// The rules on `variant` and in its `options`, which must be able to build its shape.
pub(crate) fn rules_of(
    variant: &Variant,
    options: &VariantOptions,
    unit: Unit,
    errors: &mut Errors,
) -> Vec<RuleAttribute> {
    let name = &variant.ident;
    for attribute in variant.fields.iter().flat_map(|field| &field.attrs) {
        if RuleAttribute::kind_of(attribute).is_some() {
            errors
                .over(attribute, format!("a rule belongs on the variant; move it before `{name}`"));
        }
    }
    let mut rules = Vec::new();
    for attribute in &variant.attrs {
        rules.extend(RuleAttribute::from_attribute(attribute, errors));
    }
    rules.extend_from_slice(&options.rules);
    match &variant.fields {
        _ if rules.is_empty() => {}
        Fields::Unit => {}
        Fields::Named(_) => {
            for rule in rules.iter().filter(|rule| !rule.kind.has_pattern()) {
                let message = format!(
                    "named fields are filled from a pattern's groups, and this rule of `{name}` \
                     has no pattern; give it a variant without them"
                );
                errors.at(rule.text.span, message);
            }
        }
        Fields::Unnamed(fields) => match fields.unnamed.iter().collect::<Vec<_>>()[..] {
            [] => errors.over(
                fields,
                format!("`{name}()` holds nothing; write `{name}`, or give it a payload"),
            ),
            [field] => {
                let unfilled = |rule: &&RuleAttribute| {
                    rule.callback.is_none() && !rule.broken && is_no_slice(&field.ty)
                };
                for rule in rules.iter().filter(unfilled) {
                    let (callback, slice) = match unit {
                        Unit::Char => ("lex.slice().parse().ok()", "&str"),
                        Unit::Byte => ("lex.slice().to_vec()", "&[u8]"),
                    };
                    let message = format!(
                        "nothing fills the payload of `{name}`; add a callback, such as \
                         `|lex| {callback}`, or hold `{slice}` to get the lexeme"
                    );
                    errors.at(rule.text.span, message);
                }
            }
            _ => errors.over(
                fields,
                format!(
                    "a token holds one value at most; put these in a tuple, as in `{name}((A, B))`"
                ),
            ),
        },
    }
    rules
}

/// Whether a type is surely not a slice. An alias may be one, which the compiler will judge.
fn is_no_slice(payload: &Type) -> bool {
    const OWNED: &str = "bool char f32 f64 i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize Box Cow Option String Vec";
    match payload {
        Type::Group(group) => is_no_slice(&group.elem),
        Type::Path(path) => path
            .path
            .segments
            .last()
            .is_some_and(|last| OWNED.split(' ').any(|name| last.ident == name)),
        Type::Array(_) | Type::Tuple(_) => true,
        _ => false,
    }
}
