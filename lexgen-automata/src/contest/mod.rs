//! How the rules of a lexer compete: who wins what, who ties, and who never wins.
//!
//! One breadth-first walk over the subset DFA finds it all, each fact with a shortest lexeme. The
//! walk keeps track of what its answers to tests imply, so it only reports what a text can cause.

mod walk;

use self::walk::Walk;
use crate::{Dfa, Edge, Label, ModeId, Nfa, RuleId, Subsets, sort};

/// Two rules that match the same lexeme in one mode.
///
/// See [`Contest`] for an example.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Overlap {
    /// The rule that gets the lexeme.
    pub winner: RuleId,
    /// A rule that matches it too.
    pub loser: RuleId,
    /// Whether only their order decides between them, though they act differently.
    pub tie: bool,
    /// The first mode in which they meet.
    pub mode: ModeId,
    /// A shortest such lexeme.
    pub lexeme: Vec<u8>,
}

/// How the rules of a lexer compete.
///
/// ```
/// use lexgen_automata::{Limits, Parser, Rule, Unit, compile};
///
/// let mut parser = Parser::new(Unit::Char);
/// let rules = [Rule::new(parser.parse("[a-z]+".into())?), Rule::new(parser.parse("if".into())?)];
/// let contest = compile(Unit::Char, &rules, Limits::default())?.contest;
///
/// let overlap = contest.overlaps().next().unwrap();
/// assert_eq!((overlap.winner.index(), overlap.loser.index()), (1, 0));
/// assert_eq!(overlap.lexeme, b"if");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct Contest {
    /// For each winner, its overlaps in the order of their losers.
    overlaps: Vec<Vec<Overlap>>,
    /// For each rule, a shortest lexeme that it matches.
    shortest: Vec<Option<Vec<u8>>>,
    wins: Vec<bool>,
    /// For each rule, the winners of the places where it matched or was not even asked.
    rivals: Vec<Vec<RuleId>>,
}

impl Contest {
    /// Judges the rules of `nfa`, which [`thompson`](crate::thompson) built, by its `subsets`.
    pub fn new(nfa: &Nfa, subsets: &Subsets) -> Self {
        let rules = nfa.rules.len();
        let mut contest = Self {
            overlaps: vec![Vec::new(); rules],
            shortest: vec![None; rules],
            wins: vec![false; rules],
            rivals: vec![Vec::new(); rules],
        };
        let walk = Walk::new(subsets.dfa());
        for &(state, step) in &walk.accepting {
            contest.judge(nfa, &subsets.sets[state.index()], walk.steps[step].mode, || {
                walk.lexeme(step)
            });
        }
        contest
    }

    fn judge(&mut self, nfa: &Nfa, set: &[u32], mode: ModeId, lexeme: impl Fn() -> Vec<u8>) {
        let accepted = nfa.accepted(set);
        let winner = accepted[0];
        for &rule in accepted.iter().filter(|rule| rule.index() < nfa.rules.len()) {
            let (own, best) = (nfa.precedence(rule), nfa.precedence(winner));
            self.shortest[rule.index()].get_or_insert_with(&lexeme);
            self.wins[rule.index()] |= own.rank == best.rank;
            if rule != winner {
                sort::insert(&mut self.rivals[rule.index()], winner, |&rival| rival);
                let (overlaps, tie) = (&mut self.overlaps[winner.index()], own.ties_with(best));
                if let Err(index) = overlaps.binary_search_by_key(&rule, |known| known.loser) {
                    overlaps.insert(
                        index,
                        Overlap { winner, loser: rule, tie, mode, lexeme: lexeme() },
                    );
                }
            }
        }
        for state in set.iter().map(|&id| &nfa.states[id as usize]) {
            let ([Edge { label: Label::If(..), .. }, ..], Some(rule)) =
                (&state.edges[..], state.owner)
            else {
                continue;
            };
            if nfa.precedence(rule).rank <= nfa.precedence(winner).rank {
                sort::insert(&mut self.rivals[rule.index()], winner, |&rival| rival);
            }
        }
    }

    /// Each pair of a winner and a rule that it takes a lexeme from.
    pub fn overlaps(&self) -> impl Iterator<Item = &Overlap> {
        self.overlaps.iter().flatten()
    }

    /// A shortest lexeme that `rule` matches. A rule's closing assertion is not tried where the
    /// rule would lose anyway.
    pub fn shortest_lexeme(&self, rule: RuleId) -> Option<&[u8]> {
        self.shortest[rule.index()].as_deref()
    }

    /// If `rule` can never win, the rules that take its lexemes: none, if it matches nothing.
    pub fn shadowed_by(&self, rule: RuleId) -> Option<Vec<RuleId>> {
        (!self.wins[rule.index()]).then(|| self.rivals[rule.index()].clone())
    }
}

/// A shortest text that `dfa` accepts.
pub(crate) fn shortest_lexeme(dfa: &Dfa) -> Option<Vec<u8>> {
    let walk = Walk::new(dfa);
    walk.accepting.first().map(|&(_, step)| walk.lexeme(step))
}
