//! Thompson's construction, with the textbook's shapes and numbering.

use std::sync::Arc;

use crate::hash::QuickMap;
use crate::nfa::RuleInfo;
use crate::{
    Alphabet, ClassId, Condition, Dfa, Label, Limits, Nfa, NfaStateId, Regex, Rule, RuleId, State,
    StateId, TooLarge, difference, intersection, minimize, subset,
};

/// Builds one NFA for all of `rules`, over an alphabet that tells all their sets apart.
///
/// # Errors
///
/// If the rules are too large for `limits`.
pub fn thompson(rules: &[Rule], alphabet: &Alphabet, limits: Limits) -> Result<Nfa, TooLarge> {
    let size =
        |rule: &Rule| rule.regexes().map(Regex::expanded_size).fold(0, usize::saturating_add);
    let sizes: Vec<usize> = rules.iter().map(size).collect();
    let total = sizes.iter().copied().fold(0, usize::saturating_add);
    limits.check_size(total).map_err(|error| {
        // Where thousands of keywords only add up, none of them is at fault.
        let largest = (0..rules.len()).max_by_key(|&rule| sizes[rule]);
        let stands_out = |&rule: &usize| sizes[rule] > total / 2 || sizes[rule] > 1_000;
        error.blame(largest.filter(stands_out).map(RuleId::new))
    })?;

    let mut builder = Builder::new(alphabet, limits);
    let modes = rules.iter().flat_map(|rule| &rule.modes).max().map_or(1, |last| last.index() + 1);
    for _ in 0..modes {
        let start = builder.nfa.add_state();
        builder.nfa.add_start(start);
    }
    for (index, rule) in rules.iter().enumerate() {
        let id = RuleId::new(index);
        // A lone rule needs no state to choose between rules.
        let first = if rules.len() == 1 && modes == 1 {
            NfaStateId::new(0)
        } else {
            let first = builder.nfa.add_state();
            for mode in &rule.modes {
                builder.epsilon(NfaStateId::new(mode.index()), first);
            }
            first
        };
        builder.rule(id, rule, first).map_err(|error| error.blame(Some(id)))?;
    }
    Ok(builder.nfa)
}

struct Builder {
    nfa: Nfa,
    limits: Limits,
    /// The classes of each set, by its address.
    labels: QuickMap<usize, Arc<[ClassId]>>,
    lookaheads: Vec<(Regex, Arc<Dfa>)>,
    /// Whether the rule being built is lazy, so that the order of its choices matters.
    ordered: bool,
}

impl Builder {
    fn new(alphabet: &Alphabet, limits: Limits) -> Self {
        let nfa = Nfa::new(alphabet.clone());
        Self { nfa, limits, labels: QuickMap::default(), lookaheads: Vec::new(), ordered: false }
    }

    fn rule(&mut self, id: RuleId, rule: &Rule, first: NfaStateId) -> Result<(), TooLarge> {
        let plain = rule.and.is_empty() && rule.not.is_empty();
        self.ordered = plain && rule.regex.is_lazy();
        let last = if plain {
            self.fragment(&rule.regex, first)?
        } else {
            let mut dfa = minimize(&self.dfa(&rule.regex, rule.regex.is_lazy())?);
            for regex in &rule.and {
                dfa = minimize(&intersection(&dfa, &self.language(regex)?, self.limits)?);
            }
            for regex in &rule.not {
                dfa = minimize(&difference(&dfa, &self.language(regex)?, self.limits)?);
            }
            self.embed(&dfa, first)
        };
        self.nfa.set_accept(last, id);
        for state in &mut self.nfa.states[first.index()..] {
            state.owner = Some(id);
        }
        let lazy = self.ordered;
        let is_repeat = |part: &Regex| matches!(part, Regex::Repeat { .. });
        let repeats = rule.regexes().any(|regex| regex.any(&is_repeat));
        self.nfa.rules.push(RuleInfo { precedence: rule.precedence(), lazy, repeats, first });
        self.nfa.spelled += rule.regexes().map(Regex::spelled).sum::<usize>();
        Ok(())
    }

    /// Builds `regex` from `start`, which has no edges yet, and returns an end that has none.
    fn fragment(&mut self, regex: &Regex, start: NfaStateId) -> Result<NfaStateId, TooLarge> {
        let label = match regex {
            Regex::Empty => Label::Epsilon,
            Regex::Set(set) => {
                let classes = || self.nfa.alphabet().classes_of(set).into();
                Label::Classes(Arc::clone(self.labels.entry(set.address()).or_insert_with(classes)))
            }
            Regex::Look(look) => Label::If(Condition::Look(*look), true),
            Regex::Lookahead { body, negated } => {
                Label::If(Condition::Lookahead(self.lookahead(body)?), !negated)
            }
            Regex::Utf8(bytes) => return self.fragment(bytes, start),
            Regex::Concat(parts) => {
                return parts.iter().try_fold(start, |end, part| self.fragment(part, end));
            }
            Regex::Alternation(parts) => {
                let mut ends = Vec::with_capacity(parts.len());
                for part in parts {
                    let entry = self.nfa.add_state();
                    self.epsilon(start, entry);
                    ends.push(self.fragment(part, entry)?);
                }
                let end = self.nfa.add_state();
                ends.into_iter().for_each(|part_end| self.epsilon(part_end, end));
                return Ok(end);
            }
            Regex::Repeat { body, min, max, lazy } => {
                return self.repeat(body, *min, *max, *lazy, start);
            }
        };
        let end = self.nfa.add_state();
        self.nfa.add_edge(start, label, end);
        Ok(end)
    }

    fn repeat(
        &mut self,
        body: &Regex,
        min: u32,
        max: Option<u32>,
        lazy: bool,
        start: NfaStateId,
    ) -> Result<NfaStateId, TooLarge> {
        // Without a bound, the last required copy is the one that loops.
        let required = if max.is_some() { min } else { min.saturating_sub(1) };
        let mut at = (0..required).try_fold(start, |end, _| self.fragment(body, end))?;
        if max == Some(min) {
            return Ok(at);
        }
        // Each is a state that may either enter a copy of the body or leave.
        let mut choices = Vec::new();
        for _ in 0..max.map_or(1, |max| max.saturating_sub(min)) {
            let entry = self.nfa.add_state();
            if max.is_none() && min > 0 {
                self.epsilon(at, entry);
            } else {
                choices.push((at, entry));
            }
            at = self.fragment(body, entry)?;
            if max.is_none() && min == 0 && self.ordered && body.shortest_len() != Some(0) {
                // One choice serves each round, as in the regex crate. With the textbook's two, a
                // loop around this one could enter it afresh, ahead of the way out that it prefers.
                self.epsilon(at, start);
            } else if max.is_none() {
                choices.push((at, entry));
            }
        }
        let end = self.nfa.add_state();
        if max.is_some() {
            self.epsilon(at, end);
        }
        for (from, entry) in choices {
            for target in if lazy { [end, entry] } else { [entry, end] } {
                self.epsilon(from, target);
            }
        }
        Ok(end)
    }

    /// Copies `dfa` in as a fragment.
    fn embed(&mut self, dfa: &Dfa, start: NfaStateId) -> NfaStateId {
        let before_first = self.nfa.state_count() - 1;
        let copy = |state: StateId| NfaStateId::new(before_first + state.index());
        let end = (0..=dfa.state_count()).fold(start, |_, _| self.nfa.add_state());
        let mut link = |from, label, target| {
            if target != StateId::DEAD {
                self.nfa.add_edge(from, label, copy(target));
            }
        };
        link(start, Label::Epsilon, dfa.start());
        for state in dfa.states() {
            if let State::Test { condition, yes, no } = dfa.state(state) {
                link(copy(state), Label::If(condition.clone(), true), *yes);
                link(copy(state), Label::If(condition.clone(), false), *no);
            }
            for (target, classes) in dfa.edges(state) {
                link(copy(state), Label::Classes(classes.into()), target);
            }
        }
        for state in dfa.states().filter(|&state| dfa.accept(state).is_some()) {
            self.epsilon(copy(state), end);
        }
        end
    }

    fn lookahead(&mut self, body: &Regex) -> Result<Arc<Dfa>, TooLarge> {
        if let Some((_, dfa)) = self.lookaheads.iter().find(|(known, _)| known == body) {
            return Ok(Arc::clone(dfa));
        }
        let mut dfa = minimize(&self.dfa(body, false)?.stopped_at_first_match());
        dfa.source.0 = Some(body.clone());
        let dfa = Arc::new(dfa);
        self.lookaheads.push((body.clone(), Arc::clone(&dfa)));
        Ok(dfa)
    }

    /// The DFA of every string that `regex` can match, whether its repeats are lazy or not.
    fn language(&self, regex: &Regex) -> Result<Dfa, TooLarge> {
        Ok(minimize(&self.dfa(regex, false)?))
    }

    fn dfa(&self, regex: &Regex, lazy: bool) -> Result<Dfa, TooLarge> {
        let mut nfa = thompson(&[Rule::new(regex.clone())], self.nfa.alphabet(), self.limits)?;
        nfa.rules[0].lazy = lazy;
        Ok(subset(&nfa, self.limits)?.into_dfa())
    }

    fn epsilon(&mut self, from: NfaStateId, target: NfaStateId) {
        self.nfa.add_edge(from, Label::Epsilon, target);
    }
}
