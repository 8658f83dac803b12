//! Bounds that turn a blow-up into a quick refusal.

use std::fmt;

use crate::RuleId;

const DEFAULT_STATES: usize = 50_000;

/// How large a construction may grow. The other bounds follow the number of DFA states.
///
/// ```
/// use lexgen_automata::{Exceeded, Limits, Parser, Rule, Unit, compile};
///
/// let rules = [Rule::new(Parser::new(Unit::Char).parse("[ab]*a[ab]{8}".into())?)];
/// let error = compile(Unit::Char, &rules, Limits::new(100)).unwrap_err();
/// assert_eq!((error.exceeded, error.limit), (Exceeded::States, 100));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Limits {
    states: usize,
    /// States that are not counted.
    spare: usize,
    /// How many states, or steps, are counted as one.
    stretch: usize,
}

impl Default for Limits {
    /// 50,000 states.
    fn default() -> Self {
        Self::new(DEFAULT_STATES)
    }
}

impl Limits {
    /// Allows a DFA of `states` states, patterns of 10 nodes for each state once repeats are
    /// written out, and 600 steps of work for each state.
    ///
    /// Keywords are no blow-up. So from the default up, each symbol that the rules spell out
    /// beyond their repeats adds one state and 200 steps, for up to 150,000 symbols. Beside a
    /// lazy rule with a loop inside a loop, four times the states and steps are allowed.
    pub fn new(states: usize) -> Self {
        // Every id, of NFA states too, has to fit 32 bits.
        Self { states: states.min(1 << 26), spare: 0, stretch: 1 }
    }

    /// These limits, for rules that spell out `symbols` symbols.
    pub(crate) fn sparing(self, symbols: usize) -> Self {
        let most = if self.states < DEFAULT_STATES { 0 } else { 3 * DEFAULT_STATES };
        Self { spare: symbols.min(most), ..self }
    }

    /// These limits, for rules that may nest lazy loops. The order of preference among such loops
    /// multiplies the subsets, most of which minimisation then merges.
    pub(crate) fn stretched(self, nests_lazy_loops: bool) -> Self {
        Self { stretch: if nests_lazy_loops { 4 } else { 1 }, ..self }
    }

    /// The most states that a DFA may have.
    pub fn states(self) -> usize {
        self.states
    }

    /// The steps that all the automata of one lexer should take together.
    #[doc(hidden)]
    pub fn budget(self) -> usize {
        self.states.saturating_mul(2_000)
    }

    pub(crate) fn check_size(self, nodes: usize) -> Result<(), TooLarge> {
        check(nodes, self.states * 10, Exceeded::PatternSize)
    }

    pub(crate) fn check_states(self, states: usize) -> Result<(), TooLarge> {
        check(states.saturating_sub(self.spare) / self.stretch, self.states, Exceeded::States)
    }

    pub(crate) fn check_work(self, steps: usize) -> Result<(), TooLarge> {
        check(
            steps.saturating_sub(200 * self.spare) / self.stretch,
            self.states.saturating_mul(600),
            Exceeded::Work,
        )
    }
}

fn check(used: usize, limit: usize, exceeded: Exceeded) -> Result<(), TooLarge> {
    if used <= limit { Ok(()) } else { Err(TooLarge { exceeded, limit, rule: None }) }
}

/// Which of the [`Limits`] was passed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Exceeded {
    /// The size of the patterns, with counted repeats written out.
    PatternSize,
    /// The number of DFA states.
    States,
    /// The work of the construction.
    Work,
}

/// A construction passed its [`Limits`].
///
/// See [`Limits`] for an example.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct TooLarge {
    /// Which limit was passed.
    pub exceeded: Exceeded,
    /// That limit's value.
    pub limit: usize,
    /// The rule that did most to pass it, if one stands out.
    pub rule: Option<RuleId>,
}

impl TooLarge {
    pub(crate) fn blame(self, rule: Option<RuleId>) -> Self {
        Self { rule, ..self }
    }
}

impl fmt::Display for TooLarge {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let (what, unit) = match self.exceeded {
            Exceeded::PatternSize => ("with its repeats written out, the pattern", "nodes"),
            Exceeded::States => ("the automaton", "states"),
            Exceeded::Work => ("building the automaton", "steps"),
        };
        write!(out, "{what} passes the limit of {} {unit}", self.limit)
    }
}

impl std::error::Error for TooLarge {}
