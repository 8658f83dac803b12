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
pub(crate) use self::run::{ByteTest, Run};

/// The most states that get code, in one mode and in all together.
const MODE_BUDGET: usize = 96;
const LEXER_BUDGET: usize = 256;

pub(crate) struct FastPath {
    /// The plan of each mode.
    pub(crate) plans: Vec<Plan>,
    /// The plan for each mode's `other`.
    pub(crate) others: Vec<Option<OtherPlan>>,
}

impl FastPath {
    pub(crate) fn new(minimal: &Dfa, rules: &Rules, tables: &Tables) -> Self {
        let full =
            Automaton::new(minimal.clone(), rules.ids().map(|rule| rules.action(rule)).collect());
        let keywords = Keywords::extract(&full, rules);
        let modes = rules.definition.mode_count();
        let budget = MODE_BUDGET.min(LEXER_BUDGET.div_ceil(modes));
        let plan = |mode| {
            let hashed =
                keywords.as_ref().map(|keywords| (&keywords.reduced, keywords.hash(mode, &full)));
            match hashed {
                Some((reduced, Some(hashed))) => Plan::new(reduced, mode, hashed, tables, budget),
                _ => Plan::new(&full, mode, Default::default(), tables, budget),
            }
        };
        let plans: Vec<Plan> = (0..modes).map(ModeId::new).map(plan).collect();
        let other = |mode: usize| {
            OtherPlan::new(rules.others[mode]?, &full, ModeId::new(mode), &plans[mode])
        };
        Self { others: (0..modes).map(other).collect(), plans }
    }
}
