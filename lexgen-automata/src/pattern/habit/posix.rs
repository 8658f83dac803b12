//! POSIX classes that are read as lists of characters, and the walk over every class.

use regex_syntax::ast::{Ast, ClassAsciiKind, ClassBracketed, ClassSet, ClassSetItem};

use super::finding::{Finding, HabitKind};
use super::operators;
use crate::pattern::error::range;
use crate::pattern::syntax::{Syntax, descendants};

pub(super) fn find(syntax: &Syntax) -> Vec<Finding> {
    let mut found = Vec::new();
    for ast in descendants(&syntax.ast) {
        if let Ast::ClassBracketed(class) = ast {
            in_class(syntax.text, class, false, &mut found);
        }
    }
    found
}

fn in_class(text: &str, class: &ClassBracketed, nested: bool, found: &mut Vec<Finding>) {
    let span = range(&class.span);
    let inside = &text[span.start + 1..span.end - 1];
    let between = |sign: char| inside.strip_prefix(sign)?.strip_suffix(sign);
    let is_word = |name: &str| !name.is_empty() && name.chars().all(char::is_alphabetic);
    if between(':').is_some_and(is_posix) {
        found.push((HabitKind::BarePosixClass, span, Some(format!("[[{inside}]]"))));
    } else if nested && [':', '=', '.'].into_iter().filter_map(between).any(is_word) {
        found.push((HabitKind::UnknownPosixClass, span, None));
    } else {
        in_set(text, &class.kind, found);
    }
}

fn in_set(text: &str, set: &ClassSet, found: &mut Vec<Finding>) {
    let items = match set {
        ClassSet::Item(ClassSetItem::Union(union)) => &union.items,
        ClassSet::Item(item) => std::slice::from_ref(item),
        ClassSet::BinaryOp(operation) => {
            found.extend(operators::find(operation));
            in_set(text, &operation.lhs, found);
            return in_set(text, &operation.rhs, found);
        }
    };
    // Where the last colon stood.
    let mut colon = None;
    for item in items {
        match item {
            ClassSetItem::Bracketed(inner) => in_class(text, inner, true, found),
            ClassSetItem::Literal(literal) if literal.c == ':' => {
                let here = range(&literal.span);
                let Some(opening) = colon.replace(here.clone()) else { continue };
                let name = &text[opening.end..here.start];
                if is_posix(name) {
                    let meant = Some(format!("[:{name}:]"));
                    found.push((HabitKind::BarePosixClass, opening.start..here.end, meant));
                }
            }
            _ => {}
        }
    }
}

fn is_posix(name: &str) -> bool {
    ClassAsciiKind::from_name(name.strip_prefix('^').unwrap_or(name)).is_some()
}
