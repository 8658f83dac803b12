//! Doubled signs in a class, which are read as operators on sets.

use regex_syntax::ast::{ClassSet, ClassSetBinaryOp, ClassSetBinaryOpKind, ClassSetItem};

use super::finding::{Finding, HabitKind};

/// The finding, if `operation` lacks an operand, or stands between signs that it does nothing for.
pub(super) fn find(operation: &ClassSetBinaryOp) -> Option<Finding> {
    let is_idle = match (signs(&operation.lhs), signs(&operation.rhs)) {
        (Some(none), _) | (_, Some(none)) if none.is_empty() => true,
        (Some(left), Some(right)) => !left.contains(|sign| right.contains(sign)),
        _ => false,
    };
    let meant = match operation.kind {
        ClassSetBinaryOpKind::Intersection => "&",
        ClassSetBinaryOpKind::Difference => r"\-",
        ClassSetBinaryOpKind::SymmetricDifference => "~",
    };
    let span = operation.lhs.span().end.offset..operation.rhs.span().start.offset;
    is_idle.then(|| (HabitKind::ClassOperator, span, Some(meant.to_owned())))
}

/// The members of `set`, if it only lists signs.
fn signs(set: &ClassSet) -> Option<String> {
    let items = match set {
        ClassSet::Item(ClassSetItem::Union(union)) => &union.items,
        ClassSet::Item(item) => std::slice::from_ref(item),
        ClassSet::BinaryOp(_) => return None,
    };
    let mut signs = String::new();
    for item in items {
        match item {
            ClassSetItem::Empty(_) => {}
            ClassSetItem::Literal(sign) if sign.c.is_ascii_punctuation() => signs.push(sign.c),
            _ => return None,
        }
    }
    Some(signs)
}
