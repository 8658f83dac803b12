//! Simulation of an NFA: the subset construction, one state at a time, along one text.

use std::fmt;

use crate::subset::Closer;
use crate::{Label, Match, Nfa, NfaStateId, RuleId, Symbol};

/// An [`Nfa`] part of the way through a text. It follows conditions and lazy repeats as the DFA
/// does, and never builds more than one set of states.
///
/// ```
/// use lexgen_automata::analysis::Simulation;
/// use lexgen_automata::{Limits, Parser, Rule, Unit, compile};
///
/// let rules = [Rule::new(Parser::new(Unit::Char).parse("ab|abcd".into())?)];
/// let nfa = compile(Unit::Char, &rules, Limits::default())?.nfa;
///
/// let mut simulation = Simulation::new(&nfa, nfa.starts()[0], b"abc", 0);
/// simulation.step();
/// assert_eq!(simulation.accept(), None);
/// assert_eq!(simulation.longest_match().unwrap().end, 2);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub struct Simulation<'a> {
    nfa: &'a Nfa,
    closer: Closer<'a>,
    text: &'a [u8],
    at: usize,
    states: Vec<u32>,
}

impl fmt::Debug for Simulation<'_> {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let mut out = out.debug_struct("Simulation");
        out.field("offset", &self.at).field("states", &self.states).finish_non_exhaustive()
    }
}

impl<'a> Simulation<'a> {
    /// Starts in the ε-closure of `start`, at byte offset `at` of `text`.
    ///
    /// # Panics
    ///
    /// If `at` is past the end of `text`.
    pub fn new(nfa: &'a Nfa, start: NfaStateId, text: &'a [u8], at: usize) -> Self {
        assert!(at <= text.len(), "the offset is past the end of the text");
        let mut simulation = Self { nfa, closer: Closer::new(nfa), text, at, states: Vec::new() };
        simulation.close(&[start.0]);
        simulation
    }

    /// Reads one symbol and returns it, unless the text has ended or no state is left.
    pub fn step(&mut self) -> Option<Symbol> {
        let alphabet = self.nfa.alphabet();
        let rest = &self.text[self.at..];
        let (symbol, len) = alphabet.unit().first(rest).filter(|_| !self.states.is_empty())?;
        let class = alphabet.class_of(symbol);
        let kernel: Vec<u32> = (self.states().flat_map(|state| self.nfa.edges(state)))
            .filter(|edge| matches!(&edge.label, Label::Classes(on) if on.contains(&class)))
            .map(|edge| edge.target.0)
            .collect();
        self.at += len;
        self.close(&kernel);
        Some(symbol)
    }

    fn close(&mut self, kernel: &[u32]) {
        let (text, at) = (self.text, self.at);
        self.states = self.closer.close(kernel, |asked| Some(asked.holds(text, at))).states;
    }

    /// The states that the automaton is in.
    pub fn states(&self) -> impl Iterator<Item = NfaStateId> {
        self.states.iter().map(|&id| NfaStateId(id))
    }

    /// The byte offset reached.
    pub fn offset(&self) -> usize {
        self.at
    }

    /// The rule that wins the text read so far.
    pub fn accept(&self) -> Option<RuleId> {
        self.nfa.accepted(&self.states).first().copied()
    }

    /// Reads as far as possible, and returns the last match on the way.
    pub fn longest_match(mut self) -> Option<Match> {
        let mut longest = None;
        loop {
            longest = self.accept().map(|rule| Match { rule, end: self.at }).or(longest);
            if self.step().is_none() {
                return longest;
            }
        }
    }
}
