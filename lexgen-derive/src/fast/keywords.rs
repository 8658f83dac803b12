//! Takes keywords out of the fast path's automaton.
//!
//! A keyword is a rule of a few words that a looping rule, its host, matches too. Without the
//! keywords, an identifier is one run, and a hash finds out afterwards whether it is one of them.
//! What the hash holds is read off the full automaton, so priorities need no second opinion.

use lexgen_automata::{ClassId, ModeId, Regex, RuleId, StateId};
use lexgen_frontend::Rules;

use super::automaton::Automaton;
use super::perfect_hash::{Key, KeywordTable};
use super::word_list::Words;

pub(super) struct Keywords {
    /// The automaton of the other rules.
    pub(super) reduced: Automaton,
    list: Vec<(Vec<ModeId>, Words)>,
}

/// What one mode's plan must know of its keywords.
#[derive(Default)]
pub(super) struct Hashed {
    pub(super) table: Option<KeywordTable>,
    /// For each state, whether a keyword can end in it.
    ends: Vec<bool>,
    /// For each state, whether a keyword can go on from it with a symbol beyond ASCII.
    exotic_states: Vec<bool>,
    /// For each class, whether it has such a symbol.
    exotic_classes: Vec<bool>,
}

impl Hashed {
    pub(super) fn can_end(&self, state: StateId) -> bool {
        self.table.is_some() && self.ends[state.index()]
    }

    /// Whether a symbol of `class` that is beyond ASCII can go on a keyword in `state`.
    pub(super) fn is_exotic(&self, state: StateId, class: Option<ClassId>) -> bool {
        self.table.is_some()
            && self.exotic_states[state.index()]
            && class.is_some_and(|class| self.exotic_classes[class.index()])
    }
}

impl Keywords {
    pub(super) fn extract(full: &Automaton, rules: &Rules) -> Option<Self> {
        let words: Vec<Option<Words>> =
            rules.list.iter().map(|rule| Words::of(&rule.regex)).collect();
        // A rule of few characters, such as a catch-all `.`, saves no states and would only add a hash.
        let loops = |regex: &Regex| matches!(regex, Regex::Repeat { max, .. } if max.is_none_or(|max| max > 4));
        let hosts: Vec<RuleId> = rules
            .ids()
            .filter(|rule| {
                words[rule.index()].is_none() && rules.list[rule.index()].regex.any(&loops)
            })
            .collect();
        if hosts.is_empty() || words.iter().all(Option::is_none) {
            return None;
        }
        let hosts = full.of_rules(rules, &hosts)?;

        let (mut list, mut kept) = (Vec::new(), Vec::new());
        for (rule, words) in rules.ids().zip(words) {
            let modes = &rules.list[rule.index()].modes;
            let is_hosted = |words: &Words| {
                let mut ends =
                    modes.iter().flat_map(|&mode| words.list.iter().map(move |word| (mode, word)));
                ends.all(|(mode, word)| {
                    hosts.walk(mode, word, |_| {}).iter().all(|&end| hosts.action(end).is_some())
                })
            };
            match words.filter(is_hosted) {
                Some(words) => list.push((modes.clone(), words)),
                None => kept.push(rule),
            }
        }
        if list.is_empty() {
            return None;
        }
        Some(Self { reduced: full.of_rules(rules, &kept)?, list })
    }

    /// The keywords of `mode`, unless no perfect hash was found for them.
    pub(super) fn hash(&self, mode: ModeId, full: &Automaton) -> Option<Hashed> {
        let (alphabet, states) = (full.dfa.alphabet(), self.reduced.dfa.state_count() + 1);
        let (mut ends, mut exotic_states) = (vec![false; states], vec![false; states]);
        let (mut exotic_classes, mut keys) = (vec![false; alphabet.class_count()], Vec::new());
        for (_, words) in self.list.iter().filter(|(modes, _)| modes.contains(&mode)) {
            words
                .exotic
                .iter()
                .for_each(|&it| exotic_classes[alphabet.class_of(it).index()] = true);
            for word in &words.list {
                let note_exotic = |states: &[StateId]| {
                    states
                        .iter()
                        .for_each(|it| exotic_states[it.index()] |= !words.exotic.is_empty())
                };
                for end in self.reduced.walk(mode, word, note_exotic) {
                    ends[end.index()] = true;
                }
                // If the action depends on the spelling or the context, the tables must say.
                let actions: Vec<_> =
                    full.walk(mode, word, |_| {}).into_iter().map(|end| full.action(end)).collect();
                let is_certain = actions.iter().all(|action| *action == actions[0]);
                keys.push(Key::new(word, actions[0].filter(|_| is_certain)));
            }
        }
        let table = if keys.is_empty() { None } else { Some(KeywordTable::new(&keys)?) };
        Some(Hashed { table, ends, exotic_states, exotic_classes })
    }
}
