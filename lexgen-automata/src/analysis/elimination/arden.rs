//! Arden's method: an equation for the strings that lead to each state, solved by substitution.
//!
//! With `p -a-> q` and `q -b-> q` the equation is `q = p a + q b`, and Arden's rule, that
//! `R = Q + RP` has the one solution `R = QP*`, makes it `q = p ab*`. A state's equation lists the
//! edges into it, so the system is kept as a graph, and a substitution removes a node.

use super::graph::{Graph, Node};
use super::terms::Term;
use super::working::{Vertex, Working};
use crate::analysis::{Error, remove_epsilon};
use crate::{Limits, Nfa, Regex};

/// The strings that lead to `unknown`, in terms of those that lead elsewhere.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Equation {
    /// The left side. [`Vertex::End`] stands for the language.
    pub unknown: Vertex,
    /// The terms of the sum, each an unknown and what follows it. [`Vertex::Start`] is a constant.
    pub terms: Vec<(Vertex, Regex)>,
}

/// One step of Arden's method.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Substitution {
    /// The equation of the unknown that goes.
    pub equation: Equation,
    /// What Arden's rule makes of it, if the unknown is on both sides.
    pub solved: Option<Equation>,
    /// The equations that held the unknown, without it.
    pub results: Vec<Equation>,
}

/// The pattern of the first mode of `nfa`, by Arden's method. The ε-moves are removed first, since
/// with them an equation can have many solutions.
///
/// # Errors
///
/// If `nfa` has conditions or lazy rules, or the working is too large for `limits`.
pub fn arden(nfa: &Nfa, limits: Limits) -> Result<Working<Equation, Substitution>, Error> {
    let (mut graph, states, useless) = Graph::of_nfa(&remove_epsilon(nfa, limits)?, limits)?;
    let end = graph.end();
    let given = states.iter().chain([&end]).map(|&state| equation(&mut graph, state));
    let given = given.collect::<Result<_, _>>()?;
    // As on paper, the accepting states are solved for last.
    let (accepting, others): (Vec<_>, Vec<_>) =
        states.into_iter().partition(|&state| graph.label(state, end).is_some());
    let mut steps = graph.remove_all(others, substitution)?;
    steps.extend(graph.remove_all(accepting, substitution)?);
    Ok(Working { useless, given, steps, regex: graph.result() })
}

fn substitution(graph: &mut Graph, state: usize) -> Result<Substitution, Error> {
    let Node { incoming, outgoing, looping } = graph.nodes[state].clone();
    let before = equation(graph, state)?;
    let solved = looping.map(|looping| {
        let star = graph.terms.repeat(looping, 0, None);
        let followed = |(from, term)| (from, graph.terms.sequence(&[term, star]));
        let terms = incoming.edges.into_iter().map(followed).collect();
        sum(graph, state, terms)
    });
    graph.remove(state)?;
    let results = outgoing.edges.into_keys().map(|other| equation(graph, other));
    let results = results.collect::<Result<_, _>>()?;
    Ok(Substitution { equation: before, solved: solved.transpose()?, results })
}

fn equation(graph: &mut Graph, state: usize) -> Result<Equation, Error> {
    let Node { incoming, looping, .. } = &graph.nodes[state];
    let terms = incoming.edges.clone().into_iter().chain(looping.map(|term| (state, term)));
    sum(graph, state, terms.collect())
}

fn sum(graph: &mut Graph, state: usize, terms: Vec<(usize, Term)>) -> Result<Equation, Error> {
    let unknown = graph.vertex(state);
    let terms = terms.into_iter().map(|(from, term)| Ok((graph.vertex(from), graph.show(term)?)));
    Ok(Equation { unknown, terms: terms.collect::<Result<_, Error>>()? })
}
