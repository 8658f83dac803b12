//! The subset construction, tuned for builds without optimisation. Read `plain.rs` first.

mod blame;
mod closure;
mod moves;
#[cfg(test)]
mod plain;
#[cfg(test)]
pub(crate) mod tests;

use std::cmp::Reverse;
use std::sync::Arc;

pub(crate) use self::closure::Closer;
use self::closure::Closure;
use self::moves::Moves;
use crate::context::{Context, Contexts};
use crate::hash::{Lists, Numbering, hash_words};
use crate::{Condition, Dfa, Label, Limits, Nfa, NfaStateId, RuleId, State, StateId, TooLarge};

/// A DFA, with the set of NFA states that each of its states stands for.
///
/// See [`Automata`](crate::Automata) for an example.
#[derive(Clone, Debug)]
pub struct Subsets {
    dfa: Dfa,
    pub(crate) sets: Vec<Arc<[u32]>>,
}

impl Subsets {
    /// The automaton. Its states are numbered in the order that they were found.
    pub fn dfa(&self) -> &Dfa {
        &self.dfa
    }

    /// The automaton alone.
    pub fn into_dfa(self) -> Dfa {
        self.dfa
    }

    /// The NFA states that `state` stands for. A test stands for none.
    pub fn nfa_states(&self, state: StateId) -> impl Iterator<Item = NfaStateId> {
        self.sets[state.index()].iter().map(|&id| NfaStateId(id))
    }
}

/// Builds the DFA that accepts what `nfa` does, each lexeme for the rule that wins it.
///
/// # Errors
///
/// If the DFA is too large for `limits`.
pub fn subset(nfa: &Nfa, limits: Limits) -> Result<Subsets, TooLarge> {
    counted_subset(nfa, limits, Extent::Whole, &mut 0)
}

/// How far an automaton reads.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Extent {
    Whole,
    /// Nothing leads on from a state that accepts.
    FirstMatch,
}

/// The same, as far as `extent`. Adds its work to `steps`.
pub(crate) fn counted_subset(
    nfa: &Nfa,
    limits: Limits,
    extent: Extent,
    steps: &mut usize,
) -> Result<Subsets, TooLarge> {
    let mut builder = Builder {
        nfa,
        limits: limits.sparing(nfa.spelled).stretched(nfa.nests_lazy_loops),
        work: 0,
        closer: Closer::new(nfa),
        contexts: Contexts::new(nfa.alphabet(), &nfa.conditions()),
        built: Subsets { dfa: Dfa::new(nfa.alphabet().clone()), sets: vec![Arc::new([])] },
        kernels: Lists::default(),
        by_kernel: Vec::new(),
        sets: Numbering::default(),
        by_set: Vec::new(),
    };
    let explored = builder.explore(extent);
    *steps += builder.work;
    match explored {
        Ok(()) => Ok(builder.built),
        Err(error) => Err(error.blame(blame::culprit(nfa, &builder.built.sets))),
    }
}

struct Builder<'n> {
    nfa: &'n Nfa,
    limits: Limits,
    work: usize,
    closer: Closer<'n>,
    contexts: Option<Contexts>,
    built: Subsets,
    kernels: Lists,
    /// The state for each result of a move, which saves closing it again.
    by_kernel: Vec<StateId>,
    sets: Numbering,
    by_set: Vec<StateId>,
}

impl<'n> Builder<'n> {
    fn explore(&mut self, extent: Extent) -> Result<(), TooLarge> {
        for start in self.nfa.starts() {
            let state = self.state_of(&[start.0])?;
            self.built.dfa.starts.push(state);
        }
        let mut moves = Moves::new(self.nfa);
        let mut targets = vec![StateId::DEAD; self.built.dfa.width].into_boxed_slice();
        let mut state = 0;
        while state < self.built.dfa.state_count() {
            state += 1;
            if extent == Extent::FirstMatch && self.built.dfa.accept(StateId::new(state)).is_some()
            {
                continue;
            }
            self.work += moves.collect(&self.built.sets[state]);
            self.limits.check_work(self.work)?;
            let (classes, kernels) = (moves.classes.as_slice(), &*moves.kernels);
            let (mut previous, mut index): (&[u32], _) = (&[], 0);
            while index < classes.len() {
                let kernel = &kernels[classes[index] as usize];
                let kernel = if kernel.len == 0 { &[] } else { kernel.as_slice() };
                targets[index] = match kernel {
                    [] => StateId::DEAD,
                    // Neighbouring classes mostly move alike, as letters do inside an identifier.
                    _ if kernel.len() == previous.len() && kernel == previous => targets[index - 1],
                    _ => self.state_of(kernel)?,
                };
                (previous, index) = (kernel, index + 1);
            }
            moves.fill(self.built.dfa.row_mut(StateId::new(state)), &targets);
        }
        Ok(())
    }

    fn state_of(&mut self, kernel: &[u32]) -> Result<StateId, TooLarge> {
        self.work += 8;
        let (number, is_new) = self.kernels.number(kernel);
        if is_new {
            let state = self.close(kernel, &Context::after(None))?;
            self.by_kernel.push(state);
        }
        Ok(self.by_kernel.as_slice()[number])
    }

    /// The state for the closure of `kernel`, behind tests for the conditions that it depends on.
    fn close(&mut self, kernel: &[u32], context: &Context) -> Result<StateId, TooLarge> {
        let closure =
            self.closer.close(kernel, |asked| self.contexts.as_ref()?.answer(context, asked));
        self.work += 10 * closure.states.len();
        self.limits.check_work(self.work)?;
        let Some(condition) = self.next_question(&closure) else {
            let (set, sets) = (closure.states.as_slice(), &self.built.sets);
            let is_it = |number: usize| *sets[self.by_set[number].index()] == *set;
            let number = self.sets.number(hash_words(set), &is_it);
            if number == self.by_set.len() {
                let state = self.add(State::Read(self.nfa.winner(set)), set.into())?;
                self.by_set.push(state);
            }
            return Ok(self.by_set.as_slice()[number]);
        };
        let mut branch = |answer| {
            let contexts = self.contexts.as_mut();
            let assumed =
                contexts.and_then(|it| it.assume(context, condition, answer, &mut self.work));
            assumed.map(|context| self.close(kernel, &context)).transpose()
        };
        match (branch(true)?, branch(false)?) {
            (Some(yes), Some(no)) if yes != no => {
                self.add(State::Test { condition: condition.clone(), yes, no }, Arc::new([]))
            }
            (yes, no) => Ok(yes.or(no).unwrap_or(StateId::DEAD)),
        }
    }

    /// The condition to ask next, of those whose answers still matter.
    ///
    /// Asking for the strongest rule first, and not at all for beaten rules, makes the tests for
    /// many lookaheads a chain and not a full tree.
    fn next_question(&self, closure: &Closure<'n>) -> Option<&'n Condition> {
        if closure.blocked.is_empty() {
            return None;
        }
        let accepted = self.nfa.accepted(&closure.states);
        let best = accepted.first().map(|&rule| self.nfa.precedence(rule));
        let tied =
            |best| accepted[1..].iter().any(|&rule| self.nfa.precedence(rule).ties_with(best));
        let beaten = |rule: RuleId| {
            let own = self.nfa.precedence(rule);
            best.is_some_and(|best| own.rank <= best.rank && (!own.ties_with(best) || tied(best)))
        };
        let owner = |state: NfaStateId| self.nfa.states[state.index()].owner;
        let matters = |target| {
            owner(target)
                .is_none_or(|rule| self.nfa.is_lazy(rule) || !beaten(rule) || self.reads_on(target))
        };
        let open = closure.blocked.iter().filter(|&&(_, target)| matters(target));
        let rank = |target| owner(target).map(|rule| self.nfa.precedence(rule).rank);
        open.min_by_key(|&&(_, target)| Reverse(rank(target))).map(|&(condition, _)| condition)
    }

    /// Whether a symbol can still be read from `state`.
    fn reads_on(&self, state: NfaStateId) -> bool {
        let (mut stack, mut seen) = (vec![state], Lists::default());
        while let Some(state) = stack.pop() {
            for edge in self.nfa.edges(state) {
                if matches!(edge.label, Label::Classes(_)) {
                    return true;
                }
                stack.extend(seen.number(&[edge.target.0]).1.then_some(edge.target));
            }
        }
        false
    }

    fn add(&mut self, state: State, set: Arc<[u32]>) -> Result<StateId, TooLarge> {
        self.limits.check_states(self.built.sets.len())?;
        self.built.sets.push(set);
        Ok(self.built.dfa.add_state(state))
    }
}
