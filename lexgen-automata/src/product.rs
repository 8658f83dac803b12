//! The product and complement constructions.
//!
//! They work on the language of each automaton's first mode, and the result accepts for rule 0.

use crate::hash::QuickMap;
use crate::{Alphabet, ClassId, Dfa, Limits, RuleId, State, StateId, TooLarge};

/// The automaton of the strings that either accepts.
///
/// # Errors
///
/// If the product is too large for `limits`.
///
/// # Panics
///
/// If one reads characters and the other bytes.
pub fn union(a: &Dfa, b: &Dfa, limits: Limits) -> Result<Dfa, TooLarge> {
    product(a, b, |a, b| a || b, limits)
}

/// The automaton of the strings that both accept. It fails as [`union`] does.
pub fn intersection(a: &Dfa, b: &Dfa, limits: Limits) -> Result<Dfa, TooLarge> {
    product(a, b, |a, b| a && b, limits)
}

/// The automaton of the strings that `a` accepts and `b` does not. It fails as [`union`] does.
pub fn difference(a: &Dfa, b: &Dfa, limits: Limits) -> Result<Dfa, TooLarge> {
    product(a, b, |a, b| a && !b, limits)
}

/// The automaton of the strings that `dfa` does not accept.
pub fn complement(dfa: &Dfa) -> Dfa {
    // The dead state must stay dead, so every state moves up by one and its copy accepts.
    let all = || std::iter::once(StateId::DEAD).chain(dfa.states());
    let renamed: Vec<StateId> = all().map(|state| StateId::new(state.index() + 1)).collect();
    let mut complement = Dfa::new(dfa.alphabet().clone());
    complement.starts.push(renamed[dfa.start().index()]);
    all().for_each(|state| complement.add_copy(dfa, state, &renamed));
    for state in &mut complement.states[1..] {
        if let State::Read(accept) = state {
            *accept = accept.is_none().then_some(RuleId::new(0));
        }
    }
    complement
}

/// Runs both automata side by side. `keep` must reject what neither accepts.
pub(crate) fn product(
    a: &Dfa,
    b: &Dfa,
    keep: fn(bool, bool) -> bool,
    limits: Limits,
) -> Result<Dfa, TooLarge> {
    let (alphabet, columns) = common_alphabet(a.alphabet(), b.alphabet());
    let mut product = Dfa::new(alphabet);
    let mut pairs =
        Pairs { list: vec![(StateId::DEAD, StateId::DEAD)], ids: QuickMap::default(), keep };
    product.starts.push(pairs.id(a.start(), b.start()));
    while let Some(&(in_a, in_b)) = pairs.list.get(product.states.len()) {
        limits.check_states(pairs.list.len() - 1)?;
        limits.check_work(product.next.len() * 8)?;
        let state = product.add_state(match (a.state(in_a), b.state(in_b)) {
            (State::Test { condition, yes, no }, _) => State::Test {
                condition: condition.clone(),
                yes: pairs.id(*yes, in_b),
                no: pairs.id(*no, in_b),
            },
            (_, State::Test { condition, yes, no }) => State::Test {
                condition: condition.clone(),
                yes: pairs.id(in_a, *yes),
                no: pairs.id(in_a, *no),
            },
            (State::Read(by_a), State::Read(by_b)) => {
                State::Read(keep(by_a.is_some(), by_b.is_some()).then_some(RuleId::new(0)))
            }
        });
        if let State::Read(_) = product.state(state) {
            for (target, &(of_a, of_b)) in product.row_mut(state).iter_mut().zip(&columns) {
                *target = pairs.id(a.next(in_a, of_a), b.next(in_b, of_b));
            }
        }
    }
    Ok(product)
}

/// The pairs of states found so far, by their state in the product.
struct Pairs {
    list: Vec<(StateId, StateId)>,
    ids: QuickMap<(StateId, StateId), StateId>,
    keep: fn(bool, bool) -> bool,
}

impl Pairs {
    fn id(&mut self, a: StateId, b: StateId) -> StateId {
        let (a_lives, b_lives) = (a != StateId::DEAD, b != StateId::DEAD);
        if !((self.keep)(a_lives, b_lives)
            || (self.keep)(a_lives, false)
            || (self.keep)(false, b_lives))
        {
            return StateId::DEAD;
        }
        *self.ids.entry((a, b)).or_insert_with(|| {
            self.list.push((a, b));
            StateId::new(self.list.len() - 1)
        })
    }
}

/// The coarsest alphabet that refines both, and for each of its classes the two that hold it.
pub(crate) fn common_alphabet(a: &Alphabet, b: &Alphabet) -> (Alphabet, Vec<(ClassId, ClassId)>) {
    assert_eq!(a.unit(), b.unit(), "automata over characters and over bytes cannot be combined");
    let sets = [a, b].into_iter().flat_map(|side| side.classes().map(|class| side.members(class)));
    let common = if a == b { a.clone() } else { Alphabet::new(a.unit(), sets) };
    let lowest = common.classes().map(|class| common.members(class).ranges()[0].0);
    let columns = lowest.map(|symbol| (a.class_of(symbol), b.class_of(symbol))).collect();
    (common, columns)
}
