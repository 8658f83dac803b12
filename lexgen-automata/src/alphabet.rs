//! Symbol classes: the coarsest split of the alphabet that the patterns can tell apart.
//!
//! Automata step on classes, so `\p{L}` costs one column however many characters it holds.

use std::collections::HashSet;
use std::sync::Arc;

use crate::hash::QuickMap;
use crate::{ClassId, Regex, Rule, Symbol, SymbolSet, Unit};

/// A partition of all symbols into classes, numbered by their lowest members. Clones share their
/// storage.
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
        let all = unit.all();
        let mut addresses = QuickMap::default();
        let fresh = sets.into_iter().filter(|set| addresses.insert(set.address(), ()).is_none());
        let sets: HashSet<&SymbolSet> = fresh.collect();

        let ranges = sets.iter().flat_map(|set| set.ranges()).chain(all.ranges());
        let mut starts: Vec<Symbol> =
            ranges.flat_map(|&(low, high)| [low, high.saturating_add(1)]).collect();
        starts.sort_unstable();
        starts.dedup();
        starts.retain(|&start| all.contains(start));

        // Each set moves the intervals that it covers out of their classes, into new ones.
        let mut labels = vec![0; starts.len()];
        let mut moved: Vec<Option<(usize, usize)>> = vec![None];
        for (round, set) in sets.iter().enumerate() {
            for interval in covered(&starts, set) {
                let label = labels[interval];
                labels[interval] = match moved[label] {
                    Some((when, new)) if when == round => new,
                    _ => {
                        moved[label] = Some((round, moved.len()));
                        moved.push(None);
                        moved.len() - 1
                    }
                };
            }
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
        let members = members.into_iter().map(SymbolSet::new).collect();
        Self(Arc::new(Partition { unit, starts, classes, members }))
    }

    /// The classes that `rules` can tell apart.
    pub fn of_rules(unit: Unit, rules: &[Rule]) -> Self {
        let mut sets = Vec::new();
        let mut stack: Vec<&Regex> = rules.iter().flat_map(Rule::regexes).collect();
        while let Some(regex) = stack.pop() {
            match regex {
                Regex::Set(set) => sets.push(set),
                _ => stack.extend(regex.children()),
            }
        }
        Self::new(unit, sets)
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
        let intervals = covered(&self.0.starts, set);
        let mut classes: Vec<u32> = intervals.map(|interval| self.0.classes[interval].0).collect();
        classes.sort_unstable();
        classes.dedup();
        classes.into_iter().map(ClassId).collect()
    }

    /// Where each interval of symbols begins, ascending, and its class.
    pub(crate) fn intervals(&self) -> impl Iterator<Item = (Symbol, ClassId)> {
        self.0.starts.iter().copied().zip(self.0.classes.iter().copied())
    }

    /// The symbols of `class`.
    pub fn members(&self, class: ClassId) -> &SymbolSet {
        &self.0.members[class.index()]
    }

    /// The symbols of all of `classes`.
    pub fn union(&self, classes: impl IntoIterator<Item = ClassId>) -> SymbolSet {
        SymbolSet::new(classes.into_iter().flat_map(|class| self.members(class).ranges()).copied())
    }
}

/// The indices of the intervals that begin inside `set`.
fn covered(starts: &[Symbol], set: &SymbolSet) -> impl Iterator<Item = usize> {
    set.ranges().iter().flat_map(|&(low, high)| {
        starts.partition_point(|&start| start < low)..starts.partition_point(|&start| start <= high)
    })
}
