//! The subset construction.

mod closure;

use std::cell::OnceCell;
use std::cmp::Reverse;
use std::collections::HashSet;
use std::sync::Arc;

pub(crate) use self::closure::Closer;
use self::closure::Closure;
use crate::context::{Context, Neighbours};
use crate::hash::QuickMap;
use crate::{Condition, Dfa, Label, Limits, Nfa, NfaStateId, RuleId, State, StateId, TooLarge};

/// A DFA, with the set of NFA states that each of its states stands for.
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
    let mut builder = Builder {
        nfa,
        limits,
        work: 0,
        closer: Closer::new(nfa),
        neighbours: OnceCell::new(),
        built: Subsets { dfa: Dfa::new(nfa.alphabet().clone()), sets: vec![Arc::new([])] },
        by_kernel: QuickMap::default(),
        by_set: QuickMap::default(),
    };
    match builder.explore() {
        Ok(()) => Ok(builder.built),
        Err(error) => Err(error.blame(builder.most_varied_rule())),
    }
}

struct Builder<'n> {
    nfa: &'n Nfa,
    limits: Limits,
    work: usize,
    closer: Closer<'n>,
    neighbours: OnceCell<Neighbours>,
    built: Subsets,
    /// The state for each result of a move, which saves closing it again.
    by_kernel: QuickMap<Box<[u32]>, StateId>,
    by_set: QuickMap<Arc<[u32]>, StateId>,
}

impl<'n> Builder<'n> {
    fn explore(&mut self) -> Result<(), TooLarge> {
        for start in self.nfa.starts() {
            let state = self.state_of(&[start.0])?;
            self.built.dfa.starts.push(state);
        }
        let width = self.built.dfa.width;
        let mut moves: Vec<Vec<u32>> = vec![Vec::new(); width];
        let mut row = vec![StateId::DEAD; width];
        let (moves, row) = (&mut moves[..], &mut row[..]);
        let mut state = 1;
        while state < self.built.sets.len() {
            self.work += 3 * width + self.collect_moves(state, moves);
            self.limits.check_work(self.work)?;
            for class in 0..width {
                row[class] = match &moves[class][..] {
                    [] => StateId::DEAD,
                    // Neighbouring classes mostly move alike, as letters do inside an identifier.
                    kernel if class > 0 && *kernel == moves[class - 1][..] => row[class - 1],
                    kernel => self.state_of(kernel)?,
                };
            }
            self.built.dfa.row_mut(StateId::new(state)).copy_from_slice(row);
            state += 1;
        }
        Ok(())
    }

    /// Fills in the textbook's move(T, a) for every class a, and counts the steps taken.
    fn collect_moves(&self, state: usize, moves: &mut [Vec<u32>]) -> usize {
        for kernel in &mut *moves {
            kernel.clear();
        }
        let mut steps = 0;
        for &id in &*self.built.sets[state] {
            for edge in &self.nfa.states[id as usize].edges {
                if let Label::Classes(classes) = &edge.label {
                    steps += classes.len();
                    for class in &**classes {
                        moves[class.0 as usize].push(edge.target.0);
                    }
                }
            }
        }
        steps
    }

    fn state_of(&mut self, kernel: &[u32]) -> Result<StateId, TooLarge> {
        self.work += 8;
        if let Some(&state) = self.by_kernel.get(kernel) {
            return Ok(state);
        }
        let state = self.close(kernel, &Context::after(None))?;
        self.by_kernel.insert(kernel.into(), state);
        Ok(state)
    }

    /// The state for the closure of `kernel`, behind tests for the conditions that it depends on.
    fn close(&mut self, kernel: &[u32], context: &Context) -> Result<StateId, TooLarge> {
        let closure = self.closer.close(kernel, |asked| context.answer(asked));
        self.work += 10 * closure.states.len();
        self.limits.check_work(self.work)?;
        let Some(condition) = self.next_question(&closure) else {
            if let Some(&state) = self.by_set.get(&closure.states[..]) {
                return Ok(state);
            }
            let set: Arc<[u32]> = closure.states.into();
            let winner = self.nfa.accepted(&set).first().copied();
            let state = self.add(State::Read(winner), Arc::clone(&set))?;
            self.by_set.insert(set, state);
            return Ok(state);
        };
        let mut branch = |answer| {
            let neighbours = self.neighbours.get_or_init(|| Neighbours::new(self.nfa.alphabet()));
            let assumed = context.assume(condition, answer, neighbours, &mut self.work);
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
        let (mut stack, mut seen) = (vec![state], HashSet::new());
        while let Some(state) = stack.pop() {
            for edge in self.nfa.edges(state) {
                if matches!(edge.label, Label::Classes(_)) {
                    return true;
                }
                stack.extend(seen.insert(edge.target).then_some(edge.target));
            }
        }
        false
    }

    fn add(&mut self, state: State, set: Arc<[u32]>) -> Result<StateId, TooLarge> {
        self.limits.check_states(self.built.sets.len())?;
        self.built.sets.push(set);
        Ok(self.built.dfa.add_state(state))
    }

    /// The rule whose own states differ most across the latest subsets: the cause of a blow-up.
    fn most_varied_rule(&self) -> Option<RuleId> {
        let owner = |id: u32| self.nfa.states[id as usize].owner;
        let mut variety = vec![HashSet::new(); self.nfa.rules.len()];
        for set in self.built.sets.iter().rev().take(200) {
            for part in set.chunk_by(|&a, &b| owner(a) == owner(b)) {
                if let Some(rule) = owner(part[0]) {
                    variety[rule.index()].insert(part);
                }
            }
        }
        (0..variety.len()).rev().max_by_key(|&rule| variety[rule].len()).map(RuleId::new)
    }
}
