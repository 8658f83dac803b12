//! State elimination and Arden's method: the result is right, and so is every line of the working.

use lexgen_automata::analysis::{
    Equation, Vertex, arden, eliminate_states, remove_epsilon, to_nfa,
};
use lexgen_automata::{Dfa, Limits, Nfa, Regex, RuleId};
use lexgen_oracle::{Rng, seeds};

use crate::{
    PLAIN, RandomTable, assert_same, determinised, dfa_of, limits, minimal, random_pattern,
};

#[test]
fn both_methods_keep_the_language() {
    for seed in seeds(200) {
        let rng = &mut Rng::new(seed);
        let of_pattern = to_nfa(&minimal(&random_pattern(rng, PLAIN, 2))).unwrap();
        for nfa in [RandomTable::new(rng).table().nfa, of_pattern] {
            let (dfa, case) = (determinised(&nfa), format!("seed {seed}"));
            assert_same(&dfa_of(&eliminate_states(&nfa, limits()).unwrap().regex), &dfa, &case);
            assert_same(&dfa_of(&arden(&nfa, limits()).unwrap().regex), &dfa, &case);
        }
    }
}

#[test]
fn each_bypass_is_its_formula_and_each_state_goes_once() {
    for seed in seeds(100) {
        let nfa = RandomTable::new(&mut Rng::new(seed)).table().nfa;
        let working = eliminate_states(&nfa, limits()).unwrap();
        let mut gone = Vec::from_iter(working.useless.into_iter().map(Vertex::State));
        for step in working.steps {
            gone.push(step.state);
            for bypass in step.bypasses {
                assert!(!gone.contains(&bypass.path.from) && !gone.contains(&bypass.path.to));
                assert_same(
                    &dfa_of(&bypass.formula),
                    &dfa_of(&bypass.path.label),
                    &format!("seed {seed}"),
                );
            }
        }
        gone.sort();
        assert_eq!(gone, Vec::from_iter(nfa.states().map(Vertex::State)), "seed {seed}");
    }
}

/// The strings that lead to `vertex`.
fn leading_to(nfa: &Nfa, vertex: Vertex) -> Dfa {
    let Vertex::State(goal) = vertex else {
        return if vertex == Vertex::End { determinised(nfa) } else { minimal("") };
    };
    let mut copy = Nfa::new(nfa.alphabet().clone());
    for state in nfa.states() {
        copy.add_state();
        nfa.edges(state).iter().for_each(|it| copy.add_edge(state, it.label.clone(), it.target));
    }
    copy.add_start(nfa.starts()[0]);
    copy.set_accept(goal, RuleId::new(0));
    determinised(&copy)
}

#[test]
fn each_of_ardens_equations_holds() {
    let strings: Vec<_> =
        crate::short_strings().into_iter().filter(|it| it.iter().all(|c| *c < b'c')).collect();
    for seed in seeds(60) {
        let nfa = RandomTable::new(&mut Rng::new(seed)).table().nfa;
        let working = arden(&nfa, limits()).unwrap();
        let nfa = remove_epsilon(&nfa, limits()).unwrap();
        let later = working.steps.iter().flat_map(|step| step.solved.iter().chain(&step.results));
        for Equation { unknown, terms, .. } in working.given.iter().chain(later) {
            let term = |(from, regex): &(Vertex, Regex)| (leading_to(&nfa, *from), dfa_of(regex));
            let (left, right) =
                (leading_to(&nfa, *unknown), Vec::from_iter(terms.iter().map(term)));
            for text in &strings {
                let splits = |(head, tail): &(Dfa, Dfa)| {
                    (0..=text.len())
                        .any(|at| head.accepts(&text[..at]) && tail.accepts(&text[at..]))
                };
                assert_eq!(left.accepts(text), right.iter().any(splits), "seed {seed}");
            }
        }
    }
}

#[test]
fn a_working_that_blows_up_is_refused() {
    let (nfa, limits) = (to_nfa(&minimal("[ab]*a[ab]{6}")).unwrap(), Limits::new(500));
    assert!(arden(&nfa, limits).is_err() && eliminate_states(&nfa, limits).is_err());
}
