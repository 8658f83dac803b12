//! The fast path of `other`: a run over the bytes that begin no match, and then a probe for one.
//!
//! With the rules `{{` and `{%`, the run stops only at a `{` before `{` or `%`.

use lexgen_automata::{ClassId, ModeId, StateId};
use lexgen_frontend::ActionId;

use super::automaton::Automaton;
use super::layout::lay_out;
use super::node::{Node, NodeId, Step};
use super::plan::Plan;
use super::run::{ByteTest, Run, cover};

/// A match's second byte is looked at if this many tests find all that it can be.
const MOST_TESTS: usize = 3;

pub(crate) struct OtherPlan {
    pub(crate) action: ActionId,
    pub(crate) run: Run,
    /// Tests for the bytes of which one must follow for the run to stop. None, if any may.
    pub(crate) seconds: Vec<ByteTest>,
    /// The mode's plan, cut short where it is sure of some match.
    pub(crate) probe: Plan,
}

impl OtherPlan {
    /// `None` if a match can begin anywhere.
    pub(super) fn new(
        action: ActionId,
        full: &Automaton,
        mode: ModeId,
        plan: &Plan,
    ) -> Option<Self> {
        let (firsts, after) = ways_on(full, &[full.start(mode)])?;
        let passed = firsts.map(|begins| !begins);
        let run = Run::over(&passed, None);
        // A run that stops at more than it must may not spare any, or it could end inside a character.
        let is_exact = run.bytes.len() == passed.iter().filter(|&&passes| passes).count();
        let seconds = ways_on(full, &after).map(|(mut seconds, _)| {
            if full.byte_classes.len() == 0x80 && firsts[0xFF] {
                seconds[0x80..].fill(true);
            }
            cover(&seconds)
        });
        let is_worth = |tests: &Vec<ByteTest>| {
            is_exact
                && tests.len() <= MOST_TESTS
                && tests.iter().all(|it| (it.low, it.high) != (0, 0xFF))
        };
        let seconds = seconds.filter(is_worth).unwrap_or_default();
        (!run.bytes.is_empty()).then(|| Self { action, run, seconds, probe: probe(plan, action) })
    }
}

/// The bytes that begin a symbol on which one of `states` goes on, and the states that follow.
/// `None` if one may accept.
fn ways_on(full: &Automaton, states: &[StateId]) -> Option<([bool; 256], Vec<StateId>)> {
    let (dfa, alphabet) = (&full.dfa, full.dfa.alphabet());
    let mut readers = Vec::new();
    states.iter().for_each(|&state| full.add_branches(state, &mut readers));
    let (mut live, mut after) = (vec![false; alphabet.class_count()], Vec::new());
    for &state in &readers {
        if dfa.accept(state).is_some() {
            return None;
        }
        alphabet.classes().for_each(|it| live[it.index()] |= dfa.next(state, it) != StateId::DEAD);
        after.extend(dfa.successors(state));
    }
    let is_high =
        |class: ClassId| alphabet.members(class).ranges().last().is_some_and(|it| it.1 >= 0x80);
    let high = alphabet.classes().any(|class| live[class.index()] && is_high(class));
    let begins =
        |byte: usize| full.byte_classes.get(byte).map_or(high, |class| live[class.index()]);
    Some((std::array::from_fn(begins), after))
}

fn probe(plan: &Plan, action: ActionId) -> Plan {
    let cut = |node: &Node| {
        let arms = node.arms.iter().map(|(bytes, step)| (bytes.clone(), cut(step, plan, action)));
        Node::new(arms, cut(&node.stop, plan, action), node.guarded)
    };
    let mut nodes = plan.nodes.iter().map(cut).collect();
    let layout = lay_out(&mut nodes, plan.nodes.len());
    Plan { nodes, layout, keywords: None }
}

/// `step`, but accepting with `action` as soon as any rule would. Tests are left to the tables.
fn cut(step: &Step, plan: &Plan, action: ActionId) -> Step {
    let accept = Step::Accept { action, keyword: false };
    match step {
        Step::Enter(NodeId(next)) if matches!(plan.nodes[*next].stop, Step::Accept { .. }) => {
            Step::Take(Box::new(accept))
        }
        Step::Enter(_) | Step::GiveUp => step.clone(),
        Step::Take(then) => Step::Take(Box::new(cut(then, plan, action))),
        Step::Accept { .. } => accept,
        Step::Test { .. } => Step::GiveUp,
        Step::Decode(arms) => Step::decode(
            arms.iter().map(|(columns, step)| (columns.clone(), cut(step, plan, action))),
        ),
    }
}
