//! Possessive repeats, and lazy ones that nothing has to follow.

use regex_syntax::ast::{self, Ast, RepetitionKind};

use super::finding::{Finding, HabitKind, Role};
use crate::hash::QuickMap;
use crate::pattern::error::MAX_DEPTH;
use crate::pattern::error::range;
use crate::pattern::flags::Flags;
use crate::pattern::source::Definitions;
use crate::pattern::syntax::{Extension, Syntax, bounds, descendants};

pub(super) fn find(definitions: &Definitions, syntax: &Syntax, role: Role) -> Vec<Finding> {
    let mut found: Vec<Finding> = descendants(&syntax.ast).filter_map(possessive).collect();
    if role == Role::Rule {
        let mut tails = Tails { definitions, subpatterns: QuickMap::default() };
        found.extend(tails.of(syntax, &syntax.ast, &mut Flags::default(), 0).lazy);
    }
    found
}

fn possessive(ast: &Ast) -> Option<Finding> {
    let Ast::Repetition(outer) = ast else { return None };
    let Ast::Repetition(inner) = &*outer.ast else { return None };
    // An exact count has nothing to give back, so `[0-9a-f]{2}+` does mean pairs.
    let (min, max) = bounds(inner);
    let possessive = outer.op.kind == RepetitionKind::OneOrMore && outer.greedy && inner.greedy;
    (possessive && max != Some(min)).then(|| {
        let span = inner.op.span.start.offset..outer.op.span.end.offset;
        (HabitKind::Possessive, span, Some(operator(inner)))
    })
}

/// The operator of a repeat, without a `?` for laziness.
fn operator(repetition: &ast::Repetition) -> String {
    match bounds(repetition) {
        (0, Some(1)) => "?".into(),
        (0, None) => "*".into(),
        (1, None) => "+".into(),
        (min, None) => format!("{{{min},}}"),
        (min, Some(max)) => format!("{{{min},{max}}}"),
    }
}

/// How a part of a pattern ends.
#[derive(Clone, Default)]
struct Tail {
    /// Whether it matches the empty string, wherever it stands.
    optional: bool,
    /// Its lazy repeats after which it needs nothing more.
    lazy: Vec<Finding>,
}

struct Tails<'p> {
    definitions: &'p Definitions,
    subpatterns: QuickMap<String, Tail>,
}

impl Tails<'_> {
    fn of(&mut self, syntax: &Syntax, ast: &Ast, flags: &mut Flags, depth: usize) -> Tail {
        let mut tail = Tail::default();
        match ast {
            _ if depth > MAX_DEPTH => {}
            Ast::Empty(_) => tail.optional = true,
            Ast::Flags(set) => {
                flags.set(&set.flags);
                tail.optional = true;
            }
            Ast::Concat(concat) => {
                tail.optional = true;
                for part in &concat.asts {
                    let part = self.of(syntax, part, flags, depth + 1);
                    if part.optional {
                        tail.lazy.extend(part.lazy);
                    } else {
                        tail = part;
                    }
                }
            }
            Ast::Alternation(alternation) => {
                for part in &alternation.asts {
                    let part = self.of(syntax, part, flags, depth + 1);
                    tail.optional |= part.optional;
                    tail.lazy.extend(part.lazy);
                }
            }
            Ast::Repetition(repetition) => {
                let (min, max) = bounds(repetition);
                tail = self.of(syntax, &repetition.ast, flags, depth + 1);
                if min > 1 && !tail.optional {
                    tail.lazy.clear();
                }
                tail.optional |= min == 0;
                if repetition.greedy == flags.swap_greed && max != Some(min) {
                    let greedy = operator(repetition) + if flags.swap_greed { "?" } else { "" };
                    tail.lazy.push((
                        HabitKind::LazyAtEnd,
                        range(&repetition.op.span),
                        Some(greedy),
                    ));
                }
            }
            Ast::Group(group) => match syntax.extension(group) {
                Some(
                    Extension::Lookahead { .. }
                    | Extension::Lookbehind { .. }
                    | Extension::Reference(_),
                ) => {}
                Some(Extension::Subpattern(name)) => {
                    tail = self.of_subpattern(name, depth + 1);
                    if !tail.lazy.is_empty() {
                        tail.lazy = vec![(HabitKind::LazyAtEnd, range(&group.span), None)];
                    }
                }
                None => {
                    let mut inner = *flags;
                    group.flags().inspect(|written| inner.set(written));
                    tail = self.of(syntax, &group.ast, &mut inner, depth + 1);
                }
            },
            _ => {}
        }
        tail
    }

    fn of_subpattern(&mut self, name: &str, depth: usize) -> Tail {
        if let Some(known) = self.subpatterns.get(name) {
            return known.clone();
        }
        // A cycle finds this entry, and ends.
        self.subpatterns.insert(name.to_owned(), Tail::default());
        let text = self.definitions.get(name).map(|(text, _)| text);
        let Some(Ok(syntax)) = text.map(|text| Syntax::parse(text, true)) else {
            return Tail::default();
        };
        let tail = self.of(&syntax, &syntax.ast, &mut Flags::default(), depth);
        self.subpatterns.insert(name.to_owned(), tail.clone());
        tail
    }
}
