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

/// A table of keywords, and what a plan must know of it.
pub(super) struct Hashed {
    keys: Vec<Key>,
    /// For each state, whether a keyword can end in it.
    ends: Vec<bool>,
    /// For each state, whether a keyword can go on from it with a symbol beyond ASCII.
    exotic_states: Vec<bool>,
    /// For each class, whether it has such a symbol.
    exotic_classes: Vec<bool>,
    /// For each state, whether it leads to one of those. From any other, all tables share their code.
    matters: Vec<bool>,
}

impl Hashed {
    pub(super) fn can_end(&self, state: StateId) -> bool {
        self.ends[state.index()]
    }

    pub(super) fn matters(&self, state: StateId) -> bool {
        self.matters[state.index()]
    }

    /// Whether a symbol of `class` that is beyond ASCII can go on a keyword in `state`.
    pub(super) fn is_exotic(&self, state: StateId, class: Option<ClassId>) -> bool {
        self.exotic_states[state.index()]
            && class.is_some_and(|class| self.exotic_classes[class.index()])
    }

    /// The perfect hash, unless none is found.
    pub(super) fn table(&self) -> Option<KeywordTable> {
        KeywordTable::new(&self.keys)
    }

    fn absorb(&mut self, other: &Self) {
        let own = [&mut self.ends, &mut self.exotic_states, &mut self.exotic_classes];
        for (own, other) in
            own.into_iter().zip([&other.ends, &other.exotic_states, &other.exotic_classes])
        {
            own.iter_mut().zip(other).for_each(|(own, other)| *own |= other);
        }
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

    /// The different tables, and the number of the one for each of so many start states, if it has any.
    pub(super) fn hash(
        &self,
        starts: usize,
        full: &Automaton,
    ) -> (Vec<Hashed>, Vec<Option<usize>>) {
        let (mut tables, mut numbers) = (Vec::<Hashed>::new(), Vec::<Option<usize>>::new());
        for start in (0..starts).map(ModeId::new) {
            let states = |start| (full.start(start), self.reduced.start(start));
            if let Some(twin) =
                (0..start.index()).find(|&it| states(ModeId::new(it)) == states(start))
            {
                numbers.push(numbers[twin]);
                continue;
            }
            let hashed = self.of_start(start, full);
            let known = tables.iter().position(|it| it.keys == hashed.keys);
            numbers.push(known.or((!hashed.keys.is_empty()).then_some(tables.len())));
            match known {
                Some(known) => tables[known].absorb(&hashed),
                None => tables.extend((!hashed.keys.is_empty()).then_some(hashed)),
            }
        }
        let dfa = &self.reduced.dfa;
        let mut predecessors = vec![Vec::new(); dfa.state_count() + 1];
        for state in dfa.states() {
            dfa.successors(state)
                .iter()
                .for_each(|next| predecessors[next.index()].push(state.index()));
        }
        for Hashed { ends, exotic_states, matters, .. } in &mut tables {
            let mut pending: Vec<usize> =
                (0..ends.len()).filter(|&it| ends[it] || exotic_states[it]).collect();
            while let Some(state) = pending.pop() {
                if !std::mem::replace(&mut matters[state], true) {
                    pending.extend(predecessors.get(state).into_iter().flatten());
                }
            }
        }
        (tables, numbers)
    }

    fn of_start(&self, mode: ModeId, full: &Automaton) -> Hashed {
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
                let hosts = self.reduced.walk(mode, word, note_exotic);
                // If the action depends on the spelling or the context, the tables must say.
                let actions: Vec<_> =
                    full.walk(mode, word, |_| {}).into_iter().map(|end| full.action(end)).collect();
                let action =
                    actions[0].filter(|_| actions.iter().all(|action| *action == actions[0]));
                // A keyword may lose to its host, as `class` does to a property's name after a dot.
                let is_moot =
                    action.is_some() && hosts.iter().all(|&end| self.reduced.action(end) == action);
                if !is_moot || !words.exotic.is_empty() {
                    hosts.iter().for_each(|end| ends[end.index()] = true);
                    keys.push(Key::new(word, action));
                }
            }
        }
        Hashed { keys, ends, exotic_states, exotic_classes, matters: vec![false; states] }
    }
}
