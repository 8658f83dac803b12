//! A minimal DFA as the fast path sees it: read a byte at a time, and accepting with actions.

use lexgen_automata::{ClassId, Dfa, ModeId, RuleId, State, StateId, Unit};
use lexgen_frontend::{ActionId, Rules};

use super::word_list::Letter;

pub(super) struct Automaton {
    pub(super) dfa: Dfa,
    /// The action of each of its rules.
    actions: Vec<ActionId>,
    /// The class of each byte that is a whole symbol.
    pub(super) byte_classes: Vec<ClassId>,
}

impl Automaton {
    pub(super) fn new(dfa: Dfa, actions: Vec<ActionId>) -> Self {
        let bytes = if dfa.alphabet().unit() == Unit::Char { 0x80 } else { 0x100 };
        let byte_classes = (0..bytes).map(|byte| dfa.alphabet().class_of(byte)).collect();
        Self { dfa, actions, byte_classes }
    }

    /// The automaton of just `kept`, over the same classes as this one.
    pub(super) fn of_rules(&self, rules: &Rules, kept: &[RuleId]) -> Option<Self> {
        let dfa = rules.minimal_dfa(kept)?;
        Some(Self::new(dfa, kept.iter().map(|&rule| rules.action(rule)).collect()))
    }

    pub(super) fn start(&self, mode: ModeId) -> StateId {
        self.dfa.starts().get(mode.index()).copied().unwrap_or(StateId::DEAD)
    }

    pub(super) fn action(&self, state: StateId) -> Option<ActionId> {
        self.dfa.accept(state).map(|rule| self.actions[rule.index()])
    }

    /// The states that any spelling of `word` can end in, whatever its tests answer. `visit` sees
    /// them after each prefix too.
    pub(super) fn walk(
        &self,
        mode: ModeId,
        word: &[Letter],
        mut visit: impl FnMut(&[StateId]),
    ) -> Vec<StateId> {
        let (mut states, mut next) = (Vec::new(), Vec::new());
        self.add_branches(self.start(mode), &mut states);
        for letter in word {
            visit(&states);
            for state in states.drain(..) {
                for byte in letter.spellings() {
                    self.add_branches(
                        self.dfa.next(state, self.byte_classes[byte as usize]),
                        &mut next,
                    );
                }
            }
            std::mem::swap(&mut states, &mut next);
        }
        states
    }

    /// Adds the states that read, to which the tests from `state` can lead.
    pub(super) fn add_branches(&self, state: StateId, states: &mut Vec<StateId>) {
        match self.dfa.state(state) {
            State::Test { yes, no, .. } => {
                self.add_branches(*yes, states);
                self.add_branches(*no, states);
            }
            _ if states.contains(&state) => {}
            _ => states.push(state),
        }
    }
}
