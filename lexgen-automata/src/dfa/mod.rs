//! Deterministic automata.
//!
//! Anchors, word boundaries, lookahead and look-behind are states of their own, which ask a question in place
//! of reading a symbol. So every construction handles them alike, and a scan that passes through
//! none pays nothing for them.

mod conditions;
mod copy;

use std::sync::Arc;

pub use self::conditions::Conditions;
use crate::{Alphabet, ClassId, Look, Regex, RuleId, StateId, SymbolSet, Unit};

/// What a state of a [`Dfa`] does.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum State {
    /// Reads on, and accepts for a rule if it has one.
    Read(Option<RuleId>),
    /// Reads nothing, and goes to one of two states. Tests form no cycle among themselves.
    Test {
        /// The question asked.
        condition: Condition,
        /// The state to go to if it holds.
        yes: StateId,
        /// The state to go to if it does not.
        no: StateId,
    },
}

/// A question that an automaton asks about its place in the text, without moving.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Condition {
    /// Whether an assertion holds here.
    Look(Look),
    /// Whether the automaton accepts some prefix of the text from here on.
    Lookahead(Arc<Dfa>),
    /// Whether a symbol of that unit and set ends here.
    Lookbehind(Unit, SymbolSet),
}

impl Condition {
    /// The answer at byte offset `at` of `text`.
    pub fn holds(&self, text: &[u8], at: usize) -> bool {
        match self {
            Self::Look(look) => look.holds(text, at),
            Self::Lookahead(dfa) => dfa.longest_match(dfa.start(), text, at).is_some(),
            Self::Lookbehind(unit, set) => (at.saturating_sub(4)..at).any(|from| {
                unit.first(&text[from..at])
                    .is_some_and(|(symbol, len)| from + len == at && set.contains(symbol))
            }),
        }
    }
}

/// A lexeme that a rule matched.
///
/// See [`Dfa`] for an example.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Match {
    /// The rule that won.
    pub rule: RuleId,
    /// The byte offset at which the lexeme ends.
    pub end: usize,
}

/// A deterministic finite automaton with one start state for each mode.
///
/// ```
/// use lexgen_automata::{Limits, Parser, Rule, Unit, compile};
///
/// let mut parser = Parser::new(Unit::Char);
/// let rules = [Rule::new(parser.parse("[a-z]+".into())?), Rule::new(parser.parse("if".into())?)];
/// let dfa = compile(Unit::Char, &rules, Limits::default())?.minimal;
///
/// let found = dfa.longest_match(dfa.start(), b"if x", 0).unwrap();
/// assert_eq!((found.rule.index(), found.end), (1, 2));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct Dfa {
    alphabet: Alphabet,
    /// The length of a row, which is the number of classes.
    pub(crate) width: usize,
    pub(crate) starts: Vec<StateId>,
    pub(crate) states: Vec<State>,
    pub(crate) next: Vec<StateId>,
    pub(crate) source: Source,
}

/// The tree that a lookahead's automaton was built from, kept to name it. Comparisons ignore it.
#[derive(Clone, Debug)]
pub(crate) struct Source(pub(crate) Option<Regex>);

impl Eq for Dfa {}

impl PartialEq for Dfa {
    fn eq(&self, other: &Self) -> bool {
        // Like lookaheads differ only near the end.
        let (ours, theirs, mut left) = (&self.next[..], &other.next[..], self.next.len());
        if left != theirs.len() {
            return false;
        }
        while left > 0 && ours[left - 1].0 == theirs[left - 1].0 {
            left -= 1;
        }
        left == 0
            && (&self.alphabet, &self.starts, &self.states)
                == (&other.alphabet, &other.starts, &other.states)
    }
}

impl Dfa {
    /// An automaton that has only the dead state, and no start yet.
    pub(crate) fn new(alphabet: Alphabet) -> Self {
        let width = alphabet.class_count();
        let mut dfa = Self {
            alphabet,
            width,
            starts: Vec::new(),
            states: Vec::new(),
            next: Vec::new(),
            source: Source(None),
        };
        dfa.add_state(State::Read(None));
        dfa
    }

    /// Adds a state whose transitions all lead to the dead state.
    pub(crate) fn add_state(&mut self, state: State) -> StateId {
        if self.next.is_empty() {
            self.next.resize(self.width, StateId::DEAD);
        } else {
            self.next.extend_from_within(..self.width);
        }
        self.states.push(state);
        StateId::new(self.states.len() - 1)
    }

    /// About how many steps a pass over the automaton takes, such as minimisation.
    pub(crate) fn cost(&self) -> usize {
        60 * self.states.len() + 4 * self.next.len()
    }

    pub(crate) fn row_mut(&mut self, state: StateId) -> &mut [StateId] {
        &mut self.next[state.index() * self.width..][..self.width]
    }

    /// The classes that the automaton steps on.
    pub fn alphabet(&self) -> &Alphabet {
        &self.alphabet
    }

    /// The number of states, without the dead state.
    pub fn state_count(&self) -> usize {
        self.states.len() - 1
    }

    /// Every state but the dead one. They are numbered from 1.
    pub fn states(&self) -> impl Iterator<Item = StateId> + use<> {
        (1..self.states.len()).map(StateId::new)
    }

    /// The start state of the first mode.
    pub fn start(&self) -> StateId {
        self.starts.first().copied().unwrap_or(StateId::DEAD)
    }

    /// The start state of each mode.
    pub fn starts(&self) -> &[StateId] {
        &self.starts
    }

    /// What `state` does.
    pub fn state(&self, state: StateId) -> &State {
        &self.states[state.index()]
    }

    /// The rule that `state` accepts for.
    pub fn accept(&self, state: StateId) -> Option<RuleId> {
        match self.states[state.index()] {
            State::Read(accept) => accept,
            State::Test { .. } => None,
        }
    }

    /// Where `state` goes on a symbol of `class`.
    pub fn next(&self, state: StateId, class: ClassId) -> StateId {
        self.next[state.index() * self.width + class.index()]
    }

    /// Where `state` goes on each class.
    pub fn row(&self, state: StateId) -> &[StateId] {
        &self.next[state.index() * self.width..][..self.width]
    }

    /// The live states that `state` leads to on a symbol, each with the classes that lead there.
    pub fn edges(&self, state: StateId) -> Vec<(StateId, Vec<ClassId>)> {
        let mut edges: Vec<(StateId, Vec<ClassId>)> = Vec::new();
        for (class, &target) in self.row(state).iter().enumerate() {
            match edges.iter_mut().find(|edge| edge.0 == target) {
                Some(edge) => edge.1.push(ClassId::new(class)),
                None if target != StateId::DEAD => edges.push((target, vec![ClassId::new(class)])),
                None => {}
            }
        }
        edges
    }

    /// The live states that `state` leads to, on a symbol or through its test.
    pub fn successors(&self, state: StateId) -> Vec<StateId> {
        let branches;
        let targets = match self.state(state) {
            State::Read(_) => self.row(state),
            State::Test { yes, no, .. } => {
                branches = [*yes, *no];
                &branches
            }
        };
        let mut successors: Vec<StateId> = Vec::new();
        let (mut previous, mut highest, mut index) = (0, 0, 0);
        while index < targets.len() {
            let target = targets[index].0;
            if target != previous && target != 0 {
                previous = target;
                // States are mostly numbered in the order that they are met.
                if target > highest || !successors.contains(&StateId(target)) {
                    successors.push(StateId(target));
                    highest = highest.max(target);
                }
            }
            index += 1;
        }
        successors
    }

    /// The longest match at byte offset `at` of `text`, from the state `start`.
    pub fn longest_match(&self, start: StateId, text: &[u8], mut at: usize) -> Option<Match> {
        let (mut state, mut longest) = (start, None);
        while state != StateId::DEAD {
            state = match self.state(state) {
                State::Test { condition, yes, no } => {
                    *if condition.holds(text, at) { yes } else { no }
                }
                State::Read(accept) => {
                    longest = accept.map(|rule| Match { rule, end: at }).or(longest);
                    let Some((symbol, len)) = self.alphabet.unit().first(&text[at..]) else {
                        break;
                    };
                    at += len;
                    self.next(state, self.alphabet.class_of(symbol))
                }
            };
        }
        longest
    }

    /// Whether the first mode matches the whole of `text`.
    pub fn accepts(&self, text: &[u8]) -> bool {
        self.longest_match(self.start(), text, 0).is_some_and(|found| found.end == text.len())
    }
}
