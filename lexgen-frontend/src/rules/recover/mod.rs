//! `#[lexer(recover)]`: gives the automaton a lenient copy of its strings and comments.
//!
//! In the copy, a symbol that cannot follow is read again in the string's body, so that the `"` of
//! `"\u12"` closes. If it is bad there too it is dropped. A line end can only be a closing delimiter.

mod bodies;

use lexgen_automata::{Dfa, State, StateId, SymbolSet};

use crate::tables::guard::reach;

/// The symbols that the copy must tell from all others.
pub(crate) fn line_ends() -> SymbolSet {
    SymbolSet::new([(0x0A, 0x0A), (0x0D, 0x0D)])
}

/// Adds the copy to `dfa`. It gives each state inside a string or comment together with its own copy.
pub(crate) fn add_lenient_copy(dfa: &mut Dfa) -> Vec<(StateId, StateId)> {
    let bodies = bodies::bodies(dfa);
    let is_inside = |state: StateId| bodies[state.index()] != StateId::DEAD;
    let inside: Vec<StateId> = dfa.states().filter(|&state| is_inside(state)).collect();
    let copied =
        reach(dfa, &inside, &|state| [dfa.successors(state), vec![bodies[state.index()]]].concat());
    let mut copies = vec![StateId::DEAD; bodies.len()];
    for (index, state) in copied.iter().enumerate() {
        copies[state.index()] = StateId::new(bodies.len() + index);
    }
    let line_ends = [0x0A, 0x0D].map(|symbol| dfa.alphabet().class_of(symbol));
    for &state in &copied {
        let (body, mut copy) = (bodies[state.index()], dfa.state(state).clone());
        let mut row = dfa.row(state).to_vec();
        if let State::Test { yes, no, .. } = &mut copy {
            (*yes, *no) = (copies[yes.index()], copies[no.index()]);
        } else {
            for (class, next) in dfa.alphabet().classes().zip(&mut row) {
                let ways = [*next, dfa.next(body, class), body];
                let way = ways.into_iter().find(|&way| way != StateId::DEAD).unwrap_or(body);
                let is_cut = line_ends.contains(&class) && is_inside(way);
                *next = if is_cut { StateId::DEAD } else { copies[way.index()] };
            }
        }
        dfa.push(copy, &row);
    }
    inside.into_iter().map(|state| (state, copies[state.index()])).collect()
}
