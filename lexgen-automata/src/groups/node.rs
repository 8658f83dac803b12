//! A pattern's tree with its named groups, and what its shape alone tells about them.

use super::plan::Bound;
use crate::pattern::Tree;
use crate::{Look, Regex, Symbol, SymbolSet, Unit};

/// One of the places where a name stands in a pattern.
#[derive(Clone, Debug)]
pub struct Site {
    /// The factors between the lexeme's start and the group. Another group is [`Regex::Empty`] here.
    pub before: Vec<Regex>,
    /// The pattern of the group.
    pub body: Regex,
}

#[derive(Clone, Debug)]
pub(super) enum Node {
    Set(SymbolSet),
    Look(Look),
    Lookahead { body: Box<Node>, negated: bool },
    Concat(Vec<Node>),
    Alternation(Vec<Node>),
    Repeat { body: Box<Node>, min: u32, max: Option<u32>, lazy: bool },
    Lookbehind(SymbolSet, bool),
    Named(String, Box<Node>),
}

impl Tree for Node {
    fn leaf(regex: Regex) -> Self {
        let parts = || regex.children().iter().cloned().map(Self::leaf).collect();
        match &regex {
            Regex::Set(set) => Self::Set(set.clone()),
            Regex::Look(look) => Self::Look(*look),
            Regex::Lookbehind { set, negated } => Self::Lookbehind(set.clone(), *negated),
            Regex::Alternation(_) => Self::Alternation(parts()),
            // Nothing, or the bytes of one character.
            _ => Self::Concat(parts()),
        }
    }

    fn concat(parts: Vec<Self>) -> Self {
        Self::Concat(parts)
    }

    fn alternation(parts: Vec<Self>) -> Self {
        Self::Alternation(parts)
    }

    fn repeat(body: Self, min: u32, max: Option<u32>, lazy: bool) -> Self {
        Self::Repeat { body: Box::new(body), min, max, lazy }
    }

    fn named(name: &str, body: Self) -> Self {
        Self::Named(name.to_owned(), Box::new(body))
    }

    fn lookahead(body: Self, negated: bool) -> Self {
        Self::Lookahead { body: Box::new(body), negated }
    }
}

impl Node {
    /// The subtrees directly below this node, which read the lexeme.
    pub(super) fn children(&self) -> &[Self] {
        match self {
            Self::Set(_) | Self::Look(_) | Self::Lookahead { .. } | Self::Lookbehind(..) => &[],
            Self::Concat(parts) | Self::Alternation(parts) => parts,
            Self::Repeat { body, .. } | Self::Named(_, body) => std::slice::from_ref(body),
        }
    }

    /// The same pattern without its groups.
    pub(super) fn regex(&self) -> Regex {
        match self {
            Self::Set(set) => Regex::Set(set.clone()),
            Self::Look(look) => Regex::Look(*look),
            Self::Lookbehind(set, negated) => {
                Regex::Lookbehind { set: set.clone(), negated: *negated }
            }
            Self::Lookahead { body, negated } => Regex::lookahead(body.regex(), *negated),
            Self::Concat(parts) => Regex::Concat(parts.iter().map(Self::regex).collect()),
            Self::Alternation(parts) => Regex::Alternation(parts.iter().map(Self::regex).collect()),
            Self::Repeat { body, min, max, lazy } => Regex::repeat(body.regex(), *min, *max, *lazy),
            Self::Named(_, body) => body.regex(),
        }
    }

    /// The body of each lookahead, in the order of the text.
    pub(super) fn lookaheads(&mut self) -> Vec<&mut Self> {
        match self {
            Self::Set(_) | Self::Look(_) | Self::Lookbehind(..) => Vec::new(),
            Self::Lookahead { body, .. } => vec![body],
            Self::Concat(parts) | Self::Alternation(parts) => {
                let mut bodies = Vec::new();
                for part in parts {
                    bodies.append(&mut part.lookaheads());
                }
                bodies
            }
            Self::Repeat { body, .. } | Self::Named(_, body) => body.lookaheads(),
        }
    }

    /// The name of each group in the order of the text, and whether it is in a lookahead.
    pub(super) fn names(&self) -> Vec<(&str, bool)> {
        let (mut names, mut stack) = (Vec::new(), vec![(self, false)]);
        while let Some((node, ahead)) = stack.pop() {
            match node {
                Self::Named(name, _) => names.push((name.as_str(), ahead)),
                Self::Lookahead { body, .. } => stack.push((body, true)),
                _ => {}
            }
            stack.extend(node.children().iter().rev().map(|child| (child, ahead)));
        }
        names
    }

    /// The pattern of each group called `name`.
    pub(super) fn bodies(&self, name: &str) -> Vec<Regex> {
        match self {
            Self::Named(own, body) if own == name => vec![body.regex()],
            _ => {
                let mut bodies = Vec::new();
                for child in self.children() {
                    bodies.append(&mut child.bodies(name));
                }
                bodies
            }
        }
    }

    /// Adds the `sites` of the groups called `name`, and this node's factors to those `before` it.
    pub(super) fn find_sites(&self, name: &str, before: &mut Vec<Regex>, sites: &mut Vec<Site>) {
        match self {
            Self::Concat(parts) => {
                parts.iter().for_each(|part| part.find_sites(name, before, sites))
            }
            _ if self.names().is_empty() => before.push(self.regex()),
            _ => {
                let len = before.len();
                match self {
                    Self::Named(own, body) if own == name => {
                        sites.push(Site { before: before.clone(), body: body.regex() });
                    }
                    _ => self.children().iter().for_each(|child| {
                        child.find_sites(name, before, sites);
                        before.truncate(len);
                    }),
                }
                before.push(Regex::Empty);
            }
        }
    }

    /// Whether every match passes a group called `name`.
    pub(super) fn always_passes(&self, name: &str) -> bool {
        match self {
            Self::Named(own, _) if own == name => true,
            Self::Repeat { min: 0, .. } => false,
            Self::Alternation(parts) => {
                !parts.is_empty() && parts.iter().all(|part| part.always_passes(name))
            }
            _ => self.children().iter().any(|child| child.always_passes(name)),
        }
    }

    /// Whether it can match the empty string, taking every condition to hold.
    pub(super) fn is_nullable(&self) -> bool {
        match self {
            Self::Set(_) => false,
            Self::Repeat { min: 0, .. } => true,
            Self::Alternation(parts) => parts.iter().any(Self::is_nullable),
            _ => self.children().iter().all(Self::is_nullable),
        }
    }

    /// Whether some match leaves each group among `names` without text.
    pub(super) fn can_leave_empty(&self, names: &[&str]) -> bool {
        self.can_avoid(names, Self::is_nullable)
    }

    /// Whether some match passes no group among `names`.
    pub(super) fn can_leave_out(&self, names: &[&str]) -> bool {
        self.can_avoid(names, |_| false)
    }

    /// Whether some match passes only those groups among `names` whose pattern `is_harmless`.
    fn can_avoid(&self, names: &[&str], is_harmless: fn(&Self) -> bool) -> bool {
        let can_avoid = |node: &Self| node.can_avoid(names, is_harmless);
        match self {
            Self::Named(own, body) if names.contains(&own.as_str()) => is_harmless(body),
            Self::Repeat { min: 0, .. } => true,
            Self::Alternation(parts) => parts.iter().any(can_avoid),
            _ => self.children().iter().all(can_avoid),
        }
    }

    /// The start and the end of the group `name`, where each lies at a fixed distance from an end.
    pub(super) fn fixed_bounds(&self, name: &str, unit: Unit) -> [Option<Bound>; 2] {
        let mut is_optional = false;
        let Some([before, inside, after]) = self.around(name, unit, &mut is_optional) else {
            return [None; 2];
        };
        let bound = |left: Option<usize>, right: Option<usize>| {
            left.map(Bound::FromStart).or(right.map(Bound::FromEnd))
        };
        let bounds = [bound(before, sum([inside, after])), bound(sum([before, inside]), after)];
        match bounds {
            _ if !is_optional => bounds,
            // An earlier group of the same name may count in its place.
            _ if self.bodies(name).len() > 1 => [None; 2],
            // One bound must be left to the search, to tell whether the group took part.
            [start, None] => [start, None],
            [_, end] => [None, end],
        }
    }

    /// The fixed lengths before, in and after the group `name`, if no match passes it twice. Notes
    /// if one need not pass it at all.
    fn around(&self, name: &str, unit: Unit, is_optional: &mut bool) -> Option<[Option<usize>; 3]> {
        match self {
            Self::Named(own, body) if own == name => Some([Some(0), body.len(unit), Some(0)]),
            Self::Named(_, body) => body.around(name, unit, is_optional),
            Self::Repeat { body, min, max: Some(1), .. } => {
                *is_optional |= *min == 0;
                body.around(name, unit, is_optional)
            }
            Self::Alternation(parts) => {
                *is_optional = true;
                parts.iter().find(|part| part.holds(name))?.around(name, unit, is_optional)
            }
            Self::Concat(parts) => {
                // If there are more, the last is the one that counts.
                let index = parts.iter().rposition(|part| part.holds(name))?;
                let [before, inside, after] = parts[index].around(name, unit, is_optional)?;
                let len = |parts: &[Self]| sum(parts.iter().map(|part| part.len(unit)));
                Some([
                    sum([len(&parts[..index]), before]),
                    inside,
                    sum([after, len(&parts[index + 1..])]),
                ])
            }
            _ => None,
        }
    }

    fn holds(&self, name: &str) -> bool {
        matches!(self, Self::Named(own, _) if own == name)
            || self.children().iter().any(|child| child.holds(name))
    }

    /// The length in bytes, if every match has the same.
    fn len(&self, unit: Unit) -> Option<usize> {
        let width = |symbol: Symbol| match unit {
            Unit::Char => char::from_u32(symbol).map(char::len_utf8),
            Unit::Byte => Some(1),
        };
        match self {
            Self::Set(set) => {
                let least = width(set.ranges().first()?.0);
                least.filter(|_| least == set.ranges().last().and_then(|last| width(last.1)))
            }
            Self::Alternation(parts) => {
                parts.iter().map(|part| part.len(unit)).reduce(|a, b| a.filter(|_| a == b))?
            }
            Self::Repeat { body, min, max, .. } => body
                .len(unit)
                .filter(|&len| len == 0 || *max == Some(*min))?
                .checked_mul(*min as usize),
            _ => sum(self.children().iter().map(|child| child.len(unit))),
        }
    }
}

fn sum(lengths: impl IntoIterator<Item = Option<usize>>) -> Option<usize> {
    lengths.into_iter().try_fold(0_usize, |sum, len| sum.checked_add(len?))
}
