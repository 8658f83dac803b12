//! What a tree's shape tells about its matches, taking every condition to hold.

use crate::groups::named::Groups;
use crate::look::Neighbour;
use crate::{Case, Regex, SymbolSet, Unit};

/// All that `\k<name>` can match.
pub(super) fn text_of(groups: &Groups, name: &str, case: Case) -> Regex {
    let mut texts = groups.written.bodies(name);
    texts.extend(groups.get(name).filter(|group| group.optional).map(|_| Regex::Empty));
    rewrite(&Regex::Alternation(texts), &|regex| match regex {
        Regex::Set(set) if case != Case::Exact => Regex::Set(set.with(&set.other_ascii_cases())),
        condition if condition.is_condition() => Regex::Empty,
        other => other,
    })
}

/// `regex` with no preference among its matches.
pub(super) fn greedy(regex: &Regex) -> Regex {
    rewrite(regex, &|regex| match regex {
        Regex::Repeat { body, min, max, .. } => Regex::Repeat { body, min, max, lazy: false },
        other => other,
    })
}

/// `regex` with a lazy repeat of nothing, which makes it match what the regex crate would.
pub(super) fn ordered(regex: Regex) -> Regex {
    let nothing = Regex::Repeat { body: Box::new(Regex::Empty), min: 0, max: Some(1), lazy: true };
    Regex::Concat(vec![nothing, regex])
}

/// Applies `change` to every node outside lookaheads, from the leaves up.
fn rewrite(regex: &Regex, change: &dyn Fn(Regex) -> Regex) -> Regex {
    let all = |parts: &[Regex]| parts.iter().map(|part| rewrite(part, change)).collect();
    change(match regex {
        Regex::Concat(parts) => Regex::Concat(all(parts)),
        Regex::Alternation(parts) => Regex::Alternation(all(parts)),
        Regex::Utf8(body) => Regex::Utf8(Box::new(rewrite(body, change))),
        &Regex::Repeat { ref body, min, max, lazy } => {
            Regex::Repeat { body: Box::new(rewrite(body, change)), min, max, lazy }
        }
        leaf => leaf.clone(),
    })
}

/// The trees that `regex` is a sequence of.
pub(super) fn factors(regex: &Regex) -> Vec<Regex> {
    match regex {
        Regex::Empty | Regex::Concat(_) | Regex::Utf8(_) => {
            let mut all = Vec::new();
            for part in regex.children() {
                all.append(&mut factors(part));
            }
            all
        }
        Regex::Alternation(parts) if parts.len() == 1 => factors(&parts[0]),
        _ => vec![regex.clone()],
    }
}

/// The symbols before which `regex` can match, if one of `next` or the end of the text must follow it.
pub(super) fn starts(regex: &Regex, next: &SymbolSet, unit: Unit) -> SymbolSet {
    let none = || SymbolSet::of_list(Vec::new());
    match regex {
        Regex::Set(set) => set.clone(),
        Regex::Look(look) => {
            let (mut symbols, ends) = (next.clone(), SymbolSet::of_list(vec![(10, 10), (13, 13)]));
            for (kind, symbol) in [(Neighbour::LineFeed, 10), (Neighbour::CarriageReturn, 13)] {
                if !look.holds_before(kind) {
                    symbols = symbols.without(&SymbolSet::single(symbol));
                }
            }
            let is_in_line = |kind| {
                !matches!(kind, Neighbour::Edge | Neighbour::LineFeed | Neighbour::CarriageReturn)
            };
            let holds_in_line =
                Neighbour::ALL.into_iter().any(|kind| is_in_line(kind) && look.holds_before(kind));
            if holds_in_line { symbols } else { symbols.within(&ends) }
        }
        Regex::Lookahead { body, negated: false } => next.within(&starts(body, &unit.all(), unit)),
        Regex::Lookahead { .. } => next.clone(),
        Regex::Alternation(parts) => {
            parts.iter().fold(none(), |all, part| all.with(&starts(part, next, unit)))
        }
        Regex::Repeat { body, min: 0, .. } => starts(body, next, unit).with(next),
        _ => regex.children().iter().rfold(next.clone(), |next, part| starts(part, &next, unit)),
    }
}

/// Whether `regex` can match the empty string, if its conditions all come out as `holds`.
pub(super) fn can_be_empty(regex: &Regex, holds: bool) -> bool {
    match regex {
        Regex::Set(_) => false,
        _ if regex.is_condition() => holds,
        Regex::Repeat { min: 0, .. } => true,
        Regex::Alternation(parts) => parts.iter().any(|part| can_be_empty(part, holds)),
        _ => regex.children().iter().all(|part| can_be_empty(part, holds)),
    }
}

/// `regex` where it also takes the text that its lookaheads ask for.
pub(super) fn with_lookaheads_taken(regex: &Regex) -> Regex {
    rewrite(regex, &|regex| match regex {
        Regex::Lookahead { body, negated: false } => *body,
        other => other,
    })
}

/// Whether a shortest text for `regex` must pick from a class or from alternatives. The case of a
/// letter is no such choice.
pub(super) fn has_choices(regex: &Regex) -> bool {
    match regex {
        Regex::Set(set) => {
            let upper =
                |symbol| char::from_u32(symbol)?.to_lowercase().next()?.to_uppercase().next();
            let mut symbols = set.ranges().iter().flat_map(|&(low, high)| low..=high).map(upper);
            symbols.next().is_some_and(|first| symbols.any(|other| other != first))
        }
        Regex::Alternation(parts) if parts.len() > 1 => true,
        Regex::Repeat { min: 0, .. } | Regex::Lookahead { negated: true, .. } => false,
        _ => regex.children().iter().any(has_choices),
    }
}

/// Whether `regex` holds a repeat without a bound.
pub(super) fn is_unbounded(regex: &Regex) -> bool {
    regex.any(&|node| matches!(node, Regex::Repeat { max: None, .. }))
}
