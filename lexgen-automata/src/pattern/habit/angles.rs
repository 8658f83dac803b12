//! `\<` and `\>` that were meant as signs.
//!
//! They were, if one of them has no room for a word on the side where it asks for one.
//! `\<[a-z]+\>` may be a tag or a word, and so gets the benefit of the doubt.

use regex_syntax::ast::{AssertionKind, Ast, ClassSet, ClassSetItem};

use super::finding::{Finding, HabitKind, Role};
use crate::pattern::error::range;
use crate::pattern::syntax::{Extension, Syntax, descendants};

/// What stands next to a place in a pattern.
#[derive(Clone, Copy, PartialEq)]
enum Side {
    /// The end of the rule.
    Edge,
    Letter,
    /// Part of an operator such as `>=`.
    Operator,
    /// Any other sign.
    Sign,
    Unknown,
}

pub(super) fn find(syntax: &Syntax, role: Role) -> Vec<Finding> {
    let edge = if role == Role::Rule { Side::Edge } else { Side::Unknown };
    if !misplaced(syntax, &syntax.ast, edge, edge) {
        return Vec::new();
    }
    // Whoever escaped one sign escaped them all.
    let finding = |ast| Some((HabitKind::EscapedAngle, Some(angle(ast)?.to_string()), ast));
    let found = descendants(&syntax.ast).filter_map(finding);
    found.map(|(kind, sign, ast)| (kind, range(ast.span()), sign)).collect()
}

fn angle(ast: &Ast) -> Option<char> {
    let Ast::Assertion(assertion) = ast else { return None };
    match assertion.kind {
        AssertionKind::WordBoundaryStartAngle => Some('<'),
        AssertionKind::WordBoundaryEndAngle => Some('>'),
        _ => None,
    }
}

/// Whether an angle in `ast` makes no sense as the edge of a word.
fn misplaced(syntax: &Syntax, ast: &Ast, before: Side, after: Side) -> bool {
    if let Some(sign) = angle(ast) {
        let (inner, outer) = if sign == '<' { (after, before) } else { (before, after) };
        return matches!(
            (inner, outer),
            (Side::Operator | Side::Sign, _)
                | (_, Side::Letter)
                | (Side::Edge, Side::Edge | Side::Operator)
        );
    }
    match ast {
        Ast::Concat(concat) => {
            let parts: Vec<&Ast> =
                concat.asts.iter().filter(|part| !matches!(part, Ast::Flags(_))).collect();
            parts.iter().enumerate().any(|(index, part)| {
                let before = parts[..index].last().map_or(before, |it| side(syntax, it, true));
                let after = parts.get(index + 1).map_or(after, |it| side(syntax, it, false));
                misplaced(syntax, part, before, after)
            })
        }
        Ast::Alternation(alternation) => {
            alternation.asts.iter().any(|part| misplaced(syntax, part, before, after))
        }
        Ast::Repetition(repetition) => misplaced(syntax, &repetition.ast, before, after),
        Ast::Group(group) => match syntax.extension(group) {
            Some(Extension::Lookahead { .. }) => {
                misplaced(syntax, &group.ast, Side::Unknown, Side::Unknown)
            }
            _ => misplaced(syntax, &group.ast, before, after),
        },
        _ => false,
    }
}

/// What `ast` begins with, or if `last` ends with.
fn side(syntax: &Syntax, ast: &Ast, last: bool) -> Side {
    match ast {
        _ if angle(ast).is_some() => Side::Operator,
        Ast::Literal(literal) => match literal.c {
            '<' | '>' | '=' | '-' | '|' => Side::Operator,
            c if regex_syntax::is_word_character(c) => Side::Letter,
            _ => Side::Sign,
        },
        // `[^>]` runs up to the sign.
        Ast::ClassBracketed(class) => {
            let items = match &class.kind {
                ClassSet::Item(ClassSetItem::Union(union)) => &union.items,
                ClassSet::Item(item) => std::slice::from_ref(item),
                ClassSet::BinaryOp(_) => return Side::Unknown,
            };
            let is = |item: &ClassSetItem, test: fn(char) -> bool| matches!(item, ClassSetItem::Literal(literal) if test(literal.c));
            let signs = if class.negated {
                items.iter().any(|item| is(item, |c| c == '>'))
            } else {
                items.iter().all(|item| is(item, |c| !regex_syntax::is_word_character(c)))
            };
            if signs { Side::Sign } else { Side::Unknown }
        }
        Ast::Repetition(repetition) => match side(syntax, &repetition.ast, last) {
            Side::Letter => Side::Unknown,
            side => side,
        },
        Ast::Group(group) if syntax.extension(group).is_none() => side(syntax, &group.ast, last),
        Ast::Concat(concat) => {
            let part = if last { concat.asts.last() } else { concat.asts.first() };
            part.map_or(Side::Unknown, |part| side(syntax, part, last))
        }
        Ast::Alternation(alternation) => {
            let sides = alternation.asts.iter().map(|part| side(syntax, part, last));
            sides.reduce(|a, b| if a == b { a } else { Side::Unknown }).unwrap_or(Side::Unknown)
        }
        _ => Side::Unknown,
    }
}
