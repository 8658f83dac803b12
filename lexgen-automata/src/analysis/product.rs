//! The product construction, with the pair that each of its states stands for.

use std::collections::HashMap;

use super::{Error, require_plain};
use crate::product::common_alphabet;
use crate::{Dfa, Limits, RuleId, State, StateId};

/// Which pairs of states accept.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Combination {
    /// Those in which both do.
    Intersection,
    /// Those in which only the first does.
    Difference,
    /// Those in which just one does. Equivalent automata have none.
    SymmetricDifference,
}

impl Combination {
    fn keeps(self, [a, b]: [bool; 2]) -> bool {
        match self {
            Self::Intersection => a && b,
            Self::Difference => a && !b,
            Self::SymmetricDifference => a != b,
        }
    }

    /// Whether a pair can still come to accept, by which of its states are not the dead one.
    fn has_hope(self, [a, b]: [bool; 2]) -> bool {
        [[a, b], [a, false], [false, b]].into_iter().any(|accepts| self.keeps(accepts))
    }
}

/// Two automata that run side by side.
///
/// ```
/// use lexgen_automata::analysis::{Combination, product};
/// use lexgen_automata::{Limits, Parser, Rule, Unit, compile};
///
/// let limits = Limits::default();
/// let dfa = |pattern: &str| -> Result<_, Box<dyn std::error::Error>> {
///     let rules = [Rule::new(Parser::new(Unit::Char).parse(pattern.into())?)];
///     Ok(compile(Unit::Char, &rules, limits)?.minimal)
/// };
/// let both = product(&dfa("(aa)*")?, &dfa("(aaa)*")?, Combination::Intersection, limits)?;
/// assert_eq!(both.dfa.state_count(), 6);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Product {
    /// A state for each pair that some text leads to, in breadth-first order. It accepts for rule 0.
    pub dfa: Dfa,
    /// The pair of each state, by its index. One that cannot accept for its dead half has no state.
    pub pairs: Vec<[StateId; 2]>,
}

/// The product of the first modes of `a` and `b`.
///
/// # Errors
///
/// If either has tests, if their units differ, or if the product is too large for `limits`.
pub fn product(
    a: &Dfa,
    b: &Dfa,
    combination: Combination,
    limits: Limits,
) -> Result<Product, Error> {
    if a.alphabet().unit() != b.alphabet().unit() {
        return Err(Error::MixedUnits);
    }
    require_plain(a)?;
    require_plain(b)?;
    let (alphabet, columns) = common_alphabet(a.alphabet(), b.alphabet());
    let (mut dfa, mut pairs) = (Dfa::new(alphabet), vec![[StateId::DEAD; 2]]);
    let mut known = HashMap::new();
    let mut state_of = |pair: [StateId; 2], pairs: &mut Vec<_>| {
        if !combination.has_hope(pair.map(|state| state != StateId::DEAD)) {
            return StateId::DEAD;
        }
        *known.entry(pair).or_insert_with(|| {
            pairs.push(pair);
            StateId::new(pairs.len() - 1)
        })
    };
    dfa.starts.push(state_of([a.start(), b.start()], &mut pairs));
    while let Some(&[p, q]) = pairs.get(dfa.states.len()) {
        limits.check_states(pairs.len() - 1)?;
        limits.check_work(8 * dfa.next.len())?;
        let accepts = combination.keeps([a.accept(p).is_some(), b.accept(q).is_some()]);
        let state = dfa.add_state(State::Read(accepts.then_some(RuleId::new(0))));
        for (target, &(of_a, of_b)) in dfa.row_mut(state).iter_mut().zip(&columns) {
            *target = state_of([a.next(p, of_a), b.next(q, of_b)], &mut pairs);
        }
    }
    Ok(Product { dfa, pairs })
}
