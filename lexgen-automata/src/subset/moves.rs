//! The textbook's move(T, a), for the classes where it is not known already.
//!
//! Beside keywords in a large script, a name's rule reads thousands of classes from every state,
//! and the keywords a few. So states with the same *wide* edges share a row, and each works out
//! only the classes that its narrow edges touch.

use crate::hash::QuickMap;
use crate::{ClassId, Label, Nfa, StateId};

/// An edge is wide if it reads this many classes.
const WIDE: usize = 16;

/// The row of a state that has some wide edges and no others.
struct SharedRow {
    targets: Vec<StateId>,
    /// The classes that narrow edges have touched in each state so far, ascending. Their targets
    /// wait, since no state may be made that nothing leads to.
    unknown: Vec<u32>,
}

pub(super) struct Moves<'n> {
    nfa: &'n Nfa,
    /// The classes that the current state must work out, ascending.
    pub(super) classes: Vec<u32>,
    /// The result of the move on each of those.
    pub(super) kernels: Vec<Vec<u32>>,
    /// Whether each class is read by a narrow edge of the current state.
    touched: Vec<bool>,
    rows: Vec<SharedRow>,
    /// Indices of `rows`, by the NFA states that the wide edges leave.
    by_sources: QuickMap<Vec<u32>, usize>,
    current: Option<usize>,
    /// Whether a wide label holds each class, by the label's address.
    members: QuickMap<usize, Vec<bool>>,
}

impl<'n> Moves<'n> {
    pub(super) fn new(nfa: &'n Nfa) -> Self {
        let width = nfa.alphabet().class_count();
        Self {
            nfa,
            classes: Vec::new(),
            kernels: vec![Vec::new(); width],
            touched: vec![false; width],
            rows: Vec::new(),
            by_sources: QuickMap::default(),
            current: None,
            members: QuickMap::default(),
        }
    }

    /// Makes `set` the current state, fills in `classes` and `kernels`, and counts the steps taken.
    pub(super) fn collect(&mut self, set: &[u32]) -> usize {
        let width = self.kernels.len();
        let mut steps = 0;
        let known = width >= WIDE && self.choose_classes(set);
        let (kernels, states) = (&mut self.kernels[..], &self.nfa.states[..]);
        if !known && (width >= WIDE || self.classes.is_empty()) {
            self.classes = (0..width as u32).collect();
        }
        for &class in &self.classes {
            kernels[class as usize].clear();
        }
        for &id in set {
            for edge in &states[id as usize].edges {
                let Label::Classes(label) = &edge.label else { continue };
                if known && label.len() >= WIDE {
                    steps += self.classes.len().min(label.len());
                    let entry = self.members.entry(label.as_ptr().addr());
                    let members = &entry.or_insert_with(|| members(label, width))[..];
                    for &class in &self.classes {
                        if members[class as usize] {
                            kernels[class as usize].push(edge.target.0);
                        }
                    }
                } else {
                    steps += label.len();
                    for class in &**label {
                        kernels[class.0 as usize].push(edge.target.0);
                    }
                }
            }
        }
        steps + (3 * self.classes.len()).max(width / 2)
    }

    /// Finds the shared row for `set`. If that saves work, lists the classes that are left to do.
    fn choose_classes(&mut self, set: &[u32]) -> bool {
        let (touched, mut sources) = (&mut self.touched[..], Vec::new());
        for class in self.classes.drain(..) {
            touched[class as usize] = false;
        }
        for &id in set {
            for edge in &self.nfa.states[id as usize].edges {
                match &edge.label {
                    Label::Classes(label) if label.len() >= WIDE => sources.push(id),
                    Label::Classes(label) => {
                        for class in &**label {
                            if !touched[class.0 as usize] {
                                touched[class.0 as usize] = true;
                                self.classes.push(class.0);
                            }
                        }
                    }
                    _ => {}
                }
            }
        }
        let index = *self.by_sources.entry(sources).or_insert(self.rows.len());
        self.current = Some(index);
        let Some(row) = self.rows.get(index) else {
            let unknown = (0..touched.len() as u32).collect();
            self.rows.push(SharedRow { targets: vec![StateId::DEAD; touched.len()], unknown });
            return false;
        };
        for &class in &row.unknown {
            if !touched[class as usize] {
                self.classes.push(class);
            }
        }
        self.classes.sort_unstable();
        true
    }

    /// Writes the current state's row, given the target for each of `classes`.
    pub(super) fn fill(&mut self, row: &mut [StateId], targets: &[StateId]) {
        let Some(shared) = self.current.map(|index| &mut self.rows[index]) else {
            return row.copy_from_slice(targets);
        };
        row.copy_from_slice(&shared.targets);
        let (classes, touched, mut index) = (&self.classes[..], &self.touched[..], 0);
        while index < classes.len() {
            let class = classes[index] as usize;
            row[class] = targets[index];
            if !touched[class] {
                shared.targets[class] = targets[index];
            }
            index += 1;
        }
        shared.unknown.retain(|&class| touched[class as usize]);
    }
}

fn members(label: &[ClassId], width: usize) -> Vec<bool> {
    let mut members = vec![false; width];
    for class in label {
        members[class.0 as usize] = true;
    }
    members
}
