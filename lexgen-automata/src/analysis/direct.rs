//! The direct construction: from a syntax tree to a DFA by nullable, firstpos, lastpos and
//! followpos, with no NFA between.
//!
//! It shares no code with Thompson's and the subset construction, so each checks the other.

use std::collections::HashMap;

use super::Error;
use crate::{Alphabet, ClassId, Dfa, Limits, Regex, RuleId, State, StateId, SymbolSet, TooLarge};

/// The result of the direct construction, with its workings. Positions count from 1, so position
/// `p` is `positions[p - 1]`.
///
/// ```
/// use lexgen_automata::analysis::direct;
/// use lexgen_automata::{Alphabet, Limits, Parser, Rule, Unit};
///
/// let rules = [Rule::new(Parser::new(Unit::Char).parse("(a|b)*abb".into())?)];
/// let alphabet = Alphabet::of_rules(Unit::Char, &rules);
/// let built = direct(&rules[0].regex, &alphabet, Limits::default())?;
/// assert_eq!(built.positions[0].followpos, [1, 2, 3]);
/// assert_eq!(built.dfa.state_count(), 4);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Direct<'r> {
    /// The leaves, from left to right with counted repeats written out, then the end marker.
    pub positions: Vec<Position<'r>>,
    /// The nodes of the tree, children first. The body of a counted repeat is here once a copy.
    pub nodes: Vec<Node<'r>>,
    /// The automaton, which accepts for rule 0. It need not be minimal.
    pub dfa: Dfa,
    /// The positions that each state stands for, by the state's index.
    pub sets: Vec<Vec<usize>>,
}

/// A leaf of the syntax tree.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Position<'r> {
    /// What it matches, or `None` for the end marker.
    pub symbols: Option<&'r SymbolSet>,
    /// The positions that can come next.
    pub followpos: Vec<usize>,
}

/// What is known of one node of the syntax tree.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Node<'r> {
    /// The subtree.
    pub regex: &'r Regex,
    /// Whether it matches the empty string.
    pub nullable: bool,
    /// The positions that can match its first symbol.
    pub firstpos: Vec<usize>,
    /// The positions that can match its last symbol.
    pub lastpos: Vec<usize>,
}

/// Builds the DFA of `regex`, over an alphabet that tells all its sets apart.
///
/// # Errors
///
/// If the tree holds an assertion, a lookahead or a lazy repeat, or is too large for `limits`.
pub fn direct<'r>(
    regex: &'r Regex,
    alphabet: &Alphabet,
    limits: Limits,
) -> Result<Direct<'r>, Error> {
    limits.check_size(regex.expanded_size())?;
    let mut builder =
        Builder { alphabet, limits, work: 0, positions: Vec::new(), nodes: Vec::new() };
    let tree = builder.visit(regex)?;
    let end_marker = builder.leaf(regex, None);
    let root = builder.concat(tree, end_marker)?;
    for position in &mut builder.positions {
        position.followpos.sort_unstable();
        position.followpos.dedup();
    }
    let (dfa, sets) = builder.explore(root.firstpos)?;
    Ok(Direct { positions: builder.positions, nodes: builder.nodes, dfa, sets })
}

struct Builder<'r, 'a> {
    alphabet: &'a Alphabet,
    limits: Limits,
    work: usize,
    positions: Vec<Position<'r>>,
    nodes: Vec<Node<'r>>,
}

impl<'r> Builder<'r, '_> {
    fn visit(&mut self, regex: &'r Regex) -> Result<Node<'r>, Error> {
        let mut node = Node { regex, nullable: true, firstpos: Vec::new(), lastpos: Vec::new() };
        match regex {
            Regex::Empty => {}
            Regex::Set(set) => node = self.leaf(regex, Some(set)),
            Regex::Concat(_) | Regex::Utf8(_) => {
                for part in regex.children() {
                    let part = self.visit(part)?;
                    node = self.concat(node, part)?;
                }
            }
            Regex::Alternation(parts) => {
                node.nullable = false;
                for part in parts {
                    let part = self.visit(part)?;
                    node.nullable |= part.nullable;
                    node.firstpos.extend(part.firstpos);
                    node.lastpos.extend(part.lastpos);
                }
            }
            Regex::Repeat { lazy: true, .. } => return Err(Error::Lazy),
            Regex::Repeat { body, min, max, .. } => node = self.repeat(node, body, *min, *max)?,
            Regex::Look(_) | Regex::Lookahead { .. } | Regex::Lookbehind { .. } => {
                return Err(Error::Condition(regex.display(self.alphabet.unit()).to_string()));
            }
        }
        node.lastpos.sort_unstable();
        self.spend(2 * (node.firstpos.len() + node.lastpos.len()))?;
        self.nodes.push(node.clone());
        Ok(node)
    }

    fn leaf(&mut self, regex: &'r Regex, symbols: Option<&'r SymbolSet>) -> Node<'r> {
        self.positions.push(Position { symbols, followpos: Vec::new() });
        let only = vec![self.positions.len()];
        Node { regex, nullable: false, firstpos: only.clone(), lastpos: only }
    }

    /// Takes `x{1,3}` as `x(x(x)?)?` and `x{2,}` as `xx+`. `rest` is the empty string.
    fn repeat(
        &mut self,
        mut rest: Node<'r>,
        body: &'r Regex,
        min: u32,
        max: Option<u32>,
    ) -> Result<Node<'r>, Error> {
        let regex = rest.regex;
        let copies = (0..max.unwrap_or(min.max(1))).map(|_| self.visit(body));
        let copies = copies.collect::<Result<Vec<_>, _>>()?;
        if let (None, Some(looping)) = (max, copies.last()) {
            self.follow(&looping.lastpos, &looping.firstpos)?;
        }
        for (index, copy) in copies.into_iter().enumerate().rev() {
            rest = self.concat(copy, rest)?;
            rest.nullable |= index >= min as usize;
        }
        Ok(Node { regex, ..rest })
    }

    fn concat(&mut self, mut left: Node<'r>, mut right: Node<'r>) -> Result<Node<'r>, TooLarge> {
        self.follow(&left.lastpos, &right.firstpos)?;
        if left.nullable {
            left.firstpos.extend(right.firstpos);
        }
        if right.nullable {
            self.spend(left.lastpos.len())?;
            right.lastpos.extend(left.lastpos);
        }
        Ok(Node { nullable: left.nullable && right.nullable, lastpos: right.lastpos, ..left })
    }

    fn follow(&mut self, before: &[usize], after: &[usize]) -> Result<(), TooLarge> {
        self.spend(before.len().saturating_mul(after.len()).saturating_mul(2))?;
        for position in before {
            self.positions[position - 1].followpos.extend(after);
        }
        Ok(())
    }

    /// Finds the sets of positions that `start` leads to, which are the states.
    fn explore(&mut self, start: Vec<usize>) -> Result<(Dfa, Vec<Vec<usize>>), TooLarge> {
        let mut classes: HashMap<usize, Vec<ClassId>> = HashMap::new();
        for set in self.positions.iter().filter_map(|position| position.symbols) {
            classes.entry(set.address()).or_insert_with(|| self.alphabet.classes_of(set));
        }
        let mut dfa = Dfa::new(self.alphabet.clone());
        let mut sets = vec![Vec::new()];
        let mut ids = HashMap::from([(Vec::new(), StateId::DEAD)]);
        let mut id_of = |set: Vec<usize>, sets: &mut Vec<Vec<usize>>| {
            *ids.entry(set).or_insert_with_key(|set| {
                sets.push(set.clone());
                StateId::new(sets.len() - 1)
            })
        };
        dfa.starts.push(id_of(start, &mut sets));
        while let Some(set) = sets.get(dfa.states.len()) {
            self.limits.check_states(sets.len() - 1)?;
            let at_end = set.last() == Some(&self.positions.len());
            let state = dfa.add_state(State::Read(at_end.then_some(RuleId::new(0))));
            let mut moves = vec![Vec::new(); dfa.width];
            for Position { symbols, followpos } in set.iter().map(|p| &self.positions[p - 1]) {
                let on = symbols.map_or(&[][..], |set| &classes[&set.address()]);
                self.work += on.len() * followpos.len();
                self.limits.check_work(self.work)?;
                on.iter().for_each(|class| moves[class.index()].extend(followpos));
            }
            self.spend(3 * dfa.width)?;
            for (target, mut set) in dfa.row_mut(state).iter_mut().zip(moves) {
                set.sort_unstable();
                set.dedup();
                *target = id_of(set, &mut sets);
            }
        }
        Ok((dfa, sets))
    }

    fn spend(&mut self, steps: usize) -> Result<(), TooLarge> {
        self.work = self.work.saturating_add(steps);
        self.limits.check_work(self.work)
    }
}
