//! Thompson's construction, with the textbook's shapes and numbering.

use std::sync::Arc;

use crate::hash::QuickMap;
use crate::nfa::RuleInfo;
use crate::{
    Alphabet, ClassId, Condition, Dfa, Label, Nfa, NfaStateId, Regex, Rule, RuleId, State, StateId,
    TooLarge,
};

/// Gives the automata that the construction embeds, over the NFA's classes.
pub(crate) trait Supplier {
    /// The automaton that looks for `body`.
    fn lookahead(&mut self, body: &Regex) -> Result<Arc<Dfa>, TooLarge>;

    /// The automaton of a rule with `and` or `not`.
    fn combined(&mut self, rule: &Rule) -> Result<Dfa, TooLarge>;
}

/// One NFA for all of `rules`.
pub(crate) fn build(
    rules: &[Rule],
    alphabet: &Alphabet,
    supplier: &mut dyn Supplier,
) -> Result<Nfa, TooLarge> {
    let nfa = Nfa::new(alphabet.clone());
    let mut builder =
        Builder { nfa, supplier, labels: QuickMap::default(), ordered: false, looped: false };
    let mut modes = 1;
    for rule in rules {
        for mode in &rule.modes {
            modes = modes.max(mode.index() + 1);
        }
    }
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

struct Builder<'s> {
    nfa: Nfa,
    supplier: &'s mut dyn Supplier,
    /// The classes of each set, by its address.
    labels: QuickMap<usize, Arc<[ClassId]>>,
    /// Whether the rule being built is lazy, so that the order of its choices matters.
    ordered: bool,
    /// Whether the fragment being built is inside a loop.
    looped: bool,
}

impl Builder<'_> {
    fn rule(&mut self, id: RuleId, rule: &Rule, first: NfaStateId) -> Result<(), TooLarge> {
        let plain = !rule.is_combined();
        self.ordered = plain && rule.regex.is_lazy();
        let last = if plain {
            self.fragment(&rule.regex, first)?
        } else {
            let dfa = self.supplier.combined(rule)?;
            self.embed(&dfa, first)
        };
        self.nfa.set_accept(last, id);
        for state in &mut self.nfa.states[first.index()..] {
            state.owner = Some(id);
        }
        let lazy = self.ordered;
        let is_repeat = |part: &Regex| matches!(part, Regex::Repeat { .. });
        let repeats = rule.any(&is_repeat);
        self.nfa.rules.push(RuleInfo { precedence: rule.precedence(), lazy, repeats, first });
        self.nfa.spelled += rule.spelled();
        self.nfa.nests_lazy_loops |= rule.regex.nests_lazy_loops();
        Ok(())
    }

    /// Builds `regex` from `start`, which has no edges yet, and returns an end that has none.
    fn fragment(&mut self, regex: &Regex, start: NfaStateId) -> Result<NfaStateId, TooLarge> {
        let label = match regex {
            Regex::Empty => Label::Epsilon,
            Regex::Set(set) => {
                let classes = || self.nfa.alphabet().classes_of(set).into();
                Label::Classes(Arc::clone(self.labels.get_or_insert(set.address(), classes)))
            }
            Regex::Look(look) => Label::If(Condition::Look(*look), true),
            Regex::Lookahead { body, negated } => {
                Label::If(Condition::Lookahead(self.supplier.lookahead(body)?), !negated)
            }
            Regex::Lookbehind { set, negated } => {
                Label::If(Condition::Lookbehind(self.nfa.alphabet().unit(), set.clone()), !negated)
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
            let is_nested = self.looped;
            self.looped |= max.is_none();
            at = self.fragment(body, entry)?;
            self.looped = is_nested;
            let is_star = max.is_none() && min == 0;
            if is_star && is_nested && self.ordered && body.shortest_len() != Some(0) {
                // One choice serves each round, as in the regex crate. With the textbook's two, the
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
        for _ in dfa.states() {
            self.nfa.add_state();
        }
        let end = self.nfa.add_state();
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

    fn epsilon(&mut self, from: NfaStateId, target: NfaStateId) {
        self.nfa.add_edge(from, Label::Epsilon, target);
    }
}
