//! State elimination: from a DFA back to a pattern.
//!
//! The order of elimination decides the length of the result, so the state that adds least goes
//! first. The reversed language is tried too: `[ab]*abb` is short only when read from its end.

mod terms;

use std::collections::{BTreeMap, BTreeSet};

use self::terms::{Term, Terms};
use super::{Error, require_plain, reverse};
use crate::{Dfa, Limits, Regex, RuleId, State, StateId, SymbolSet, minimize, subset};

/// A level of the tree takes two of the 250 that the regex crate allows, with its parentheses.
const MAX_DEPTH: usize = 120;

/// A tree for the language of `dfa`. Its [`display`](Regex::display) is in the regex crate's syntax.
///
/// # Errors
///
/// If `dfa` has tests, or the pattern would be too deep to parse or have more nodes than `limits`
/// allows states.
pub fn to_regex(dfa: &Dfa, limits: Limits) -> Result<Regex, Error> {
    let dfa = minimize(&first_mode(dfa));
    require_plain(&dfa)?;
    let forwards = eliminate(&dfa, limits);
    // Subsets of a reversed minimal DFA are minimal but for the start, so a larger result is no use.
    let reversed = subset(&reverse(&dfa)?, Limits::new(limits.states().min(2 * dfa.state_count())));
    let backwards = reversed.ok().and_then(|it| eliminate(&minimize(it.dfa()), limits).ok());
    // A group is harder to read than its two characters suggest.
    let length = |regex: &Regex| {
        let text = regex.display(dfa.alphabet().unit()).to_string();
        text.len() + text.matches('(').count()
    };
    match (forwards, backwards.map(mirror)) {
        (Ok(forwards), Some(backwards)) if length(&forwards) <= length(&backwards) => Ok(forwards),
        (_, Some(backwards)) => Ok(backwards),
        (forwards, None) => forwards,
    }
}

/// `dfa` with one mode and one rule, so that minimisation sees only its language.
fn first_mode(dfa: &Dfa) -> Dfa {
    let mut dfa = dfa.clone();
    dfa.starts.truncate(1);
    for state in &mut dfa.states {
        if let State::Read(Some(rule)) = state {
            *rule = RuleId::new(0);
        }
    }
    dfa
}

/// The tree of the reversed language.
fn mirror(regex: Regex) -> Regex {
    match regex {
        Regex::Concat(parts) => Regex::Concat(parts.into_iter().rev().map(mirror).collect()),
        Regex::Alternation(parts) => Regex::Alternation(parts.into_iter().map(mirror).collect()),
        Regex::Repeat { body, min, max, lazy } => {
            Regex::Repeat { body: Box::new(mirror(*body)), min, max, lazy }
        }
        leaf => leaf,
    }
}

fn eliminate(dfa: &Dfa, limits: Limits) -> Result<Regex, Error> {
    // The dead state's index serves as a new start, and one past the last as the only end.
    let (start, end) = (0, dfa.state_count() + 1);
    let mut graph = Graph { nodes: vec![Node::default(); end + 1], terms: Terms::new(), limits };
    if dfa.start() == StateId::DEAD {
        return Ok(Regex::Set(SymbolSet::new([])));
    }
    graph.add(start, dfa.start().index(), Term::EMPTY)?;
    let mut sets = BTreeMap::new();
    for state in dfa.states() {
        for (target, classes) in dfa.edges(state) {
            let set = *sets.entry(classes).or_insert_with_key(|classes| {
                graph.terms.set(dfa.alphabet().union(classes.iter().copied()))
            });
            graph.add(state.index(), target.index(), set)?;
        }
        if dfa.accept(state).is_some() {
            graph.add(state.index(), end, Term::EMPTY)?;
        }
    }

    let mut queue: BTreeSet<_> = (1..end).map(|state| graph.cost(state)).collect();
    while let Some((_, _, state)) = queue.pop_first() {
        let Node { incoming, outgoing, .. } = &graph.nodes[state];
        let neighbours: BTreeSet<usize> = (incoming.edges.keys().chain(outgoing.edges.keys()))
            .copied()
            .filter(|&neighbour| neighbour != start && neighbour != end)
            .collect();
        for &neighbour in &neighbours {
            queue.remove(&graph.cost(neighbour));
        }
        graph.remove(state)?;
        queue.extend(neighbours.into_iter().map(|neighbour| graph.cost(neighbour)));
    }
    // Every state of a minimal DFA leads to acceptance, so this edge is there.
    Ok(graph.terms.regex(graph.nodes[start].outgoing.edges[&end]))
}

/// An automaton whose edges are labelled with patterns.
struct Graph {
    nodes: Vec<Node>,
    terms: Terms,
    limits: Limits,
}

#[derive(Clone, Default)]
struct Node {
    incoming: Edges,
    outgoing: Edges,
    looping: Option<Term>,
}

/// Edges by the node at their other end, and the sum of their sizes.
#[derive(Clone, Default)]
struct Edges {
    edges: BTreeMap<usize, Term>,
    size: usize,
}

impl Edges {
    fn insert(&mut self, other: usize, term: Term, terms: &Terms) {
        self.size += terms.size(term);
        self.edges.insert(other, term);
    }

    fn remove(&mut self, other: usize, terms: &Terms) -> Option<Term> {
        self.edges.remove(&other).inspect(|&term| self.size -= terms.size(term))
    }
}

impl Graph {
    /// Adds `term` as one more way from `from` to `to`.
    fn add(&mut self, from: usize, to: usize, term: Term) -> Result<(), Error> {
        let known = if from == to { self.nodes[from].looping } else { self.take(from, to) };
        let term = known.map_or(term, |known| self.terms.either(known, term));
        if self.terms.size(term) > self.limits.states() {
            return Err(Error::PatternTooLong(self.limits.states()));
        }
        if self.terms.depth(term) > MAX_DEPTH {
            return Err(Error::PatternTooDeep(MAX_DEPTH));
        }
        let work = self.limits.check_work(self.terms.work());
        work.map_err(|error| Error::EliminationTooLong(error.limit))?;
        if from == to {
            self.nodes[from].looping = Some(term);
        } else {
            self.nodes[from].outgoing.insert(to, term, &self.terms);
            self.nodes[to].incoming.insert(from, term, &self.terms);
        }
        Ok(())
    }

    fn take(&mut self, from: usize, to: usize) -> Option<Term> {
        self.nodes[to].incoming.remove(from, &self.terms);
        self.nodes[from].outgoing.remove(to, &self.terms)
    }

    /// Replaces each path through `state` with an edge.
    fn remove(&mut self, state: usize) -> Result<(), Error> {
        let Node { incoming, outgoing, looping } = std::mem::take(&mut self.nodes[state]);
        let around = looping.map_or(Term::EMPTY, |term| self.terms.repeat(term, 0, None));
        for &to in outgoing.edges.keys() {
            self.take(state, to);
        }
        for (&from, &before) in &incoming.edges {
            self.take(from, state);
            for (&to, &after) in &outgoing.edges {
                let through = self.terms.sequence(&[before, around, after]);
                self.add(from, to, through)?;
            }
        }
        Ok(())
    }

    /// The order of elimination: by how much the labels would grow in all, then by their size now,
    /// which joins a long chain in halves.
    fn cost(&self, state: usize) -> (usize, usize, usize) {
        let Node { incoming, outgoing, looping } = &self.nodes[state];
        let (ins, outs) = (incoming.edges.len(), outgoing.edges.len());
        let around = looping.map_or(0, |term| self.terms.size(term));
        let copies = [(incoming.size, outs), (outgoing.size, ins), (around, ins * outs)];
        let growth = copies.map(|(size, copies)| size.saturating_mul(copies.saturating_sub(1)));
        (growth.into_iter().fold(0, usize::saturating_add), incoming.size + outgoing.size, state)
    }
}
