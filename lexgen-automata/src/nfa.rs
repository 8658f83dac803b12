//! Nondeterministic automata with ε-moves.

use std::cmp::Reverse;
use std::sync::Arc;

use crate::rule::Precedence;
use crate::{Alphabet, ClassId, Condition, NfaStateId, RuleId, sort};

/// What it takes to follow an [`Edge`].
///
/// See [`Nfa`] for an example.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Label {
    /// Nothing.
    Epsilon,
    /// Reading a symbol of one of these classes.
    Classes(Arc<[ClassId]>),
    /// Nothing is read, but the condition must give this answer.
    If(Condition, bool),
}

/// A transition of an [`Nfa`].
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Edge {
    /// What it takes to follow the edge.
    pub label: Label,
    /// Where it leads.
    pub target: NfaStateId,
}

/// A nondeterministic finite automaton with one start state for each mode.
///
/// [`thompson`](crate::thompson) builds one from rules. This one, for `a+`, is built by hand:
///
/// ```
/// use lexgen_automata::{Alphabet, Label, Limits, Nfa, RuleId, SymbolSet, Unit, subset};
///
/// let a = SymbolSet::single('a'.into());
/// let mut nfa = Nfa::new(Alphabet::new(Unit::Char, [&a]));
/// let (start, end) = (nfa.add_state(), nfa.add_state());
/// nfa.add_start(start);
/// nfa.add_edge(start, Label::Classes(nfa.alphabet().classes_of(&a).into()), end);
/// nfa.add_edge(end, Label::Epsilon, start);
/// nfa.set_accept(end, RuleId::new(0));
///
/// assert!(subset(&nfa, Limits::default())?.dfa().accepts(b"aaa"));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct Nfa {
    alphabet: Alphabet,
    starts: Vec<NfaStateId>,
    pub(crate) states: Vec<NfaState>,
    /// What is known of each rule. An automaton that was put together by hand has none of this.
    pub(crate) rules: Vec<RuleInfo>,
    /// How many symbols and conditions the rules spell out beyond their repeats.
    pub(crate) spelled: usize,
    /// Whether a lazy rule has a loop inside a loop.
    pub(crate) nests_lazy_loops: bool,
}

#[derive(Clone, Debug)]
pub(crate) struct NfaState {
    /// In order of preference, which matters to lazy rules alone.
    pub(crate) edges: Vec<Edge>,
    pub(crate) accept: Option<RuleId>,
    /// The rule that this state was built for.
    pub(crate) owner: Option<RuleId>,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct RuleInfo {
    pub(crate) precedence: Precedence,
    pub(crate) lazy: bool,
    /// Whether the rule is more than a list of words.
    pub(crate) repeats: bool,
    /// The lowest of the rule's states, which are numbered without a gap.
    pub(crate) first: NfaStateId,
}

impl Nfa {
    /// An automaton with no states yet.
    pub fn new(alphabet: Alphabet) -> Self {
        Self {
            alphabet,
            starts: Vec::new(),
            states: Vec::new(),
            rules: Vec::new(),
            spelled: 0,
            nests_lazy_loops: false,
        }
    }

    /// Adds a state that accepts nothing and leads nowhere.
    pub fn add_state(&mut self) -> NfaStateId {
        self.states.push(NfaState { edges: Vec::new(), accept: None, owner: None });
        NfaStateId::new(self.states.len() - 1)
    }

    /// Adds a transition.
    pub fn add_edge(&mut self, from: NfaStateId, label: Label, target: NfaStateId) {
        self.states[from.index()].edges.push(Edge { label, target });
    }

    /// Makes `state` the start of the next mode.
    pub fn add_start(&mut self, state: NfaStateId) {
        self.starts.push(state);
    }

    /// Makes `state` accept for `rule`. Among rules of equal precedence the lowest id wins.
    pub fn set_accept(&mut self, state: NfaStateId, rule: RuleId) {
        self.states[state.index()].accept = Some(rule);
    }

    /// The classes that edges are labelled with.
    pub fn alphabet(&self) -> &Alphabet {
        &self.alphabet
    }

    /// The number of states.
    pub fn state_count(&self) -> usize {
        self.states.len()
    }

    /// Every state, in order.
    pub fn states(&self) -> impl Iterator<Item = NfaStateId> + use<> {
        (0..self.states.len()).map(NfaStateId::new)
    }

    /// The start state of each mode.
    pub fn starts(&self) -> &[NfaStateId] {
        &self.starts
    }

    /// The transitions out of `state`.
    pub fn edges(&self, state: NfaStateId) -> &[Edge] {
        &self.states[state.index()].edges
    }

    /// The rule that `state` accepts for.
    pub fn accept(&self, state: NfaStateId) -> Option<RuleId> {
        self.states[state.index()].accept
    }

    /// The condition of each edge that has one.
    pub(crate) fn conditions(&self) -> Vec<&Condition> {
        let mut conditions = Vec::new();
        for state in &self.states {
            for edge in &state.edges {
                if let Label::If(condition, _) = &edge.label {
                    conditions.push(condition);
                }
            }
        }
        conditions
    }

    pub(crate) fn precedence(&self, rule: RuleId) -> Precedence {
        self.rules.get(rule.index()).map_or_else(Precedence::default, |info| info.precedence)
    }

    pub(crate) fn is_lazy(&self, rule: RuleId) -> bool {
        self.rules.get(rule.index()).is_some_and(|info| info.lazy)
    }

    /// The first of the rules that are [`accepted`](Self::accepted).
    pub(crate) fn winner(&self, states: &[u32]) -> Option<RuleId> {
        let (all, mut rest) = (self.states.as_slice(), states);
        while let [state, later @ ..] = rest {
            if all[*state as usize].accept.is_some() {
                return Some(self.accepted(rest)[0]);
            }
            rest = later;
        }
        None
    }

    /// The rules that `states` accept for, the winner first.
    pub(crate) fn accepted(&self, states: &[u32]) -> Vec<RuleId> {
        let mut rules = Vec::new();
        for &state in states {
            if let Some(rule) = self.states[state as usize].accept {
                sort::insert(&mut rules, rule, |&it| (Reverse(self.precedence(it).rank), it));
            }
        }
        rules
    }
}
