//! The regex tree. It keeps the shape that the pattern was written in.

use crate::{Look, SymbolSet};

/// A regular expression over sets of symbols.
///
/// ```
/// use lexgen_automata::{Parser, Regex, Unit};
///
/// let regex = Parser::new(Unit::Char).parse("(a|bc)+".into())?;
/// assert!(matches!(regex, Regex::Repeat { min: 1, max: None, .. }));
/// assert_eq!(regex.display(Unit::Char).to_string(), "(a|bc)+");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Regex {
    /// The empty string, ε.
    Empty,
    /// Any one member of the set.
    Set(SymbolSet),
    /// The parts, one after another.
    Concat(Vec<Regex>),
    /// Any one of the alternatives.
    Alternation(Vec<Regex>),
    /// `body`, from `min` to `max` times.
    Repeat {
        /// What is repeated.
        body: Box<Regex>,
        /// The fewest repetitions.
        min: u32,
        /// The most repetitions, if there is a bound.
        max: Option<u32>,
        /// Whether fewer repetitions are preferred, as in `*?`.
        lazy: bool,
    },
    /// One character, spelled in bytes by the inner tree. Only patterns over bytes hold these.
    Utf8(Box<Regex>),
    /// An anchor or a word boundary.
    Look(Look),
    /// `(?=body)` or `(?!body)`.
    Lookahead {
        /// What is looked for.
        body: Box<Regex>,
        /// Whether it must be absent.
        negated: bool,
    },
    /// `(?<=set)` or `(?<!set)`.
    Lookbehind {
        /// What the one symbol before may be.
        set: SymbolSet,
        /// Whether it must be another, or none.
        negated: bool,
    },
}

impl Regex {
    /// The subtrees directly below this node.
    pub fn children(&self) -> &[Regex] {
        match self {
            Self::Empty | Self::Set(_) | Self::Look(_) | Self::Lookbehind { .. } => &[],
            Self::Concat(parts) | Self::Alternation(parts) => parts,
            Self::Repeat { body, .. } | Self::Utf8(body) | Self::Lookahead { body, .. } => {
                std::slice::from_ref(body)
            }
        }
    }

    /// Whether `test` holds for this node or any below it.
    pub fn any(&self, test: &dyn Fn(&Regex) -> bool) -> bool {
        test(self) || self.children().iter().any(|child| child.any(test))
    }

    /// The number of characters in the shortest match, taking every assertion to hold, or `None`
    /// if nothing matches.
    pub fn shortest_len(&self) -> Option<usize> {
        match self {
            Self::Empty | Self::Look(_) | Self::Lookahead { .. } | Self::Lookbehind { .. } => {
                Some(0)
            }
            Self::Repeat { min: 0, .. } => Some(0),
            Self::Set(set) => (!set.is_empty()).then_some(1),
            Self::Utf8(_) => Some(1),
            Self::Concat(parts) => parts
                .iter()
                .try_fold(0_usize, |sum, part| Some(sum.saturating_add(part.shortest_len()?))),
            Self::Alternation(parts) => parts.iter().filter_map(Self::shortest_len).min(),
            Self::Repeat { body, min, .. } => {
                Some(body.shortest_len()?.saturating_mul(*min as usize))
            }
        }
    }

    /// Whether the tree holds a lazy repeat outside any lookahead.
    pub fn is_lazy(&self) -> bool {
        match self {
            Self::Repeat { lazy: true, .. } => true,
            Self::Lookahead { .. } => false,
            _ => self.children().iter().any(Self::is_lazy),
        }
    }

    /// Whether this node asks about its place, and reads nothing.
    #[doc(hidden)]
    pub fn is_condition(&self) -> bool {
        matches!(self, Self::Look(_) | Self::Lookahead { .. } | Self::Lookbehind { .. })
    }

    /// The symbols that the tree matches, if each of its matches is just one.
    pub(crate) fn one_symbol(&self) -> Option<SymbolSet> {
        match self {
            Self::Set(set) => Some(set.clone()),
            Self::Concat(parts) if parts.len() == 1 => parts[0].one_symbol(),
            Self::Repeat { body, min: 1, max: Some(1), .. } => body.one_symbol(),
            Self::Alternation(parts) => parts
                .iter()
                .try_fold(SymbolSet::new([]), |all, part| Some(all.with(&part.one_symbol()?))),
            _ => None,
        }
    }

    /// Whether the tree is lazy, and has a loop inside a loop.
    pub(crate) fn nests_lazy_loops(&self) -> bool {
        let is_loop = |part: &Self| matches!(part, Self::Repeat { max: None, .. });
        self.is_lazy() && self.any(&|part| is_loop(part) && part.children()[0].any(&is_loop))
    }

    /// The number of symbols and conditions that stand outside any repeat but `?`.
    pub(crate) fn spelled(&self) -> usize {
        match self {
            _ if matches!(self, Self::Set(_)) || self.is_condition() => 1,
            Self::Repeat { max, .. } if *max != Some(1) => 0,
            _ => self.children().iter().map(Self::spelled).sum(),
        }
    }

    /// The number of nodes once counted repeats are written out.
    pub(crate) fn expanded_size(&self) -> usize {
        let below = self.children().iter().map(Self::expanded_size).fold(0, usize::saturating_add);
        let copies = match self {
            Self::Repeat { min, max, .. } => max.unwrap_or(*min).max(1) as usize,
            _ => 1,
        };
        below.saturating_mul(copies).saturating_add(1)
    }
}
