//! The fast path of `other`: a run over the bytes that begin no match, and then a probe for one.
//!
//! With the rules `{{` and `{%`, the run stops only at a `{` before `{` or `%`.

use lexgen_automata::{ClassId, ModeId, StateId};
use lexgen_frontend::{ActionId, Rules, Tables};

use super::automaton::Automaton;
use super::plan::{Budget, Plan, Planner};
use super::run::{ByteTest, Run, cover};

/// A match's second byte is looked at if this many tests find all that it can be.
const MOST_TESTS: usize = 3;

pub(crate) struct OtherPlan {
    pub(crate) action: ActionId,
    pub(crate) run: Run,
    /// Tests for the bytes of which one must follow for the run to stop. None, if any may.
    pub(crate) seconds: Vec<ByteTest>,
    /// The bytes that begin no match at the text's own start, and the probe for a match after it.
    /// Without these the scanner does all but the run.
    pub(crate) shortcut: Option<(Run, Plan)>,
}

/// For the probe of the first mode with an `other`, which likely takes the most text, and for those of the rest.
const FIRST_BUDGET: Budget = Budget { states: 24, runs: 24 };
const FURTHER_BUDGET: Budget = Budget { states: 24, runs: 1 };

impl OtherPlan {
    /// The plan for the start state of that number. `None` if it has no `other`, or a match can begin anywhere.
    pub(super) fn new(
        start: ModeId,
        rules: &Rules,
        full: &Automaton,
        tables: &Tables,
    ) -> Option<Self> {
        let (action, later) = (rules.others[start.index()]?, rules.start_in_other(start));
        let (mut firsts, after) = ways_on(full, &[full.start(later)])?;
        let text_rules = rules.text_rules_of(later);
        for &(low, high) in
            text_rules.iter().flat_map(|it| rules.text_rules[it.0].plan.stops.ranges())
        {
            let is_high = high as usize >= full.byte_classes.len();
            firsts[low.min(0x80) as usize..=if is_high { 0xFF } else { high as usize }].fill(true);
        }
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
                && text_rules.is_empty()
                && tests.len() <= MOST_TESTS
                && tests.iter().all(|it| (it.low, it.high) != (0, 0xFF))
        };
        let seconds = seconds.filter(is_worth).unwrap_or_default();
        let is_regular = text_rules.is_empty() && rules.text_rules_of(start).is_empty();
        let shortcut =
            ways_on(full, &[full.start(start)]).filter(|_| is_regular).map(|(own, _)| {
                let first = Run::over(
                    &std::array::from_fn(|byte| !own[byte] && run.passes(byte as u8)),
                    None,
                );
                let modes = rules.definition.mode_count();
                let is_first = rules.others[..start.index() % modes].iter().all(Option::is_none);
                let budget = if is_first { FIRST_BUDGET } else { FURTHER_BUDGET };
                let planner = Planner::new(full, &[], tables, Some(action));
                (first, planner.plan(vec![planner.node((full.start(later), None))], budget))
            });
        (!run.bytes.is_empty()).then_some(Self { action, run, seconds, shortcut })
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
