//! Chooses the states that get code, and works out what each does on each byte.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BinaryHeap};

use lexgen_automata::{ClassId, ModeId, State, StateId};

use super::automaton::Automaton;
use super::keywords::Hashed;
use super::layout::{Element, lay_out};
use super::perfect_hash::KeywordTable;
use crate::actions::ActionId;
use crate::tables::{Tables, cycles_without_accept};

/// The fast path of one mode.
pub(crate) struct Plan {
    /// The first is where a scan starts.
    pub(crate) nodes: Vec<Node>,
    pub(crate) layout: Vec<Element>,
    pub(crate) keywords: Option<KeywordTable>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct NodeId(pub(crate) usize);

/// The code for one state.
#[derive(Clone)]
pub(crate) struct Node<T = NodeId> {
    /// The bytes that lead to each step other than `stop`.
    pub(crate) arms: Vec<(Vec<u8>, Step<T>)>,
    /// The step for a byte on which the automaton dies, and for the end of the text.
    pub(crate) stop: Step<T>,
    /// Whether a scan could run far from here and fail, so that the guard has a say.
    pub(crate) guarded: bool,
}

/// What to do on seeing a byte.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Step<T = NodeId> {
    /// Take the byte, and go on there.
    Enter(T),
    /// Take the byte, which ends the lexeme, and then do this.
    Take(Box<Step<T>>),
    /// The lexeme has ended. With `keyword`, the hash may have a better action for it.
    Accept {
        action: ActionId,
        keyword: bool,
    },
    /// Ask the tables' condition with this number.
    Test {
        condition: usize,
        yes: Box<Step<T>>,
        no: Box<Step<T>>,
    },
    GiveUp,
}

impl<T: Copy + PartialEq> Step<T> {
    /// Everywhere that this step can go on.
    pub(super) fn targets(&self) -> Vec<T> {
        match self {
            Self::Enter(target) => vec![*target],
            Self::Test { yes, no, .. } => [yes.targets(), no.targets()].concat(),
            _ => Vec::new(),
        }
    }

    fn test(condition: usize, yes: Self, no: Self) -> Self {
        if yes == no { yes } else { Self::Test { condition, yes: Box::new(yes), no: Box::new(no) } }
    }

    /// This step, with `enter` saying what to do in place of going to each target.
    fn map<U: Copy + PartialEq>(&self, enter: &mut impl FnMut(T) -> Step<U>) -> Step<U> {
        match self {
            Self::Enter(target) => enter(*target),
            Self::Take(then) => Step::Take(Box::new(then.map(enter))),
            &Self::Accept { action, keyword } => Step::Accept { action, keyword },
            Self::Test { condition, yes, no } => {
                Step::test(*condition, yes.map(enter), no.map(enter))
            }
            Self::GiveUp => Step::GiveUp,
        }
    }
}

impl<T: Copy + PartialEq> Node<T> {
    pub(super) fn targets(&self) -> Vec<T> {
        self.arms.iter().flat_map(|(_, step)| step.targets()).collect()
    }

    pub(super) fn map<U: Copy + PartialEq>(&self, mut enter: impl FnMut(T) -> Step<U>) -> Node<U> {
        let mut node =
            Node { arms: Vec::new(), stop: self.stop.map(&mut enter), guarded: self.guarded };
        self.arms.iter().for_each(|(bytes, step)| node.add(bytes, step.map(&mut enter)));
        node
    }

    fn add(&mut self, bytes: &[u8], step: Step<T>) {
        match self.arms.iter_mut().find(|arm| arm.1 == step) {
            Some(arm) => arm.0.extend_from_slice(bytes),
            None if step != self.stop => self.arms.push((bytes.to_vec(), step)),
            None => {}
        }
    }
}

impl Plan {
    pub(super) fn new(
        automaton: &Automaton,
        mode: ModeId,
        hashed: Hashed,
        tables: &Tables,
        budget: usize,
    ) -> Self {
        let alphabet = automaton.dfa.alphabet();
        let is_high = |&class: &ClassId| {
            alphabet.members(class).ranges().last().is_some_and(|last| last.1 >= 0x80)
        };
        let planner = Planner {
            automaton,
            hashed: &hashed,
            tables,
            high_classes: alphabet.classes().filter(is_high).collect(),
            endless: if tables.tracked > 0 {
                cycles_without_accept(&automaton.dfa)
            } else {
                Vec::new()
            },
        };

        // Dijkstra's order, by how unlikely the way to a state looks.
        let start = automaton.start(mode);
        let mut queue = BinaryHeap::from([Reverse((0, start))]);
        let (mut ids, mut chosen) = (BTreeMap::new(), Vec::new());
        while let Some(Reverse((cost, state))) = queue.pop().filter(|_| chosen.len() < budget) {
            if ids.contains_key(&state) {
                continue;
            }
            ids.insert(state, NodeId(chosen.len()));
            let node = planner.node(state);
            for (bytes, step) in &node.arms {
                let price = match bytes.iter().filter(|byte| byte.is_ascii()).count() {
                    0 => 12,
                    1..8 if node.arms.len() > 1 => 3,
                    _ => 1,
                };
                queue.extend(
                    step.targets().into_iter().map(|target| Reverse((cost + price, target))),
                );
            }
            chosen.push(node);
        }
        let enter = |state| ids.get(&state).map_or(Step::GiveUp, |&id| Step::Enter(id));
        let mut nodes = chosen.iter().map(|node| node.map(enter)).collect();
        let layout = lay_out(&mut nodes, budget + budget / 4);
        Self { nodes, layout, keywords: hashed.table }
    }
}

struct Planner<'p> {
    automaton: &'p Automaton,
    hashed: &'p Hashed,
    tables: &'p Tables,
    /// The classes that hold a symbol beyond ASCII.
    high_classes: Vec<ClassId>,
    endless: Vec<bool>,
}

impl Planner<'_> {
    /// A chain of more tests than this is left to the tables.
    const MOST_TESTS: usize = 4;

    fn node(&self, state: StateId) -> Node<StateId> {
        let guarded = self.endless.get(state.index()).is_some_and(|&endless| endless);
        let mut node = Node { arms: Vec::new(), stop: self.step(state, None, false, 0), guarded };
        let mut steps = BTreeMap::new();
        for (byte, &class) in (0..=u8::MAX).zip(&self.automaton.byte_classes) {
            let high = !byte.is_ascii();
            let step = steps
                .entry((class, high))
                .or_insert_with(|| self.step(state, Some(class), high, 0));
            node.add(&[byte], step.clone());
        }
        if self.automaton.byte_classes.len() == 0x80 {
            // The rest of a character is only safe to take unseen in a state that loops on all of them.
            let step = match self.step_beyond_ascii(state) {
                Step::Enter(next) if self.step_beyond_ascii(next) == Step::Enter(next) => {
                    Step::Enter(next)
                }
                step if step == node.stop => step,
                _ => Step::GiveUp,
            };
            node.add(&(0x80..=u8::MAX).collect::<Vec<u8>>(), step);
        }
        node
    }

    /// The step that every character beyond ASCII takes, if they all take one.
    fn step_beyond_ascii(&self, state: StateId) -> Step<StateId> {
        let mut steps =
            self.high_classes.iter().map(|&class| self.step(state, Some(class), true, 0));
        steps.next().filter(|first| steps.all(|step| step == *first)).unwrap_or(Step::GiveUp)
    }

    /// What `state` does on a symbol of `class`, or at the end of the text. A test whose answer
    /// makes no difference to that is not asked.
    fn step(
        &self,
        state: StateId,
        class: Option<ClassId>,
        high: bool,
        tests: usize,
    ) -> Step<StateId> {
        let dfa = &self.automaton.dfa;
        if let State::Test { condition, yes, no } = dfa.state(state) {
            let Some(condition) =
                self.tables.condition(condition).filter(|_| tests < Self::MOST_TESTS)
            else {
                return Step::GiveUp;
            };
            return Step::test(
                condition,
                self.step(*yes, class, high, tests + 1),
                self.step(*no, class, high, tests + 1),
            );
        }
        match class.map_or(StateId::DEAD, |class| dfa.next(state, class)) {
            _ if high && self.hashed.exotic.contains(&state) => Step::GiveUp,
            StateId::DEAD => self.accept(state),
            next if self.is_final(next) => Step::Take(Box::new(self.accept(next))),
            next => Step::Enter(next),
        }
    }

    fn accept(&self, state: StateId) -> Step<StateId> {
        let keyword = self.hashed.ends.contains(&state);
        self.automaton.action(state).map_or(Step::GiveUp, |action| Step::Accept { action, keyword })
    }

    fn is_final(&self, state: StateId) -> bool {
        self.automaton.dfa.successors(state).is_empty()
    }
}
