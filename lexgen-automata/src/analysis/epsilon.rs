//! The removal of ε-moves.

use std::collections::BTreeSet;

use super::Error;
use crate::subset::Closer;
use crate::{Edge, Label, Limits, Nfa, NfaStateId};

/// An NFA with the states of `nfa` and no ε-moves. Each state takes over the edges of its
/// ε-closure, and accepts for the rule that wins there. Some states may become unreachable.
///
/// # Errors
///
/// If `nfa` has conditions or lazy rules, or the result is too large for `limits`.
pub fn remove_epsilon(nfa: &Nfa, limits: Limits) -> Result<Nfa, Error> {
    if nfa.rules.iter().any(|rule| rule.lazy) {
        return Err(Error::Lazy);
    }
    let mut result = nfa.clone();
    let mut closer = Closer::new(nfa);
    let mut work = 0;
    for state in nfa.states() {
        let closure = closer.close(&[state.0], |_| None);
        if let Some((condition, _)) = closure.blocked.first() {
            return Err(Error::Condition(condition.to_string()));
        }
        let edges = closure.states.iter().flat_map(|&id| &nfa.states[id as usize].edges);
        let new = &mut result.states[state.index()];
        new.edges = edges.filter(|edge| edge.label != Label::Epsilon).cloned().collect();
        new.accept = nfa.accepted(&closure.states).first().copied();
        work += 6 * (closure.states.len() + new.edges.len());
        limits.check_work(work)?;
    }
    Ok(result)
}

/// The removal of ε-moves as a course does it, with its working.
///
/// ```
/// use lexgen_automata::Limits;
/// use lexgen_automata::analysis::{TransitionTable, close_moves};
///
/// let table: TransitionTable = "a ε \n -> p p q \n * q - -".parse()?;
/// let removal = close_moves(&table.nfa, Limits::default())?;
///
/// let (p, a) = (table.nfa.starts()[0], table.nfa.alphabet().class_of('a'.into()));
/// assert_eq!(removal.moves[p.index()][a.index()].closed.len(), 2);
/// assert!(removal.nfa.accept(p).is_some());
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct EpsilonRemoval {
    /// The ε-closure of each state.
    pub closures: Vec<Vec<NfaStateId>>,
    /// For each state, its move on each class.
    pub moves: Vec<Vec<ClosedMove>>,
    /// The result, with the same states. One accepts if a state in its ε-closure does.
    pub nfa: Nfa,
}

/// δ′(q, a) = ε-closure(move(ε-closure(q), a)).
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct ClosedMove {
    /// Where the state's ε-closure goes on the symbol.
    pub moved: Vec<NfaStateId>,
    /// The ε-closure of that, which is the new move.
    pub closed: Vec<NfaStateId>,
}

/// Removes the ε-moves of `nfa` by closure, move and closure. [`remove_epsilon`] leaves out the
/// second closure, and so gives the same language with fewer edges.
///
/// # Errors
///
/// As for [`remove_epsilon`].
pub fn close_moves(nfa: &Nfa, limits: Limits) -> Result<EpsilonRemoval, Error> {
    let moved = remove_epsilon(nfa, limits)?;
    let mut closer = Closer::new(nfa);
    let mut close = |states: &[NfaStateId]| {
        let kernel = Vec::from_iter(states.iter().map(|state| state.0));
        Vec::from_iter(closer.close(&kernel, |_| None).states.into_iter().map(NfaStateId))
    };
    let mut removal =
        EpsilonRemoval { closures: Vec::new(), moves: Vec::new(), nfa: moved.clone() };
    let mut work = 0;
    for state in nfa.states() {
        let (mut moves, mut edges) = (Vec::new(), Vec::new());
        for class in nfa.alphabet().classes() {
            let reads =
                |edge: &&Edge| matches!(&edge.label, Label::Classes(on) if on.contains(&class));
            let targets = moved.edges(state).iter().filter(reads).map(|edge| edge.target);
            let targets = Vec::from_iter(BTreeSet::from_iter(targets));
            let (closed, label) = (close(&targets), Label::Classes([class].into()));
            work += 20 + moved.edges(state).len() + 10 * closed.len();
            limits.check_work(work)?;
            edges.extend(closed.iter().map(|&target| Edge { label: label.clone(), target }));
            moves.push(ClosedMove { moved: targets, closed });
        }
        removal.closures.push(close(&[state]));
        removal.moves.push(moves);
        removal.nfa.states[state.index()].edges = edges;
    }
    Ok(removal)
}
