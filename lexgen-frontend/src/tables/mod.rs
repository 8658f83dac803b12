//! Lays the minimal DFA out in the runtime's format, which `lexgen-runtime/src/dfa/tables.rs` describes.

mod arrays;
mod classes;
mod conditions;
pub(crate) mod guard;

use lexgen_automata::{Condition, Conditions, Dfa, RuleId, State, StateId, Unit, compress};

pub use self::arrays::{Arrays, ClassTrie, Question, Records, little_endian};
use self::classes::Classes;
use self::conditions::{edges, looking_back, samples, word_edges};
pub use self::guard::cycles_without_accept;
use crate::rules::{Rules, other, recover};

/// A minimal DFA, compressed.
pub struct Tables {
    /// The minimal DFA as the runtime numbers it: tracked states first, lookaheads' states last.
    pub dfa: Dfa,
    /// How many states the guard tracks. None, if the lexer cannot go quadratic.
    pub tracked: usize,
    /// Whether the fast path must ask the guard before a loop that may fail.
    pub is_guarded: bool,
    /// The column of each class, which is what the runtime knows as its class.
    pub columns: Vec<usize>,
    /// Under `recover`, the lenient copy of each of the first states, if it has one.
    pub lenient: Option<Records>,
    conditions: Conditions,
    /// What the runtime reads.
    pub arrays: Arrays,
}

impl Tables {
    /// The tables of `minimal`, which is the automaton of `rules`.
    pub fn new(minimal: &Dfa, rules: &Rules) -> Self {
        let mut first = guard::tracked_states(minimal);
        first.extend(other::tracked_states(minimal, rules));
        let (is_guarded, mut dfa) = (!first.is_empty(), minimal.clone());
        let copies = rules.definition.recovers().then(|| recover::add_lenient_copy(&mut dfa));
        first.extend(dfa.states().skip(minimal.state_count()));
        let (mut numbers, mut count) = (vec![0; dfa.state_count() + 1], 0);
        let mut number = |state: StateId| {
            if numbers[state.index()] == 0 {
                count += 1;
                numbers[state.index()] = count;
            }
            numbers[state.index()]
        };
        let tracked = first.iter().map(|&state| number(state)).max().unwrap_or(0);
        // The states that have a copy come next, which keeps the list of those short.
        let mut lenient = Vec::new();
        for &(state, copy) in copies.iter().flatten() {
            lenient.resize(lenient.len().max(number(state) + 1), 0);
            lenient[number(state)] = number(copy);
            first.push(state);
        }
        let dfa = if first.is_empty() { dfa } else { dfa.with_first(&first) };

        let mut asked = Vec::new();
        for after_match in &rules.after_matches {
            asked.extend_from_slice(after_match.conditions());
        }
        // A state must tell apart all that these can.
        for text_rule in &rules.text_rules {
            looking_back(&text_rule.rule.regex, rules.definition.unit(), &mut asked);
        }
        let action = |rule| rules.action(rule).0;
        let tables = Self::unguarded(dfa, asked, &action, rules.definition.options.small);
        Self { tracked, is_guarded, lenient: copies.map(|_| Records::new(&lenient)), ..tables }
    }

    /// The tables of rules that are only patterns, and have no enum. `action` numbers what each does.
    pub fn of_patterns(minimal: &Dfa, action: &dyn Fn(RuleId) -> u32) -> Self {
        let first = guard::tracked_states(minimal);
        let tables = Self::unguarded(minimal.with_first(&first), Vec::new(), action, false);
        Self { tracked: first.len(), is_guarded: !first.is_empty(), ..tables }
    }

    /// The tables of an automaton that is part of a closer.
    pub fn of_part(dfa: &Dfa) -> Self {
        Self {
            tracked: dfa.state_count(),
            ..Self::unguarded(dfa.clone(), Vec::new(), &|_| 0, true)
        }
    }

    /// Tables that answer the conditions of `dfa`, and those in `asked`.
    fn unguarded(
        mut dfa: Dfa,
        mut asked: Vec<Condition>,
        action: &dyn Fn(RuleId) -> u32,
        is_small: bool,
    ) -> Self {
        let (mut conditions, mut questions) = (Conditions::default(), Vec::new());
        let mut index = 1;
        while index <= dfa.state_count() || !asked.is_empty() {
            let condition = if index <= dfa.state_count() {
                index += 1;
                let State::Test { condition, .. } = dfa.state(StateId::new(index - 1)) else {
                    continue;
                };
                Some(condition.clone())
            } else {
                asked.pop()
            };
            let Some(condition) = condition.filter(|it| conditions.number(it) == questions.len())
            else {
                continue;
            };
            questions.push(match &condition {
                Condition::Look(look) => Question::Look(look.truth_table()),
                Condition::Lookahead(body) => Question::Lookahead(dfa.append(body).index()),
                Condition::Lookbehind(_, set) => Question::Lookbehind(edges(set)),
                _ => unreachable!("the automata's version is pinned"),
            });
        }

        let table = compress(&dfa);
        let (check, next) = (table.check.as_slice(), table.next.as_slice());
        let mut owns_entry = vec![false; table.base.len()].into_boxed_slice();
        let (mut entries, mut slot) = (vec![0; 2 * check.len()].into_boxed_slice(), 0);
        while slot < check.len() {
            owns_entry[check[slot].index()] = true;
            (entries[2 * slot], entries[2 * slot + 1]) = (check[slot].index(), next[slot].index());
            slot += 1;
        }
        let record = |index: usize| match dfa.state(StateId::new(index)) {
            State::Test { condition, yes, no } => {
                let condition = conditions.find(condition).unwrap_or_default();
                [condition << 2 | 1, yes.index(), no.index()]
            }
            _ => {
                // A lookahead's states accept for rule 0, and any action will do for them.
                let action =
                    dfa.accept(StateId::new(index)).map_or(0, |rule| action(rule) as usize + 1);
                let is_final =
                    index == 0 || !owns_entry[index] && table.default[index] == StateId::DEAD;
                [
                    action << 2 | usize::from(is_final) << 1,
                    table.base[index],
                    table.default[index].index(),
                ]
            }
        };
        let mut states = vec![0; 3 * owns_entry.len()].into_boxed_slice();
        for index in 0..owns_entry.len() {
            [states[3 * index], states[3 * index + 1], states[3 * index + 2]] = record(index);
        }
        let classes = Classes::new(dfa.alphabet(), &table.columns, is_small);
        let starts: Vec<usize> = dfa.starts().iter().map(|start| start.index()).collect();
        let arrays = Arrays {
            utf8: dfa.alphabet().unit() == Unit::Char,
            low_classes: little_endian(&classes.low, 1),
            high_classes: ClassTrie::new(&classes),
            starts: Records::new(&starts),
            states: Records::new(&states),
            entries: Records::new(&entries),
            conditions: questions,
            word_edges: word_edges(conditions.list()),
            samples: samples(conditions.list(), dfa.alphabet().unit()),
        };
        Self {
            dfa,
            tracked: 0,
            is_guarded: false,
            lenient: None,
            columns: table.columns,
            conditions,
            arrays,
        }
    }

    /// The number by which the runtime knows `condition`.
    pub fn condition(&self, condition: &Condition) -> Option<usize> {
        self.conditions.find(condition)
    }
}
