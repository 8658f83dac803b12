//! The product and complement constructions.
//!
//! They work on the language of each automaton's first mode, and the result accepts for rule 0.

use crate::hash::{Numbering, mix};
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
    let mut renamed = Vec::new();
    for state in 0..dfa.states.len() {
        renamed.push(StateId::new(state + 1));
    }
    let mut complement = Dfa::new(dfa.alphabet().clone());
    complement.starts.push(renamed[dfa.start().index()]);
    for state in 0..dfa.states.len() {
        complement.add_copy(dfa, StateId::new(state), &renamed);
    }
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
    let mut pairs = Pairs::new(keep);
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
            let (row, columns) = (product.row_mut(state), columns.as_slice());
            let (row_a, row_b) = (a.row(in_a), b.row(in_b));
            let (mut previous, mut target, mut class) = ((0, 0), StateId::DEAD, 0);
            while class < columns.len() {
                let (to_a, to_b) =
                    (row_a[columns[class].0.index()], row_b[columns[class].1.index()]);
                if to_a.0 != previous.0 || to_b.0 != previous.1 {
                    (previous, target) = ((to_a.0, to_b.0), pairs.id(to_a, to_b));
                }
                (row[class], class) = (target, class + 1);
            }
        }
    }
    Ok(product)
}

/// The pairs of states found so far, by their state in the product.
struct Pairs {
    list: Vec<(StateId, StateId)>,
    /// Numbers those after the dead one.
    numbering: Numbering,
    /// Whether a pair can still lead to one that is kept, by whether each of its states lives.
    hopeful: [[bool; 2]; 2],
}

impl Pairs {
    fn new(keep: fn(bool, bool) -> bool) -> Self {
        let (a_alone, b_alone) = (keep(true, false), keep(false, true));
        Self {
            list: vec![(StateId::DEAD, StateId::DEAD)],
            numbering: Numbering::default(),
            hopeful: [[false, b_alone], [a_alone, a_alone || b_alone || keep(true, true)]],
        }
    }

    fn id(&mut self, a: StateId, b: StateId) -> StateId {
        if !self.hopeful[(a.0 != 0) as usize][(b.0 != 0) as usize] {
            return StateId::DEAD;
        }
        let list = self.list.as_slice();
        let is_it = |number: usize| list[number + 1].0.0 == a.0 && list[number + 1].1.0 == b.0;
        let index = self.numbering.number(mix(mix(1, a.0), b.0), &is_it) + 1;
        if index == list.len() {
            self.list.push((a, b));
        }
        StateId::new(index)
    }
}

/// The coarsest alphabet that refines both, and for each of its classes the two that hold it.
pub(crate) fn common_alphabet(a: &Alphabet, b: &Alphabet) -> (Alphabet, Vec<(ClassId, ClassId)>) {
    assert_eq!(a.unit(), b.unit(), "automata over characters and over bytes cannot be combined");
    let common = if a == b { a.clone() } else { a.common(b) };
    let lowest = common.classes().map(|class| common.members(class).ranges()[0].0);
    let columns = lowest.map(|symbol| (a.class_of(symbol), b.class_of(symbol))).collect();
    (common, columns)
}
