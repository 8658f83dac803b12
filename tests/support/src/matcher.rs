//! One rule: its pattern, with its `and` and `not`, run side by side.

use std::cell::RefCell;
use std::collections::{BTreeMap, BTreeSet, HashMap, HashSet, VecDeque};

use crate::program::{Closed, Program, Ranges, Threads, contains};
use crate::text::Text;
use crate::{Case, Grammar, Pattern, Rule, syntax};

/// The threads of each part, just after a symbol was read.
pub(crate) type State = Vec<Threads>;

#[derive(Clone)]
struct Part {
    program: Program,
    lazy: bool,
    /// Whether the part must match, or must not.
    wanted: bool,
}

pub(crate) struct Matcher {
    parts: Vec<Part>,
    bytewise: bool,
    /// The priority, and whether the rule is a literal.
    pub(crate) rank: (usize, bool),
    /// One symbol of each class that the rule can tell apart.
    pub(crate) symbols: Vec<u32>,
    completions: RefCell<HashMap<State, Option<Vec<u8>>>>,
}

impl Matcher {
    pub(crate) fn new(rule: &Rule, grammar: &Grammar) -> Self {
        let compile = |hir| Program::new(&hir, grammar.bytes, rule.case == Case::AsciiIgnored);
        let tree = syntax::parse(&rule.pattern, rule.case, grammar);
        let priority = rule.priority.unwrap_or(2 * syntax::shortest(&tree.hir).unwrap_or(0));
        let mut parts = vec![Part { program: compile(tree.hir), lazy: tree.lazy, wanted: true }];
        for (filter, wanted) in [(&rule.and, true), (&rule.not, false)] {
            if let Some(text) = filter {
                let tree = syntax::parse(&Pattern::Regex(text.clone()), rule.case, grammar);
                parts.push(Part { program: compile(tree.hir), lazy: false, wanted });
            }
        }
        let is_token = matches!(rule.pattern, Pattern::Token(_));
        let mut matcher = Self::of_parts(parts, grammar.bytes, (priority, is_token));
        if matcher.parts.len() > 1 && rule.priority.is_none() {
            let shortest = matcher.completion(&matcher.start()).unwrap_or_default();
            matcher.rank.0 = 2 * String::from_utf8_lossy(&shortest).chars().count();
        }
        matcher
    }

    fn of_parts(parts: Vec<Part>, bytewise: bool, rank: (usize, bool)) -> Self {
        let symbols = representatives(parts.iter().flat_map(|part| part.program.sets()), bytewise);
        Self { parts, bytewise, rank, symbols, completions: RefCell::default() }
    }

    /// The matcher of the lexemes that both match.
    pub(crate) fn and(&self, other: &Self) -> Self {
        Self::of_parts([&self.parts[..], &other.parts].concat(), self.bytewise, self.rank)
    }

    pub(crate) fn sets(&self) -> impl Iterator<Item = &Ranges> {
        self.parts.iter().flat_map(|part| part.program.sets())
    }

    pub(crate) fn has_conditions(&self) -> bool {
        self.parts.iter().any(|part| part.program.has_conditions())
    }

    pub(crate) fn start(&self) -> State {
        self.parts.iter().map(|part| part.program.start()).collect()
    }

    /// Runs from `at` while a thread lives. At each place, `visit` gets the offset, the state, and
    /// whether a lexeme ends there.
    pub(crate) fn scan(
        &self,
        text: &Text,
        mut at: usize,
        mut visit: impl FnMut(usize, &State, bool),
    ) {
        let mut state = self.start();
        while !state[0].is_empty() {
            let close = |(part, threads): (&Part, _)| {
                part.program.close(threads, part.lazy, &|condition| text.holds(condition, at))
            };
            let closed: Vec<Closed> = self.parts.iter().zip(&state).map(close).collect();
            visit(at, &state, self.matches(&closed));
            let Some((symbol, end)) = text.symbol(at) else { break };
            (state, at) = (self.step(&closed, symbol), end);
        }
    }

    /// Where each lexeme that begins at `at` ends, ascending.
    pub(crate) fn ends(&self, text: &Text, at: usize) -> Vec<usize> {
        let mut ends = Vec::new();
        self.scan(text, at, |end, _, matches| ends.extend(matches.then_some(end)));
        ends
    }

    /// The shortest text that leads from `state` to a match, if all conditions to come allow it.
    pub(crate) fn completion(&self, state: &State) -> Option<Vec<u8>> {
        let search = || self.explore(state).find(|(state, _)| self.matches(&self.hope(state)));
        let mut known = self.completions.borrow_mut();
        known.entry(state.clone()).or_insert_with(|| search().map(|(_, path)| path)).clone()
    }

    /// Whether a match may lie one symbol or more beyond `state`.
    pub(crate) fn can_grow(&self, state: &State) -> bool {
        self.symbols.iter().any(|&symbol| self.completion(&self.after(state, symbol)).is_some())
    }

    /// Where `symbol` leads, if all conditions allow it.
    pub(crate) fn after(&self, state: &State, symbol: u32) -> State {
        self.step(&self.hope(state), symbol)
    }

    /// Every state that `from` leads to, breadth first, each with a shortest text that does.
    pub(crate) fn explore(&self, from: &State) -> impl Iterator<Item = (State, Vec<u8>)> {
        let mut seen = HashSet::from([from.clone()]);
        let mut queue = VecDeque::from([(from.clone(), Vec::new())]);
        std::iter::from_fn(move || {
            let (state, path) = queue.pop_front()?;
            let closed = self.hope(&state);
            for &symbol in &self.symbols {
                let next = self.step(&closed, symbol);
                if !next[0].is_empty() && seen.insert(next.clone()) {
                    queue.push_back((next, [&path[..], &spell(symbol, self.bytewise)].concat()));
                }
            }
            Some((state, path))
        })
    }

    /// Closes `state` with the answers that favour a match.
    fn hope(&self, state: &State) -> Vec<Closed> {
        let close = |(part, threads): (&Part, _)| {
            let first_wins = part.lazy && !part.program.has_conditions();
            part.program.close(threads, first_wins, &|_| part.wanted)
        };
        self.parts.iter().zip(state).map(close).collect()
    }

    fn matches(&self, closed: &[Closed]) -> bool {
        self.parts.iter().zip(closed).all(|(part, closed)| closed.matched == part.wanted)
    }

    fn step(&self, closed: &[Closed], symbol: u32) -> State {
        self.parts
            .iter()
            .zip(closed)
            .map(|(part, closed)| part.program.step(closed, symbol))
            .collect()
    }
}

/// The text of one symbol.
pub(crate) fn spell(symbol: u32, bytewise: bool) -> Vec<u8> {
    match char::from_u32(symbol) {
        Some(c) if !bytewise => c.to_string().into_bytes(),
        _ => vec![symbol as u8],
    }
}

/// The lowest symbol of each class that `sets` can tell apart.
pub(crate) fn representatives<'s>(
    sets: impl Iterator<Item = &'s Ranges>,
    bytewise: bool,
) -> Vec<u32> {
    let sets: BTreeSet<&Ranges> = sets.collect();
    let bounds = sets.iter().copied().flatten().flat_map(|&(low, high)| [low, high + 1]);
    let exists =
        |&symbol: &u32| if bytewise { symbol < 256 } else { char::from_u32(symbol).is_some() };
    let mut classes = BTreeMap::new();
    for symbol in bounds.chain([0, 0xE000]).filter(exists).collect::<BTreeSet<_>>() {
        let membership: Vec<bool> = sets.iter().map(|set| contains(set, symbol)).collect();
        classes.entry(membership).or_insert(symbol);
    }
    classes.into_values().collect()
}
