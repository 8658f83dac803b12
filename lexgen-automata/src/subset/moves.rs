//! The textbook's move(T, a), for the classes where it is not known already.
//!
//! Beside keywords in a large script, a name's rule reads thousands of classes from every state,
//! and the keywords a few. So states with the same *wide* edges share a row, and each works out
//! only the classes that its narrow edges touch.

use crate::hash::{Lists, QuickMap};
use crate::sort::sort_numbers;
use crate::words::Words;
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

/// An edge that reads a symbol.
#[derive(Clone, Copy)]
struct Reading<'n> {
    label: &'n [ClassId],
    target: u32,
}

pub(super) struct Moves<'n> {
    /// The edges of all NFA states that read, and where each state's begin.
    readings: Box<[Reading<'n>]>,
    firsts: Box<[usize]>,
    /// The classes that the current state must work out, ascending.
    pub(super) classes: Vec<u32>,
    /// The result of the move on each of those, by its class.
    pub(super) kernels: Box<[Words]>,
    /// Whether each class is read by a narrow edge of the current state.
    touched: Box<[bool]>,
    rows: Vec<SharedRow>,
    /// Numbers `rows`, by the NFA states that the wide edges leave.
    sources: Lists,
    current: Option<usize>,
    /// Whether a wide label holds each class, by the label's address.
    members: QuickMap<usize, Box<[bool]>>,
}

impl<'n> Moves<'n> {
    pub(super) fn new(nfa: &'n Nfa) -> Self {
        let width = nfa.alphabet().class_count();
        let (mut readings, mut firsts) = (Vec::new(), vec![0]);
        for state in &nfa.states {
            for edge in &state.edges {
                if let Label::Classes(label) = &edge.label {
                    readings.push(Reading { label, target: edge.target.0 });
                }
            }
            firsts.push(readings.len());
        }
        Self {
            readings: readings.into(),
            firsts: firsts.into(),
            classes: Vec::new(),
            kernels: vec![Words::default(); width].into(),
            touched: vec![false; width].into(),
            rows: Vec::new(),
            sources: Lists::default(),
            current: None,
            members: QuickMap::default(),
        }
    }

    /// Makes `set` the current state, works out its moves, and counts the steps taken.
    pub(super) fn collect(&mut self, set: &[u32]) -> usize {
        let width = self.kernels.len();
        let known = width >= WIDE && self.choose_classes(set);
        if !known && (width >= WIDE || self.classes.is_empty()) {
            self.classes = (0..width as u32).collect();
        }
        self.follow(set, known) + (3 * self.classes.len()).max(width / 2)
    }

    /// Gives each class the targets of the edges of `set` that read it. Returns the steps taken.
    fn follow(&mut self, mut set: &[u32], known: bool) -> usize {
        let (classes, kernels, mut steps) = (self.classes.as_slice(), &mut *self.kernels, 0);
        let mut stale = classes;
        while let [class, rest @ ..] = stale {
            (kernels[*class as usize].len, stale) = (0, rest);
        }
        while let [id, rest @ ..] = set {
            let mut edge = self.firsts[*id as usize];
            while edge < self.firsts[*id as usize + 1] {
                let Reading { mut label, target } = self.readings[edge];
                if known && label.len() >= WIDE {
                    let find = || members(label, kernels.len());
                    let members = self.members.get_or_insert(label.as_ptr().addr(), find);
                    let mut left = classes;
                    while let [class, later @ ..] = left {
                        if members[*class as usize] {
                            kernels[*class as usize].push(target);
                        }
                        left = later;
                    }
                    steps += classes.len().min(label.len());
                } else {
                    while let [class, later @ ..] = label {
                        kernels[class.0 as usize].push(target);
                        (label, steps) = (later, steps + 1);
                    }
                }
                edge += 1;
            }
            set = rest;
        }
        steps
    }

    /// Finds the shared row for `set`. If that saves work, lists the classes that are left to do.
    fn choose_classes(&mut self, mut set: &[u32]) -> bool {
        let (touched, mut sources) = (&mut *self.touched, Words::default());
        for &class in &self.classes {
            touched[class as usize] = false;
        }
        self.classes.clear();
        while let [id, rest @ ..] = set {
            let mut edge = self.firsts[*id as usize];
            while edge < self.firsts[*id as usize + 1] {
                let mut label = self.readings[edge].label;
                if label.len() >= WIDE {
                    sources.push(*id);
                    label = &[];
                }
                while let [class, later @ ..] = label {
                    if !touched[class.0 as usize] {
                        touched[class.0 as usize] = true;
                        self.classes.push(class.0);
                    }
                    label = later;
                }
                edge += 1;
            }
            set = rest;
        }
        let (index, is_new) = self.sources.number(sources.as_slice());
        self.current = Some(index);
        if is_new {
            let unknown = (0..touched.len() as u32).collect();
            self.rows.push(SharedRow { targets: vec![StateId::DEAD; touched.len()], unknown });
            return false;
        }
        for &class in &self.rows[index].unknown {
            if !touched[class as usize] {
                self.classes.push(class);
            }
        }
        sort_numbers(&mut self.classes);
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

fn members(label: &[ClassId], width: usize) -> Box<[bool]> {
    let mut members = vec![false; width].into_boxed_slice();
    for class in label {
        members[class.0 as usize] = true;
    }
    members
}
