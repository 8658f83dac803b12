//! The automata that a lookahead or a rule with `and` or `not` needs before the lexer's own.
//!
//! Each is built once however often it is written, and over the few classes that it can tell apart.

use std::sync::Arc;

use super::shapes::{Supplier, build};
use crate::hash::QuickMap;
use crate::subset::{Extent, counted_subset};
use crate::{Alphabet, Dfa, Limits, Regex, Rule, TooLarge, difference, intersection, minimize};

/// What an automaton is to its expressions.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Role {
    /// It accepts all that the expression can match, whether its repeats are lazy or not.
    Language,
    /// It accepts what a backtracking engine would match.
    Lazy,
    /// It stops at the first match.
    Lookahead,
    /// It accepts what the first expression and this many more match, and the others do not.
    Combination(usize),
}

type Key = (Role, Vec<Regex>);

/// The auxiliary automata of one lexer.
pub(crate) struct Auxiliaries {
    /// The lexer's classes.
    alphabet: Alphabet,
    limits: Limits,
    built: QuickMap<Key, Arc<Dfa>>,
    /// The work done so far.
    pub(crate) steps: usize,
}

impl Auxiliaries {
    pub(crate) fn new(alphabet: &Alphabet, limits: Limits) -> Self {
        Self { alphabet: alphabet.clone(), limits, built: QuickMap::default(), steps: 0 }
    }

    /// The minimal automaton of a rule with `and` or `not`, over classes of its own.
    pub(crate) fn combination(&mut self, rule: &Rule) -> Result<Arc<Dfa>, TooLarge> {
        self.once(
            (Role::Combination(rule.and.len()), rule.regexes().into_iter().cloned().collect()),
            &|this| {
                let role = if rule.regex.is_lazy() { Role::Lazy } else { Role::Language };
                let mut dfa = Dfa::clone(&*this.operand(&rule.regex, role)?);
                let limits = this.limits.stretched(rule.regex.nests_lazy_loops());
                for (index, regex) in rule.regexes()[1..].iter().enumerate() {
                    let combine = if index < rule.and.len() { intersection } else { difference };
                    dfa = combine(&dfa, &*this.operand(regex, Role::Language)?, limits)?;
                    dfa = this.minimize(&dfa);
                    this.steps += dfa.cost();
                }
                Ok(dfa)
            },
        )
    }

    fn operand(&mut self, regex: &Regex, role: Role) -> Result<Arc<Dfa>, TooLarge> {
        self.once((role, vec![regex.clone()]), &|this| this.determinize(regex, role))
    }

    fn once(
        &mut self,
        key: Key,
        make: &dyn Fn(&mut Self) -> Result<Dfa, TooLarge>,
    ) -> Result<Arc<Dfa>, TooLarge> {
        if let Some(dfa) = self.built.get(&key) {
            return Ok(Arc::clone(dfa));
        }
        let dfa = Arc::new(make(self)?);
        self.built.insert(key, Arc::clone(&dfa));
        Ok(dfa)
    }

    fn determinize(&mut self, regex: &Regex, role: Role) -> Result<Dfa, TooLarge> {
        let rule = [Rule::new(regex.clone())];
        // An automaton steps on the same classes as its lookaheads.
        let alphabet = match regex.any(&|part| matches!(part, Regex::Lookahead { .. })) {
            true => self.alphabet.clone(),
            false => Alphabet::of_rules(self.alphabet.unit(), &rule),
        };
        let mut nfa = build(&rule, &alphabet, self)?;
        nfa.rules[0].lazy = role == Role::Lazy;
        let extent = if role == Role::Lookahead { Extent::FirstMatch } else { Extent::Whole };
        let subsets = counted_subset(&nfa, self.limits, extent, &mut self.steps)?;
        Ok(self.minimize(subsets.dfa()))
    }

    fn minimize(&mut self, dfa: &Dfa) -> Dfa {
        self.steps += dfa.cost();
        minimize(dfa)
    }

    /// `dfa` over the lexer's classes.
    fn widen(&mut self, dfa: &Dfa) -> Result<Dfa, TooLarge> {
        let cells = dfa.state_count().saturating_mul(self.alphabet.class_count());
        self.limits.sparing(dfa.state_count()).check_work(cells)?;
        self.steps += cells;
        Ok(dfa.over(&self.alphabet))
    }
}

impl Supplier for Auxiliaries {
    fn lookahead(&mut self, body: &Regex) -> Result<Arc<Dfa>, TooLarge> {
        let make = |this: &mut Self| {
            let narrow = this.determinize(body, Role::Lookahead)?;
            let mut dfa = this.widen(&narrow)?;
            dfa.source.0 = Some(body.clone());
            Ok(dfa)
        };
        self.once((Role::Lookahead, vec![body.clone()]), &make)
    }

    fn combined(&mut self, rule: &Rule) -> Result<Dfa, TooLarge> {
        let narrow = self.combination(rule)?;
        self.widen(&narrow)
    }
}
