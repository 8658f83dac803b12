//! Plans the fast path: code for the states near each start, in front of the tables.
//!
//! The fast path only ever tries. It follows the automaton until that can go no further, and if the
//! state there accepts, that is the token. In every other case (a fall-back, an error, a state
//! outside its budget) it gives up, and the tables scan the lexeme afresh. So it never has to
//! remember an earlier match, and whatever it leaves out costs only time.

mod automaton;
mod keywords;
mod layout;
mod likely;
mod node;
mod other;
mod perfect_hash;
mod plan;
mod run;
mod word_list;

use lexgen_automata::{Dfa, ModeId};
use lexgen_frontend::{Rules, Tables};

use self::automaton::Automaton;
use self::keywords::Keywords;
pub(crate) use self::layout::Element;
pub(crate) use self::likely::Likely;
pub(crate) use self::node::{Asked, Node, NodeId, Step};
pub(crate) use self::other::OtherPlan;
pub(crate) use self::perfect_hash::KeywordTable;
pub(crate) use self::plan::Plan;
use self::plan::{Budget, Planner, Target};
pub(crate) use self::run::{ByteTest, Run};

/// The most states that get code: for one start state, for each further one, and in all.
const FIRST_BUDGET: usize = 96;
const FURTHER_BUDGET: usize = 64;
const LEXER_BUDGET: usize = 224;
/// The most of them that loop.
const MOST_RUNS: usize = 48;

/// Start states share their code if they take the same step on so many marks and digits.
const ALIKE: usize = 12;

pub(crate) struct FastPath {
    pub(crate) plan: Plan,
    /// The tables of keywords, by their numbers.
    pub(crate) keywords: Vec<KeywordTable>,
    /// The node for each start state, unless only the scanner knows its rules.
    pub(crate) entries: Vec<Option<NodeId>>,
    /// The plan for the `other` of each start state.
    pub(crate) others: Vec<Option<OtherPlan>>,
}

impl FastPath {
    pub(crate) fn new(minimal: &Dfa, rules: &Rules, tables: &Tables) -> Self {
        let full =
            Automaton::new(minimal.clone(), rules.ids().map(|rule| rules.action(rule)).collect());
        let (count, extracted) = (rules.definition.start_count(), Keywords::extract(&full, rules));
        let hashed = extracted.as_ref().and_then(|extracted| {
            let (hashed, numbers) = extracted.hash(count, &full);
            let keywords: Option<Vec<_>> = hashed.iter().map(|it| it.table()).collect();
            Some((&extracted.reduced, keywords?, hashed, numbers))
        });
        let (automaton, keywords, hashed, numbers) =
            hashed.unwrap_or((&full, Vec::new(), Vec::new(), vec![None; count]));
        let planner = Planner::new(automaton, &hashed, tables, None);

        let starts = (0..count).map(ModeId::new);
        let mut targets: Vec<(Vec<usize>, Target)> = Vec::new();
        for start in starts.clone().filter(|&start| rules.text_rules_of(start).is_empty()) {
            let target = (automaton.start(start), numbers[start.index()]);
            match targets.iter_mut().find(|known| known.1 == target) {
                Some((numbers, _)) => numbers.push(start.index()),
                None => targets.push((vec![start.index()], target)),
            }
        }
        targets.truncate(LEXER_BUDGET / 2);
        let states =
            LEXER_BUDGET.min(FIRST_BUDGET + FURTHER_BUDGET * targets.len().saturating_sub(1));
        let budget = Budget { states, runs: MOST_RUNS };
        let (mut families, mut entries) = (Vec::<Vec<_>>::new(), vec![None; count]);
        for (numbers, target) in targets {
            let node = planner.node(target);
            let family =
                families.iter().position(|family: &Vec<(_, _)>| are_alike(&family[0].1, &node));
            let family = family.unwrap_or(families.len());
            families.resize_with(families.len().max(family + 1), Vec::new);
            numbers.iter().for_each(|&start| entries[start] = Some(NodeId(family)));
            families[family].push((numbers, node));
        }
        let plan =
            planner.plan(families.iter().map(|family| Node::merged(family)).collect(), budget);
        let others = starts.map(|start| OtherPlan::new(start, rules, &full, tables)).collect();
        Self { plan, keywords, entries, others }
    }
}

/// Whether two start states mostly act alike. Then it costs less to ask which of them it is at the few
/// bytes where they differ than before every token.
fn are_alike(one: &Node<Target>, other: &Node<Target>) -> bool {
    let is_shared = |&byte: &u8| {
        !byte.is_ascii_alphabetic() && *one.on(byte) != one.stop && one.on(byte) == other.on(byte)
    };
    (b' '..=b'~').filter(is_shared).count() >= ALIKE
}
