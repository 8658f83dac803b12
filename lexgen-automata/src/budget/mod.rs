//! Builds all the automata of one lexer, and counts their work against one budget.
//!
//! The limits hold for each automaton, and a lexer may have hundreds that are close to them. So
//! that a refusal does not wait for all those, the likeliest to be too large go first, and between
//! them the lexer's own automaton is tried on the rules that are ready.
//!
//! A rule with an assertion or a lookahead joins that trial once no rule that could beat it is missing.
//! So a refusal passes the budget only if it cannot be known sooner, or if the shapes mislead: when
//! dozens of large `not` patterns leave small rules that only add up to too much, or when the culprit
//! looks no worse than dozens that are near the limit, or has to wait for them.

mod risk;

use self::risk::risk;
use crate::contest::shortest_lexeme;
use crate::sort::sort_by_key;
use crate::subset::{Extent, counted_subset};
use crate::thompson::{Auxiliaries, Supplier, build, check_size};
use crate::{
    Alphabet, Automata, Contest, Dfa, Limits, Nfa, Regex, Rule, RuleId, Subsets, SymbolSet,
    TooLarge, Unit, minimize,
};

/// How many trials fit the budget at most.
const MOST_TRIALS: usize = 16;

/// Builds the automata of one lexer, each of them once.
pub struct Builder {
    alphabet: Alphabet,
    limits: Limits,
    auxiliaries: Auxiliaries,
    /// The most steps that one rule's auxiliary automata took, and that rule.
    costliest: (usize, Option<RuleId>),
}

impl Builder {
    /// A builder that has no rules yet.
    pub fn new(unit: Unit, limits: Limits) -> Self {
        let alphabet = Alphabet::of_rules(unit, &[]);
        let auxiliaries = Auxiliaries::new(&alphabet, limits);
        Self { alphabet, limits, auxiliaries, costliest: (0, None) }
    }

    /// Keeps the symbols of `set` in classes of their own, whatever the rules tell apart.
    pub fn distinguish(&mut self, set: &SymbolSet) {
        self.alphabet = self.alphabet.common(&Alphabet::new(self.alphabet.unit(), [set]));
    }

    /// The classes of all its automata.
    pub fn alphabet(&self) -> &Alphabet {
        &self.alphabet
    }

    /// Starts on `rules`, of which later calls take all or some. Builds the automata of their
    /// lookaheads, and of those with `and` or `not`. With `within_budget`, it stops when the budget
    /// is spent. Says whether it came to the end.
    ///
    /// # Errors
    ///
    /// If one of them is too large, or the lexer's own automaton is bound to be.
    pub fn prepare(&mut self, rules: &[Rule], within_budget: bool) -> Result<bool, TooLarge> {
        check_size(rules, self.limits)?;
        let own = Alphabet::of_rules(self.alphabet.unit(), rules);
        self.alphabet =
            if self.alphabet.class_count() > 1 { own.common(&self.alphabet) } else { own };
        self.auxiliaries = Auxiliaries::new(&self.alphabet, self.limits);
        let mut waiting: Vec<usize> = Vec::new();
        for (index, rule) in rules.iter().enumerate() {
            if rule.is_combined() || rule.regex.any(&|it| matches!(it, Regex::Lookahead { .. })) {
                waiting.push(index);
            }
        }
        let risk = |index: usize| u32::try_from(rules[index].sum(risk)).unwrap_or(u32::MAX);
        sort_by_key(&mut waiting, &|index| u32::MAX - risk(index));

        let interval = self.limits.budget() / MOST_TRIALS;
        let mut next_trial = interval;
        for (done, &index) in waiting.iter().enumerate() {
            if within_budget && self.is_over_budget() {
                return Ok(false);
            }
            if self.steps() > next_trial {
                let before = self.steps();
                self.trial(rules, &waiting[done..])?;
                // Trials take at most half of the work, and past the budget they grow rare.
                let took = self.steps() - if self.is_over_budget() { 0 } else { before };
                next_trial = self.steps().saturating_add(took.max(interval));
            }
            let (rule, id, before) = (&rules[index], Some(RuleId::new(index)), self.steps());
            let built = match rule.is_combined() {
                true => self.auxiliaries.combination(rule).map(drop),
                false => self.lookaheads(&rule.regex),
            };
            built.map_err(|error| error.blame(id))?;
            if self.steps() - before > self.costliest.0 {
                self.costliest = (self.steps() - before, id);
            }
        }
        Ok(true)
    }

    fn lookaheads(&mut self, regex: &Regex) -> Result<(), TooLarge> {
        match regex {
            Regex::Lookahead { body, .. } => self.auxiliaries.lookahead(body).map(drop),
            _ => regex.children().iter().try_for_each(|part| self.lookaheads(part)),
        }
    }

    /// Determinises the rules that are not `waiting`, which have no more states than the whole lexer.
    fn trial(&mut self, rules: &[Rule], waiting: &[usize]) -> Result<(), TooLarge> {
        // The whole does not ask the conditions of a rule that has lost already. So a rule with
        // conditions is left out too, if it can lose to one that is missing or has no priority yet.
        let ranks_known = !rules.iter().any(Rule::is_combined);
        let can_lose = |rule: &Rule| {
            let beats = |&rival: &usize| rule.precedence().yields_to(rules[rival].precedence());
            !ranks_known || waiting.iter().any(beats)
        };
        let mut part = rules.to_vec();
        let nothing = Rule::new(Regex::Alternation(Vec::new()));
        for &index in waiting {
            part[index] = nothing.clone();
        }
        for rule in &mut part {
            if rule.any(&Regex::is_condition) && can_lose(rule) {
                *rule = nothing.clone();
            }
        }
        let mut nfa = build(&part, &self.alphabet, &mut self.auxiliaries)?;
        nfa.spelled = rules.iter().map(Rule::spelled).sum();
        nfa.nests_lazy_loops = rules.iter().any(|rule| rule.regex.nests_lazy_loops());
        self.subset(&nfa).map(drop)
    }

    /// A shortest lexeme of a rule with `and` or `not`, if it has any.
    ///
    /// # Errors
    ///
    /// If the rule is too large, which [`prepare`](Self::prepare) would have said.
    pub fn shortest_lexeme(&mut self, rule: &Rule) -> Result<Option<Vec<u8>>, TooLarge> {
        Ok(shortest_lexeme(&*self.auxiliaries.combination(rule)?))
    }

    /// Runs RE → NFA → DFA → minimal DFA.
    ///
    /// # Errors
    ///
    /// If a stage is too large.
    pub fn compile(&mut self, rules: &[Rule]) -> Result<Automata, TooLarge> {
        let nfa = build(rules, &self.alphabet, &mut self.auxiliaries)?;
        let subsets = self.subset(&nfa)?;
        let contest = Contest::new(&nfa, &subsets);
        let minimal = minimize(subsets.dfa());
        Ok(Automata { nfa, subsets, contest, minimal })
    }

    /// The minimal DFA alone. It fails as [`compile`](Self::compile) does.
    pub fn minimal(&mut self, rules: &[Rule]) -> Result<Dfa, TooLarge> {
        let nfa = build(rules, &self.alphabet, &mut self.auxiliaries)?;
        Ok(minimize(self.subset(&nfa)?.dfa()))
    }

    fn subset(&mut self, nfa: &Nfa) -> Result<Subsets, TooLarge> {
        counted_subset(nfa, self.limits, Extent::Whole, &mut self.auxiliaries.steps)
    }

    /// The work done so far, on all the automata.
    pub fn steps(&self) -> usize {
        self.auxiliaries.steps
    }

    /// Whether that is more than [`Limits::budget`].
    pub fn is_over_budget(&self) -> bool {
        self.steps() > self.limits.budget()
    }

    /// The rule that [`prepare`](Self::prepare) spent most on.
    pub fn costliest_rule(&self) -> Option<RuleId> {
        self.costliest.1
    }
}
