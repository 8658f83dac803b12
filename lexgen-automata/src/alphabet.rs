//! Symbol classes: the coarsest split of the alphabet that the patterns can tell apart.
//!
//! Automata step on classes, so `\p{L}` costs one column however many characters it holds.

use std::sync::Arc;

use crate::hash::{Numbering, QuickMap};
use crate::sort::sort_numbers;
use crate::words::Words;
use crate::{ClassId, Regex, Rule, Symbol, SymbolSet, Unit};

/// A partition of all symbols into classes, numbered by their lowest members. Clones share their
/// storage.
///
/// ```
/// use lexgen_automata::{Alphabet, Parser, Rule, Unit};
///
/// let rules = [Rule::new(Parser::new(Unit::Char).parse("0x[0-9]+".into())?)];
/// let alphabet = Alphabet::of_rules(Unit::Char, &rules);
/// assert_eq!(alphabet.class_count(), 4); // `0`, the other digits, `x`, and all else
/// assert_eq!(alphabet.class_of('1'.into()), alphabet.class_of('9'.into()));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Alphabet(Arc<Partition>);

#[derive(Debug, PartialEq, Eq)]
struct Partition {
    unit: Unit,
    /// Where each interval of symbols begins. It ends where the next begins.
    starts: Vec<Symbol>,
    /// The class of each interval.
    classes: Vec<ClassId>,
    members: Vec<SymbolSet>,
}

const SURROGATES: Symbol = 0xD800;

impl Alphabet {
    /// The coarsest partition in which each of `sets` is a union of classes.
    pub fn new<'a>(unit: Unit, sets: impl IntoIterator<Item = &'a SymbolSet>) -> Self {
        Self::of_sets(unit, &sets.into_iter().collect::<Vec<_>>())
    }

    /// The partition that refines this one and `other`.
    pub(crate) fn common(&self, other: &Self) -> Self {
        let mut sets: Vec<&SymbolSet> = Vec::new();
        sets.extend(&self.0.members[..]);
        sets.extend(&other.0.members[..]);
        Self::of_sets(self.unit(), &sets)
    }

    fn of_sets(unit: Unit, sets: &[&SymbolSet]) -> Self {
        let (all, sets) = (unit.all(), distinct(sets));
        let mut starts = edges(&[&sets[..], &[&all]].concat());
        starts.retain(|&start| all.contains(start));

        // Each set moves the intervals that it covers out of their classes, into new ones. For each
        // class, `moved` has the latest set to do so, counted from 1, and the new class.
        let mut labels = vec![0; starts.len()].into_boxed_slice();
        let mut moved = vec![(0, 0); starts.len() + 1].into_boxed_slice();
        let mut sizes = vec![0; starts.len() + 1].into_boxed_slice();
        let (mut unused, mut highest) = (Words::default(), 0);
        sizes[0] = starts.len();
        for (index, set) in sets.iter().enumerate() {
            for_covered(&starts, set, &mut |mut interval, end| {
                while interval < end {
                    let old = labels[interval];
                    if moved[old].0 != index + 1 {
                        if unused.len == 0 {
                            highest += 1;
                            unused.push(highest);
                        }
                        unused.len -= 1;
                        moved[old] = (index + 1, unused.slots[unused.len] as usize);
                    }
                    (labels[interval], interval) = (moved[old].1, interval + 1);
                    sizes[moved[old].1] += 1;
                    sizes[old] -= 1;
                    if sizes[old] == 0 {
                        unused.push(old as u32);
                    }
                }
            });
        }

        let mut class_of_label = vec![None; moved.len()];
        let mut members: Vec<Vec<(Symbol, Symbol)>> = Vec::new();
        let mut classes = Vec::with_capacity(starts.len());
        for (interval, &start) in starts.iter().enumerate() {
            let class = *class_of_label[labels[interval]].get_or_insert_with(|| {
                members.push(Vec::new());
                ClassId::new(members.len() - 1)
            });
            let end = if start < SURROGATES { all.ranges()[0].1 } else { char::MAX.into() };
            let end = starts.get(interval + 1).map_or(end, |next| end.min(next - 1));
            members[class.index()].push((start, end));
            classes.push(class);
        }
        let members = members.into_iter().map(SymbolSet::of_list).collect();
        Self(Arc::new(Partition { unit, starts, classes, members }))
    }

    /// The classes that `rules` can tell apart.
    pub fn of_rules(unit: Unit, rules: &[Rule]) -> Self {
        let mut sets = Vec::new();
        let mut stack: Vec<&Regex> = Vec::new();
        for rule in rules {
            stack.extend(rule.regexes());
        }
        while let Some(regex) = stack.pop() {
            match regex {
                Regex::Set(set) | Regex::Lookbehind { set, .. } => sets.push(set),
                _ => stack.extend(regex.children()),
            }
        }
        Self::of_sets(unit, &sets)
    }

    /// What the symbols are.
    pub fn unit(&self) -> Unit {
        self.0.unit
    }

    /// The number of classes.
    pub fn class_count(&self) -> usize {
        self.0.members.len()
    }

    /// Every class, in order.
    pub fn classes(&self) -> impl Iterator<Item = ClassId> + use<> {
        (0..self.class_count()).map(ClassId::new)
    }

    /// The class that holds `symbol`.
    pub fn class_of(&self, symbol: Symbol) -> ClassId {
        self.0.classes[self.0.starts.partition_point(|&start| start <= symbol) - 1]
    }

    /// The classes that make up `set`, which must be a union of classes.
    pub fn classes_of(&self, set: &SymbolSet) -> Vec<ClassId> {
        let (of_interval, mut classes) = (self.0.classes.as_slice(), Words::default());
        let mut is_listed = vec![false; self.class_count()].into_boxed_slice();
        for_covered(&self.0.starts, set, &mut |mut interval, end| {
            while interval < end {
                let class = of_interval[interval].0;
                if !is_listed[class as usize] {
                    is_listed[class as usize] = true;
                    classes.push(class);
                }
                interval += 1;
            }
        });
        let numbers = &mut classes.slots[..classes.len];
        sort_numbers(numbers);
        let (mut classes, mut index) = ([ClassId(0)].repeat(numbers.len()).into_boxed_slice(), 0);
        while index < numbers.len() {
            (classes[index].0, index) = (numbers[index], index + 1);
        }
        classes.into_vec()
    }

    /// Where each interval of symbols begins, ascending, and its class.
    #[doc(hidden)]
    pub fn intervals(&self) -> impl Iterator<Item = (Symbol, ClassId)> {
        self.0.starts.iter().copied().zip(self.0.classes.iter().copied())
    }

    /// The symbols of `class`.
    pub fn members(&self, class: ClassId) -> &SymbolSet {
        &self.0.members[class.index()]
    }

    /// The symbols of all of `classes`.
    pub fn union(&self, classes: impl IntoIterator<Item = ClassId>) -> SymbolSet {
        let mut ranges = Vec::new();
        for class in classes {
            ranges.extend_from_slice(self.members(class).ranges());
        }
        SymbolSet::of_list(ranges)
    }
}

/// `sets` without repeats.
fn distinct<'a>(sets: &[&'a SymbolSet]) -> Vec<&'a SymbolSet> {
    let (mut addresses, mut numbering) = (QuickMap::default(), Numbering::default());
    let mut distinct: Vec<&SymbolSet> = Vec::new();
    for &set in sets {
        addresses.get_or_insert(set.address(), || {
            if numbering.number(set.fingerprint(), &|it| distinct[it] == set) == distinct.len() {
                distinct.push(set);
            }
        });
    }
    distinct
}

/// Each symbol at which a range of `sets` begins or has just ended, ascending.
fn edges(sets: &[&SymbolSet]) -> Vec<Symbol> {
    let (mut edges, mut numbering, mut count) = (Vec::new(), Numbering::default(), 0);
    let mut add = |edge: Symbol| {
        // No two edges have the same hash, as each step of it can be undone.
        let product = edge.wrapping_mul(0x9E37_79B9);
        if numbering.number(product ^ product >> 16, &|_| true) == count {
            edges.push(edge);
            count += 1;
        }
    };
    for set in sets {
        for &(low, high) in set.ranges() {
            add(low);
            add(high.saturating_add(1));
        }
    }
    sort_numbers(&mut edges);
    edges
}

/// For each range of `set`, gives `visit` the first interval that begins inside it, and the first
/// that begins after it.
fn for_covered(starts: &[Symbol], set: &SymbolSet, visit: &mut dyn FnMut(usize, usize)) {
    let mut end = 0;
    for &(low, high) in set.ranges() {
        let first = first_from(starts, end, low as u64);
        end = first_from(starts, first, high as u64 + 1);
        visit(first, end);
    }
}

/// The index of the first of `starts` that is not below `symbol`, which is mostly just past `index`.
fn first_from(starts: &[Symbol], mut index: usize, symbol: u64) -> usize {
    let (mut stride, mut is_growing) = (1, true);
    while stride > 0 {
        let is_below =
            index + stride <= starts.len() && (starts[index + stride - 1] as u64) < symbol;
        index += if is_below { stride } else { 0 };
        is_growing &= is_below;
        stride = if is_growing { stride * 2 } else { stride / 2 };
    }
    index
}
