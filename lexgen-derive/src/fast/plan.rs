//! Chooses the states that get code, and works out what each does on each byte.

use std::cell::OnceCell;
use std::cmp::Reverse;
use std::collections::btree_map::Entry;
use std::collections::{BTreeMap, BinaryHeap};

use lexgen_automata::{Alphabet, ClassId, Condition, State, StateId};
use lexgen_frontend::tables::cycles_without_accept;
use lexgen_frontend::{ActionId, Tables};

use super::automaton::Automaton;
use super::keywords::Hashed;
use super::layout::{Element, lay_out};
use super::node::{Asked, Node, NodeId, Step};

/// The code for some states.
pub(crate) struct Plan {
    /// The first `entries` are where scans start, and nothing leads back to them.
    pub(crate) nodes: Vec<Node>,
    pub(crate) entries: usize,
    pub(crate) layout: Vec<Element>,
}

/// How many states may get code.
#[derive(Clone, Copy)]
pub(super) struct Budget {
    pub(super) states: usize,
    /// How many of those may loop. Their runs take most of the time that the compiler needs.
    pub(super) runs: usize,
}

/// A state, and the table of keywords that holds on the way through it.
pub(super) type Target = (StateId, Option<usize>);

pub(super) struct Planner<'p> {
    automaton: &'p Automaton,
    keywords: &'p [Hashed],
    tables: &'p Tables,
    /// The action of an `other`, in a probe for the match that ends it. Any match will do there.
    probe: Option<ActionId>,
    /// The bytes that are whole symbols, by whether they are beyond ASCII and by class.
    groups: Vec<((bool, ClassId), Vec<u8>)>,
    /// The classes that hold a symbol beyond ASCII.
    high_classes: Vec<ClassId>,
    endless: Vec<bool>,
    /// Whether each state has no way on. Finding out takes a look at every class.
    finals: Vec<OnceCell<bool>>,
}

impl<'p> Planner<'p> {
    /// A chain of more tests than this is left to the tables.
    const MOST_TESTS: usize = 4;

    pub(super) fn new(
        automaton: &'p Automaton,
        keywords: &'p [Hashed],
        tables: &'p Tables,
        probe: Option<ActionId>,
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
        Self {
            automaton,
            keywords,
            tables,
            probe,
            groups,
            high_classes: alphabet.classes().filter(is_high).collect(),
            endless: if tables.is_guarded {
                cycles_without_accept(&automaton.dfa)
            } else {
                Vec::new()
            },
            finals: vec![OnceCell::new(); automaton.dfa.state_count() + 1],
        }
    }

    /// The plan for `entries` and the likeliest states after them.
    pub(super) fn plan(&self, entries: Vec<Node<Target>>, mut budget: Budget) -> Plan {
        // Dijkstra's order, by how unlikely the way to a state looks.
        let (mut queue, mut ids, count) = (BinaryHeap::new(), BTreeMap::new(), entries.len());
        let follow = |queue: &mut BinaryHeap<_>, node: &Node<Target>, cost: usize| {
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
        };
        entries.iter().for_each(|node| follow(&mut queue, node, 0));
        let mut chosen = entries;
        while let Some(Reverse((cost, target))) =
            queue.pop().filter(|_| chosen.len() < budget.states)
        {
            if let Entry::Vacant(id) = ids.entry(target) {
                let node = self.node(target);
                let runs = node.arms.iter().any(|arm| arm.1 == Step::Enter(target));
                if let Some(left) = budget.runs.checked_sub(runs.into()) {
                    budget.runs = left;
                    id.insert(NodeId(chosen.len()));
                    follow(&mut queue, &node, cost);
                    chosen.push(node);
                }
            }
        }
        let enter = |target: Target| ids.get(&target).map_or(Step::GiveUp, |&id| Step::Enter(id));
        let mut nodes: Vec<Node> = chosen.iter().map(|node| node.map(enter)).collect();
        let most = nodes.len() + budget.states / 4;
        let layout = lay_out(&mut nodes, count, most);
        Plan { nodes, entries: count, layout }
    }

    pub(super) fn node(&self, target: Target) -> Node<Target> {
        let guarded = self.endless.get(target.0.index()).is_some_and(|&endless| endless);
        let stop = self.step(target, None, false, 0);
        let bytes = self.groups.iter().map(|&((high, class), ref bytes)| {
            (bytes.clone(), self.step(target, Some(class), high, 0))
        });
        let characters = (self.automaton.byte_classes.len() == 0x80)
            .then(|| ((0x80..=u8::MAX).collect(), self.step_beyond_ascii(target, &stop)));
        Node::new(bytes.chain(characters), stop, guarded)
    }

    /// The step for the first byte of a character beyond ASCII.
    fn step_beyond_ascii(&self, state: Target, stop: &Step<Target>) -> Step<Target> {
        let all_take = |state, step: &Step<Target>| {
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
        (state, table): Target,
        class: Option<ClassId>,
        high: bool,
        tests: usize,
    ) -> Step<Target> {
        let dfa = &self.automaton.dfa;
        if let State::Test { condition, yes, no } = dfa.state(state) {
            if let Some(holds) = foresee(condition, class, dfa.alphabet()) {
                return self.step((if holds { *yes } else { *no }, table), class, high, tests);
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
                self.step((*yes, table), class, high, tests + 1),
                self.step((*no, table), class, high, tests + 1),
            );
        }
        let hashed = table.map(|table| &self.keywords[table]);
        let ends = |state| self.probe.is_some() && dfa.accept(state).is_some();
        match class.map_or(StateId::DEAD, |class| dfa.next(state, class)) {
            _ if ends(state) => self.accept((state, table)),
            _ if high && hashed.is_some_and(|it| it.is_exotic(state, class)) => Step::GiveUp,
            StateId::DEAD => self.accept((state, table)),
            next if ends(next) || self.is_final(next) => {
                Step::Take(Box::new(self.accept((next, table))))
            }
            next => {
                Step::Enter((next, table.filter(|_| hashed.is_some_and(|it| it.matters(next)))))
            }
        }
    }

    fn accept(&self, (state, table): Target) -> Step<Target> {
        let keywords = table.filter(|&table| self.keywords[table].can_end(state));
        match self.automaton.action(state) {
            Some(action) => Step::Accept { action: self.probe.unwrap_or(action), keywords },
            None if self.probe.is_some() => Step::Fail,
            None => Step::GiveUp,
        }
    }

    fn is_final(&self, state: StateId) -> bool {
        *self.finals[state.index()].get_or_init(|| self.automaton.dfa.successors(state).is_empty())
    }
}

/// The answer to a condition, if the next symbol's `class`, or the end of the text, decides it.
fn foresee(condition: &Condition, class: Option<ClassId>, alphabet: &Alphabet) -> Option<bool> {
    let body = match condition {
        Condition::Look(look) => return look.foresee(class.map(|class| alphabet.members(class))),
        Condition::Lookahead(body) => body,
        _ => return None,
    };
    let mut state = *body.starts().first()?;
    while let State::Test { condition, yes, no } = body.state(state) {
        state = if foresee(condition, class, alphabet)? { *yes } else { *no };
    }
    if body.accept(state).is_some() {
        return Some(true);
    }
    match class.map_or(StateId::DEAD, |class| body.next(state, class)) {
        StateId::DEAD => Some(false),
        next if matches!(body.state(next), State::Test { .. }) => None,
        next => body.accept(next).map(|_| true),
    }
}
