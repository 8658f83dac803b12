//! What a tree's shape tells about its matches, taking every condition to hold.

use crate::groups::named::Groups;
use crate::{Case, Regex, SymbolSet};

/// All that `\k<name>` can match.
pub(super) fn text_of(groups: &Groups, name: &str, case: Case) -> Regex {
    let mut texts = groups.written.bodies(name);
    texts.extend(groups.get(name).filter(|group| group.optional).map(|_| Regex::Empty));
    rewrite(&Regex::Alternation(texts), &|regex| match regex {
        Regex::Set(set) if case != Case::Exact => Regex::Set(set.with(&set.other_ascii_cases())),
        Regex::Look(_) | Regex::Lookahead { .. } => Regex::Empty,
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

/// The symbols with which a match of `sequence` can begin.
pub(super) fn first(sequence: &[Regex]) -> SymbolSet {
    let mut symbols = SymbolSet::of_list(vec![]);
    for regex in sequence {
        symbols = symbols.with(&match regex {
            Regex::Set(set) => set.clone(),
            Regex::Lookahead { .. } => continue,
            Regex::Alternation(parts) => {
                let mut ranges = Vec::new();
                for part in parts {
                    ranges.extend_from_slice(first(std::slice::from_ref(part)).ranges());
                }
                SymbolSet::of_list(ranges)
            }
            _ => first(regex.children()),
        });
        if regex.shortest_len() != Some(0) {
            break;
        }
    }
    symbols
}

/// Whether `regex` holds a repeat without a bound.
pub(super) fn is_unbounded(regex: &Regex) -> bool {
    regex.any(&|node| matches!(node, Regex::Repeat { max: None, .. }))
}
