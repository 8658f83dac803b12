//! Finds a shortest lexeme for each accepting state.

use crate::context::{Context, Contexts};
use crate::hash::Lists;
use crate::look::Neighbour;
use crate::{ClassId, Condition, Dfa, ModeId, State, StateId, Symbol, sort};

/// A breadth-first walk over the states that some text can reach.
pub(super) struct Walk<'d> {
    dfa: &'d Dfa,
    pub(super) steps: Vec<Step>,
    /// For each state, a bit for each kind of neighbour that it was reached after.
    seen: Vec<u8>,
    /// If a test looks behind, each test with each sample that it was reached by.
    tests_seen: Option<Lists>,
    /// Each accepting state, with a step that reached it.
    pub(super) accepting: Vec<(StateId, usize)>,
}

#[derive(Clone, Copy)]
pub(super) struct Step {
    state: StateId,
    pub(super) mode: ModeId,
    /// The kind of the symbol just read, in an automaton that has tests.
    before: Option<Neighbour>,
    /// The previous step, and the symbol read since.
    from: Option<(usize, Symbol)>,
}

/// A symbol that stands for its class, or where there are tests for one kind of neighbour in it.
#[derive(Clone, Copy)]
struct Sample {
    class: ClassId,
    kind: Option<Neighbour>,
    bit: u8,
    symbol: Symbol,
}

fn bit(kind: Option<Neighbour>) -> u8 {
    kind.map_or(1 << 7, |kind| 1 << kind as u8)
}

impl<'d> Walk<'d> {
    pub(super) fn new(dfa: &'d Dfa) -> Self {
        let mut walk = Self {
            dfa,
            steps: Vec::new(),
            seen: vec![0; dfa.states.len()],
            tests_seen: None,
            accepting: Vec::new(),
        };
        let mut conditions = Vec::new();
        for state in &dfa.states {
            if let State::Test { condition, .. } = state {
                conditions.push(condition);
            }
        }
        walk.tests_seen = conditions
            .iter()
            .any(|it| matches!(it, Condition::Lookbehind(..)))
            .then(Lists::default);
        let mut contexts = Contexts::new(dfa.alphabet(), &conditions);
        let mut classes = Vec::new();
        for class in dfa.alphabet().classes() {
            classes.push((class, dfa.alphabet().members(class).sample().unwrap_or_default()));
        }
        // Lexemes in messages read best when they are made of letters, then of visible symbols.
        sort::sort_by_key(&mut classes, &|(_, symbol)| match symbol {
            0x61..=0x7A => 0,
            0x21.. => 1,
            _ => 2,
        });
        let mut samples = Vec::new();
        for (class, symbol) in classes {
            let sample = |kind, symbol| Sample { class, kind, bit: bit(kind), symbol };
            match contexts.as_ref().map(|contexts| &contexts.neighbours) {
                None => samples.push(sample(None, symbol)),
                Some(known) => {
                    for &(kind, symbol) in known.of(class) {
                        samples.push(sample(Some(kind), symbol));
                    }
                }
            }
        }

        for (mode, &state) in dfa.starts().iter().enumerate() {
            if state != StateId::DEAD && walk.seen[state.index()] == 0 {
                walk.seen[state.index()] = bit(None);
                walk.steps.push(Step { state, mode: ModeId::new(mode), before: None, from: None });
            }
        }
        let mut index = 0;
        while let Some(&step) = walk.steps.get(index) {
            let (mut context, alphabet) = (Context::after(step.before), dfa.alphabet());
            let read = step.from.filter(|_| walk.tests_seen.is_some());
            context.behind =
                read.map(|(_, symbol)| alphabet.members(alphabet.class_of(symbol)).clone());
            let mut branches = vec![(step.state, context)];
            while let Some((state, context)) = branches.pop() {
                if let (State::Test { condition, yes, no }, Some(contexts)) =
                    (dfa.state(state), &mut contexts)
                {
                    for (&target, answer) in [(no, false), (yes, true)] {
                        // Nothing is to be learnt in the dead state, so its search is saved.
                        if target != StateId::DEAD {
                            let assumed = contexts.assume(&context, condition, answer, &mut 0);
                            branches.extend(assumed.map(|known| (target, known)));
                        }
                    }
                    continue;
                }
                walk.accepting.extend(dfa.accept(state).map(|_| (state, index)));
                walk.read(dfa.row(state), &samples, &context, index);
            }
            index += 1;
        }
        walk
    }

    /// Goes on from the step at `index` by each of `samples` that `context` allows.
    fn read(&mut self, row: &[StateId], samples: &[Sample], context: &Context, index: usize) {
        let (mut allowed, mode) = (bit(None), self.steps[index].mode);
        for kind in Neighbour::ALL {
            allowed |= if context.allows(kind) { bit(Some(kind)) } else { 0 };
        }
        let (seen, mut next) = (&mut self.seen[..], 0);
        while next < samples.len() {
            let Sample { class, kind, bit, symbol } = samples[next];
            let state = row[class.0 as usize];
            let mut is_new = || match &mut self.tests_seen {
                Some(tests) if matches!(self.dfa.state(state), State::Test { .. }) => {
                    tests.number(&[state.0, next as u32]).1
                }
                _ => bit & !seen[state.0 as usize] != 0,
            };
            if state.0 != 0 && bit & allowed != 0 && is_new() {
                seen[state.0 as usize] |= bit;
                self.steps.push(Step { state, mode, before: kind, from: Some((index, symbol)) });
            }
            next += 1;
        }
    }

    pub(super) fn lexeme(&self, step: usize) -> Vec<u8> {
        let (mut symbols, mut from) = (Vec::new(), self.steps[step].from);
        while let Some((step, symbol)) = from {
            symbols.push(symbol);
            from = self.steps[step].from;
        }
        symbols.reverse();
        self.dfa.alphabet().unit().encode(&symbols)
    }
}
