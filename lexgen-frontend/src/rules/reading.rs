//! `radix`, `separator` and `with`: how the text of a group becomes the value of its field.

use syn::ExprPath;

use super::field_type::FieldType;
use crate::definition::{Definition, RuleDefinition};
use crate::errors::Errors;

/// How a field's text becomes its value.
#[derive(Clone)]
pub enum Reading {
    /// As a slice, as a span, or by `FromStr`.
    Plain,
    /// By the rule's `radix` and `separator`, if the field is a number.
    Notated {
        /// Whether it must be an integer, since the `radix` can be meant for no other field.
        needs_integer: bool,
        /// Whether it must be a number, since the `separator` can be meant for no other field.
        needs_number: bool,
    },
    /// By this function.
    With(ExprPath),
}

impl Definition<'_> {
    /// The reading of each named field of `rule`.
    pub(crate) fn readings(&self, rule: &RuleDefinition) -> Vec<Reading> {
        let [integers, numbers] = self.notated_fields(rule);
        let reading = |(index, maker): (usize, &Option<ExprPath>)| match maker {
            Some(maker) => Reading::With(maker.clone()),
            None if integers.contains(&index) || numbers.contains(&index) => Reading::Notated {
                needs_integer: integers == [index],
                needs_number: numbers == [index] && integers != [index],
            },
            None => Reading::Plain,
        };
        self.makers(rule).iter().enumerate().map(reading).collect()
    }

    /// Each `radix` and `separator` must have a field to apply to.
    pub(crate) fn check_notations(&self, errors: &mut Errors) {
        for rule in self.rules.iter().filter(|rule| !rule.written.broken) {
            let (written, [integers, numbers]) = (&rule.written, self.notated_fields(rule));
            let radix = written.radix.unwrap_or(10);
            let unused = |option, what| {
                format!(
                    "`{option}` says how named {what} fields without `with` are read, and {} has \
                     none; remove it, or fill one from a group, as `{{ value: u32 }}` is from `(?<value>..)`",
                    rule.name()
                )
            };
            let message = match written.separator {
                _ if written.radix.is_some() && integers.is_empty() => unused("radix", "integer"),
                Some(_) if numbers.is_empty() => unused("separator", "number"),
                Some(digit) if digit.is_digit(radix) => format!(
                    "the separator {digit:?} of {} is a digit in base {radix}; choose another, such as `'_'`",
                    rule.name()
                ),
                _ => continue,
            };
            errors.at(written.text.span, message);
        }
    }

    /// The positions of the fields that the `radix` of `rule` may apply to, and its `separator`.
    fn notated_fields(&self, rule: &RuleDefinition) -> [Vec<usize>; 2] {
        let those = |is_given: bool, may_be: fn(FieldType) -> bool| {
            let fields = rule.fields().zip(self.makers(rule)).enumerate();
            let fields = fields.filter(|(_, (field, maker))| {
                is_given && maker.is_none() && may_be(FieldType::of(&field.ty))
            });
            fields.map(|(index, _)| index).collect()
        };
        [
            those(rule.written.radix.is_some(), FieldType::may_be_integer),
            those(rule.written.separator.is_some(), FieldType::may_be_number),
        ]
    }

    /// For each named field of `rule`, the function that makes it, if it has one.
    fn makers(&self, rule: &RuleDefinition) -> &[Option<ExprPath>] {
        let variant = rule.variant.filter(|_| rule.has_named_fields());
        variant.map_or(&[], |(position, _)| &self.variant_options[position].makers)
    }
}
