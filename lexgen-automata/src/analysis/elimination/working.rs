//! State elimination on an automaton as it is given, with each step kept.

use super::graph::{Graph, Node};
use super::terms::Term;
use crate::analysis::Error;
use crate::{Label, Limits, Nfa, NfaStateId, Regex};

/// How a pattern was found: what the method began with, and each of its steps.
///
/// ```
/// use lexgen_automata::analysis::{eliminate_states, to_nfa};
/// use lexgen_automata::{Limits, Parser, Rule, Unit, compile};
///
/// let rules = [Rule::new(Parser::new(Unit::Char).parse("a|ab*".into())?)];
/// let nfa = to_nfa(&compile(Unit::Char, &rules, Limits::default())?.minimal)?;
/// let working = eliminate_states(&nfa, Limits::default())?;
/// assert_eq!(working.steps.len(), 2);
/// assert_eq!(working.regex.display(Unit::Char).to_string(), "ab*");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Working<Given, Step> {
    /// The states that lie on no path from the start to acceptance, and so take no part.
    pub useless: Vec<NfaStateId>,
    /// The automaton, in the method's terms.
    pub given: Vec<Given>,
    /// One step for each other state.
    pub steps: Vec<Step>,
    /// The pattern.
    pub regex: Regex,
}

/// A state of the automaton, or one of the two that a method adds.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Vertex {
    /// The new start, which only the empty string leads to.
    Start,
    /// A state of the automaton.
    State(NfaStateId),
    /// The only end, which the whole language leads to.
    End,
}

/// An edge that is labelled with a pattern.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Path {
    /// Where it begins.
    pub from: Vertex,
    /// Where it ends.
    pub to: Vertex,
    /// The strings that lead along it.
    pub label: Regex,
}

/// One step of state elimination.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Removal {
    /// The state that goes.
    pub state: Vertex,
    /// An edge for each way through it.
    pub bypasses: Vec<Bypass>,
}

/// An edge that takes the place of a way through a removed state.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Bypass {
    /// The edge, with its label simplified.
    pub path: Path,
    /// The label as it is first written: the old one, or the way in, round the loop and out.
    pub formula: Regex,
}

/// The pattern of the first mode of `nfa`, by eliminating its own states.
/// [`to_regex`](super::to_regex) mostly finds a shorter one, and keeps no steps.
///
/// # Errors
///
/// If `nfa` has conditions or lazy rules, or the working is too large for `limits`.
pub fn eliminate_states(nfa: &Nfa, limits: Limits) -> Result<Working<Path, Removal>, Error> {
    let (mut graph, states, useless) = Graph::of_nfa(nfa, limits)?;
    let mut given = Vec::new();
    for from in 0..graph.end() {
        let Node { outgoing, looping, .. } = &graph.nodes[from];
        let mut targets =
            Vec::from_iter(outgoing.edges.keys().copied().chain(looping.map(|_| from)));
        targets.sort_unstable();
        for to in targets {
            given.extend(graph.path(from, to)?);
        }
    }
    let steps = graph.remove_all(states, removal)?;
    Ok(Working { useless, given, steps, regex: graph.result() })
}

fn removal(graph: &mut Graph, state: usize) -> Result<Removal, Error> {
    let Node { incoming, outgoing, looping } = graph.nodes[state].clone();
    let mut formulas = Vec::new();
    for (&from, &before) in &incoming.edges {
        for (&to, &after) in &outgoing.edges {
            let mut way = vec![graph.show(before)?];
            if let Some(looping) = looping {
                let body = Box::new(graph.show(looping)?);
                way.push(Regex::Repeat { body, min: 0, max: None, lazy: false });
            }
            way.push(graph.show(after)?);
            way.retain(|part| *part != Regex::Empty);
            let way = if way.is_empty() { Regex::Empty } else { Regex::Concat(way) };
            formulas.push(match graph.path(from, to)? {
                Some(old) => (from, to, Regex::Alternation(vec![old.label, way])),
                None => (from, to, way),
            });
        }
    }
    graph.remove(state)?;
    let mut bypasses = Vec::new();
    for (from, to, formula) in formulas {
        bypasses.extend(graph.path(from, to)?.map(|path| Bypass { path, formula }));
    }
    Ok(Removal { state: graph.vertex(state), bypasses })
}

impl Graph {
    /// The graph of the useful states of `nfa`, their nodes, and the other states.
    pub(super) fn of_nfa(
        nfa: &Nfa,
        limits: Limits,
    ) -> Result<(Self, Vec<usize>, Vec<NfaStateId>), Error> {
        if nfa.rules.iter().any(|rule| rule.lazy) {
            return Err(Error::Lazy);
        }
        let is_useful = usefulness(nfa);
        let (useful, useless): (Vec<_>, _) = nfa.states().partition(|it| is_useful[it.index()]);
        let node = |state: NfaStateId| state.index() + 1;
        let mut graph = Self::new(nfa.state_count(), limits);
        for &state in &useful {
            if nfa.starts().first() == Some(&state) {
                graph.add(0, node(state), Term::EMPTY)?;
            }
            for edge in nfa.edges(state).iter().filter(|edge| is_useful[edge.target.index()]) {
                let term = match &edge.label {
                    Label::Epsilon => Term::EMPTY,
                    Label::Classes(on) => graph.terms.set(nfa.alphabet().union(on.iter().copied())),
                    Label::If(condition, _) => return Err(Error::Condition(condition.to_string())),
                };
                graph.add(node(state), node(edge.target), term)?;
            }
            if nfa.accept(state).is_some() {
                graph.add(node(state), graph.end(), Term::EMPTY)?;
            }
        }
        Ok((graph, useful.into_iter().map(node).collect(), useless))
    }

    pub(super) fn vertex(&self, node: usize) -> Vertex {
        match node {
            0 => Vertex::Start,
            _ if node == self.end() => Vertex::End,
            _ => Vertex::State(NfaStateId::new(node - 1)),
        }
    }

    fn path(&mut self, from: usize, to: usize) -> Result<Option<Path>, Error> {
        let label = self.label(from, to).map(|term| self.show(term)).transpose()?;
        Ok(label.map(|label| Path { from: self.vertex(from), to: self.vertex(to), label }))
    }
}

/// Whether each state lies on a path from the start to acceptance.
fn usefulness(nfa: &Nfa) -> Vec<bool> {
    let flood = |mut stack: Vec<NfaStateId>, neighbours: &[Vec<NfaStateId>]| {
        let mut seen = vec![false; neighbours.len()];
        while let Some(state) = stack.pop() {
            if !std::mem::replace(&mut seen[state.index()], true) {
                stack.extend(&neighbours[state.index()]);
            }
        }
        seen
    };
    let mut ahead = vec![Vec::new(); nfa.state_count()];
    let mut behind = ahead.clone();
    for state in nfa.states() {
        for edge in nfa.edges(state) {
            ahead[state.index()].push(edge.target);
            behind[edge.target.index()].push(state);
        }
    }
    let reached = flood(nfa.starts().iter().take(1).copied().collect(), &ahead);
    let live = flood(nfa.states().filter(|&state| nfa.accept(state).is_some()).collect(), &behind);
    reached.into_iter().zip(live).map(|(reached, live)| reached && live).collect()
}
