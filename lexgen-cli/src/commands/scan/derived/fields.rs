//! What the named fields of a token would hold.

use lexgen_frontend::{Reading, RuleAttribute, RuleDefinition};
use lexgen_runtime::__private::Notation;
use syn::Field;
use syn::ext::IdentExt;

use crate::enums::field;
use crate::print::{excerpt, quoted};

/// A remark for each field of `rule` that has one of `texts`, or the position of one that cannot
/// take its text, and a complaint.
pub(super) fn fill(
    rule: &RuleDefinition,
    readings: &[Reading],
    texts: &[Option<&[u8]>],
) -> Result<Vec<String>, (u8, String)> {
    let RuleAttribute { radix, separator, .. } = rule.written;
    let notation = Notation { radix: radix.unwrap_or(10), separator };
    let remark = |(position, ((field, reading), text)): (usize, ((&Field, _), &Option<_>))| {
        let (name, text) = (field.ident.as_ref()?.unraw(), (*text)?);
        let shown = excerpt(quoted(text));
        Some(match field::check(&field.ty).filter(|_| !matches!(reading, &Reading::With(_))) {
            Some(fills) if fills(text, notation) => Ok(format!("{name} = {shown}")),
            Some(_) => Err((
                u8::try_from(position).unwrap_or(u8::MAX),
                format!("the field `{name}` does not parse in"),
            )),
            None => Ok(format!("{name} = {shown}, not parsed")),
        })
    };
    rule.fields().zip(readings).zip(texts).enumerate().filter_map(remark).collect()
}
