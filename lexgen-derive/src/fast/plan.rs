//! Chooses the states that get code, and works out what each does on each byte.

use std::cell::OnceCell;
use std::cmp::Reverse;
use std::collections::BinaryHeap;

use lexgen_automata::{ClassId, Condition, ModeId, State, StateId};
use lexgen_frontend::Tables;
use lexgen_frontend::tables::cycles_without_accept;

use super::automaton::Automaton;
use super::keywords::Hashed;
use super::layout::{Element, lay_out};
use super::node::{Asked, Node, NodeId, Step};
use super::perfect_hash::KeywordTable;

/// The fast path of one mode.
pub(crate) struct Plan {
    /// The first is where a scan starts.
    pub(crate) nodes: Vec<Node>,
    pub(crate) layout: Vec<Element>,
    pub(crate) keywords: Option<KeywordTable>,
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
        let mut groups: Vec<((bool, ClassId), Vec<u8>)> = Vec::new();
        for (byte, &class) in (0..=u8::MAX).zip(&automaton.byte_classes) {
            let key = (!byte.is_ascii(), class);
            match groups.iter_mut().find(|group| group.0 == key) {
                Some(group) => group.1.push(byte),
                None => groups.push((key, vec![byte])),
            }
        }
        let planner = Planner {
            groups,
            finals: vec![OnceCell::new(); automaton.dfa.state_count() + 1],
            automaton,
            hashed: &hashed,
            tables,
            high_classes: alphabet.classes().filter(is_high).collect(),
            endless: if tables.is_guarded {
                cycles_without_accept(&automaton.dfa)
            } else {
                Vec::new()
            },
        };

        // Dijkstra's order, by how unlikely the way to a state looks.
        let start = automaton.start(mode);
        let mut queue = BinaryHeap::from([Reverse((0, start))]);
        let (mut ids, mut chosen) = (vec![None; automaton.dfa.state_count() + 1], Vec::new());
        while let Some(Reverse((cost, state))) = queue.pop().filter(|_| chosen.len() < budget) {
            if ids[state.index()].is_some() {
                continue;
            }
            ids[state.index()] = Some(NodeId(chosen.len()));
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
        let enter = |state: StateId| ids[state.index()].map_or(Step::GiveUp, Step::Enter);
        let mut nodes = chosen.iter().map(|node| node.map(enter)).collect();
        let layout = lay_out(&mut nodes, budget + budget / 4);
        Self { nodes, layout, keywords: hashed.table }
    }
}

struct Planner<'p> {
    automaton: &'p Automaton,
    hashed: &'p Hashed,
    tables: &'p Tables,
    /// The bytes that are whole symbols, by whether they are beyond ASCII and by class.
    groups: Vec<((bool, ClassId), Vec<u8>)>,
    /// The classes that hold a symbol beyond ASCII.
    high_classes: Vec<ClassId>,
    endless: Vec<bool>,
    /// Whether each state has no way on. Finding out takes a look at every class.
    finals: Vec<OnceCell<bool>>,
}

impl Planner<'_> {
    /// A chain of more tests than this is left to the tables.
    const MOST_TESTS: usize = 4;

    fn node(&self, state: StateId) -> Node<StateId> {
        let guarded = self.endless.get(state.index()).is_some_and(|&endless| endless);
        let stop = self.step(state, None, false, 0);
        let bytes = self.groups.iter().map(|&((high, class), ref bytes)| {
            (bytes.clone(), self.step(state, Some(class), high, 0))
        });
        let characters = (self.automaton.byte_classes.len() == 0x80)
            .then(|| ((0x80..=u8::MAX).collect(), self.step_beyond_ascii(state, &stop)));
        Node::new(bytes.chain(characters), stop, guarded)
    }

    /// The step for the first byte of a character beyond ASCII.
    fn step_beyond_ascii(&self, state: StateId, stop: &Step<StateId>) -> Step<StateId> {
        let all_take = |state, step: &Step<StateId>| {
            self.high_classes.iter().all(|&class| self.step(state, Some(class), true, 0) == *step)
        };
        let mut steps = vec![None; self.tables.columns.len()];
        for &class in &self.high_classes {
            // The tables may share a column between classes that differ without the keywords.
            let step = self.step(state, Some(class), true, 0);
            let known = steps[self.tables.columns[class.index()]].get_or_insert(step.clone());
            if *known != step {
                *known = Step::GiveUp;
            }
        }
        match steps.iter().flatten().next() {
            Some(step) if step == stop && all_take(state, step) => step.clone(),
            // The rest of a character can be taken unseen by a state that loops on all of them.
            Some(step @ &Step::Enter(next)) if all_take(state, step) && all_take(next, step) => {
                step.clone()
            }
            _ => Step::decode(
                (0..).zip(steps).filter_map(|(column, step)| Some((vec![column], step?))),
            ),
        }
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
            if let Some(holds) = foresee(condition, class) {
                return self.step(if holds { *yes } else { *no }, class, high, tests);
            }
            let truth =
                if let Condition::Look(look) = condition { Some(look.truth_table()) } else { None };
            let Some(number) =
                self.tables.condition(condition).filter(|_| tests < Self::MOST_TESTS)
            else {
                return Step::GiveUp;
            };
            return Step::test(
                Asked { number, truth },
                self.step(*yes, class, high, tests + 1),
                self.step(*no, class, high, tests + 1),
            );
        }
        match class.map_or(StateId::DEAD, |class| dfa.next(state, class)) {
            _ if high && self.hashed.is_exotic(state, class) => Step::GiveUp,
            StateId::DEAD => self.accept(state),
            next if self.is_final(next) => Step::Take(Box::new(self.accept(next))),
            next => Step::Enter(next),
        }
    }

    fn accept(&self, state: StateId) -> Step<StateId> {
        let keyword = self.hashed.can_end(state);
        self.automaton.action(state).map_or(Step::GiveUp, |action| Step::Accept { action, keyword })
    }

    fn is_final(&self, state: StateId) -> bool {
        *self.finals[state.index()].get_or_init(|| self.automaton.dfa.successors(state).is_empty())
    }
}

/// The answer to a lookahead, if the next symbol's `class`, or the end of the text, decides it.
fn foresee(condition: &Condition, class: Option<ClassId>) -> Option<bool> {
    let Condition::Lookahead(body) = condition else { return None };
    let accepts = |state| match body.state(state) {
        State::Test { .. } => None,
        _ => Some(body.accept(state).is_some()),
    };
    let start = *body.starts().first()?;
    if accepts(start)? {
        return Some(true);
    }
    match class.map_or(StateId::DEAD, |class| body.next(start, class)) {
        StateId::DEAD => Some(false),
        next => accepts(next)?.then_some(true),
    }
}
