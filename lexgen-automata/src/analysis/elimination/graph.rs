//! The generalised automaton that states are removed from.

use std::collections::{BTreeMap, BTreeSet};

use super::terms::{Term, Terms};
use crate::analysis::Error;
use crate::{Limits, Regex, SymbolSet};

/// A level of the tree takes two of the 250 that the regex crate allows, with its parentheses.
const MAX_DEPTH: usize = 120;

/// An automaton whose edges are labelled with patterns. Its first node is a new start, and its last
/// the only end.
pub(super) struct Graph {
    pub(super) nodes: Vec<Node>,
    pub(super) terms: Terms,
    limits: Limits,
    /// The nodes of the trees that were made to show the working.
    shown: usize,
}

#[derive(Clone, Default)]
pub(super) struct Node {
    pub(super) incoming: Edges,
    pub(super) outgoing: Edges,
    pub(super) looping: Option<Term>,
}

/// Edges by the node at their other end, and the sum of their sizes.
#[derive(Clone, Default)]
pub(super) struct Edges {
    pub(super) edges: BTreeMap<usize, Term>,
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
    /// A graph without edges, with `states` nodes between its start and its end.
    pub(super) fn new(states: usize, limits: Limits) -> Self {
        Self { nodes: vec![Node::default(); states + 2], terms: Terms::new(), limits, shown: 0 }
    }

    pub(super) fn end(&self) -> usize {
        self.nodes.len() - 1
    }

    pub(super) fn label(&self, from: usize, to: usize) -> Option<Term> {
        let node = &self.nodes[from];
        if from == to { node.looping } else { node.outgoing.edges.get(&to).copied() }
    }

    /// The pattern from the start to the end, once every state is removed.
    pub(super) fn result(&self) -> Regex {
        let term = self.label(0, self.end());
        term.map_or_else(|| Regex::Set(SymbolSet::new([])), |term| self.terms.regex(term))
    }

    /// The tree of `term`, for the working. A tree shares nothing, so each counts as work.
    pub(super) fn show(&mut self, term: Term) -> Result<Regex, Error> {
        self.shown += 1 + self.terms.size(term);
        let work = self.limits.check_work(self.shown.saturating_mul(20));
        work.map_err(|error| Error::EliminationTooLong(error.limit))?;
        Ok(self.terms.regex(term))
    }

    /// Calls `remove` on each of `states`, the cheapest first.
    pub(super) fn remove_all<T>(
        &mut self,
        states: impl IntoIterator<Item = usize>,
        mut remove: impl FnMut(&mut Self, usize) -> Result<T, Error>,
    ) -> Result<Vec<T>, Error> {
        let mut queue: BTreeSet<_> = states.into_iter().map(|state| self.cost(state)).collect();
        let mut results = Vec::new();
        while let Some((_, _, state)) = queue.pop_first() {
            let Node { incoming, outgoing, .. } = &self.nodes[state];
            let waiting: Vec<usize> = (incoming.edges.keys().chain(outgoing.edges.keys()))
                .copied()
                .filter(|&neighbour| queue.remove(&self.cost(neighbour)))
                .collect();
            results.push(remove(self, state)?);
            queue.extend(waiting.into_iter().map(|neighbour| self.cost(neighbour)));
        }
        Ok(results)
    }

    /// Adds `term` as one more way from `from` to `to`.
    pub(super) fn add(&mut self, from: usize, to: usize, term: Term) -> Result<(), Error> {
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
    pub(super) fn remove(&mut self, state: usize) -> Result<(), Error> {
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
