//! The automata of one pattern, table or lexer, with names for their states.

use std::collections::HashSet;

use lexgen_automata::analysis::{Machine, TransitionTable};
use lexgen_automata::{
    Alphabet, Dfa, Limits, Nfa, NfaStateId, Regex, Rule, RuleId, State, StateId, Subsets, Symbol,
    Unit, minimize, subset, thompson,
};

use crate::error::{Error, Result};
use crate::input::Source;
use crate::print::printable;

/// The first stage, which is all that there is of a pattern whose DFA blows up.
pub(crate) struct Subject {
    pub(crate) origin: Origin,
    pub(crate) nfa: Nfa,
    /// The name of each state, as it was written.
    pub(crate) names: Vec<String>,
    /// The name of each rule, as it was written.
    pub(crate) outputs: Vec<String>,
    pub(crate) limits: Limits,
}

/// What an automaton was made from.
pub(crate) enum Origin {
    Pattern(Regex),
    Table,
    /// Several rules, with the name of the mode of each start. A lexer without modes has no names.
    Lexer {
        modes: Vec<String>,
    },
}

impl Subject {
    /// Of a Mealy machine this keeps only what it accepts.
    pub(crate) fn new(source: Source, limits: Limits) -> Result<Self> {
        match source {
            Source::Table(TransitionTable { nfa, states: names, outputs, .. }) => {
                Ok(Self { origin: Origin::Table, nfa, names, outputs, limits })
            }
            Source::Machine(machine) => {
                let table = TransitionTable::of_machine(&machine).ok_or(Error::WordInputs)?;
                Self::new(Source::Table(table), limits)
            }
            Source::Pattern(regex) => {
                let rules = [Rule::new(regex.clone())];
                Self::of_rules(Origin::Pattern(regex), Unit::Char, &rules, limits)
            }
        }
    }

    pub(crate) fn of_rules(
        origin: Origin,
        unit: Unit,
        rules: &[Rule],
        limits: Limits,
    ) -> Result<Self> {
        let nfa = thompson(rules, &Alphabet::of_rules(unit, rules), limits)?;
        let names = nfa.states().map(|state| state.index().to_string()).collect();
        Ok(Self { origin, nfa, names, outputs: Vec::new(), limits })
    }

    pub(crate) fn is_table(&self) -> bool {
        matches!(self.origin, Origin::Table)
    }

    pub(crate) fn modes(&self) -> &[String] {
        if let Origin::Lexer { modes } = &self.origin { modes } else { &[] }
    }

    pub(crate) fn unit(&self) -> Unit {
        self.nfa.alphabet().unit()
    }

    pub(crate) fn start(&self) -> NfaStateId {
        self.nfa.starts()[0]
    }

    pub(crate) fn name(&self, state: NfaStateId) -> String {
        printable(&self.names[state.index()])
    }

    /// The name of `rule`, if it has one.
    pub(crate) fn output(&self, rule: RuleId) -> Option<&str> {
        self.outputs.get(rule.index()).map(String::as_str).filter(|name| !name.is_empty())
    }

    pub(crate) fn has_outputs(&self) -> bool {
        self.outputs.iter().any(|name| !name.is_empty())
    }

    /// The subset DFA, as a Moore machine.
    pub(crate) fn machine(&self) -> Result<Machine> {
        let subsets = subset(&self.nfa, self.limits)?;
        Ok(Machine::of_dfa(subsets.dfa(), &self.subset_names(&subsets), &self.outputs)?)
    }

    pub(crate) fn minimal(&self) -> Result<Dfa> {
        Ok(minimize(subset(&self.nfa, self.limits)?.dfa()))
    }

    pub(crate) fn into_stages(self) -> Result<Stages> {
        let subsets = subset(&self.nfa, self.limits)?;
        let dfa = NamedDfa { dfa: subsets.dfa().clone(), names: self.subset_names(&subsets) };
        let minimal = NamedDfa::numbered(minimize(subsets.dfa()));
        Ok(Stages { subject: self, subsets, dfa, minimal })
    }

    /// The DFA that one works with on paper: a table's own, and a pattern's minimal one.
    pub(crate) fn into_own_dfa(self) -> Result<NamedDfa> {
        match self.is_table() {
            true => Ok(self.into_stages()?.dfa),
            false => Ok(NamedDfa::numbered(self.minimal()?)),
        }
    }

    /// Letters, as in the textbook. But a table that is a DFA already keeps its own names.
    fn subset_names(&self, subsets: &Subsets) -> Vec<String> {
        let own_name = |state| match subsets.nfa_states(state).collect::<Vec<_>>()[..] {
            [only] if self.is_table() => Some(self.names[only.index()].clone()),
            _ => None,
        };
        let taken: HashSet<&String> = self.names.iter().collect();
        let fresh_name = |state: StateId| {
            let mut name = letters(state.index());
            while taken.contains(&name) {
                name.push('\'');
            }
            name
        };
        let own_names: Option<Vec<String>> = subsets.dfa().states().map(own_name).collect();
        own_names.unwrap_or_else(|| subsets.dfa().states().map(fresh_name).collect())
    }
}

/// A to Z, then AA and so on, from 1.
fn letters(number: usize) -> String {
    number.checked_sub(1).map_or_else(String::new, |index| {
        format!("{}{}", letters(index / 26), char::from(b'A' + (index % 26) as u8))
    })
}

/// Every stage of the pipeline.
pub(crate) struct Stages {
    pub(crate) subject: Subject,
    pub(crate) subsets: Subsets,
    pub(crate) dfa: NamedDfa,
    pub(crate) minimal: NamedDfa,
}

pub(crate) struct NamedDfa {
    pub(crate) dfa: Dfa,
    /// The name of each state but the dead one, as it was written.
    pub(crate) names: Vec<String>,
}

impl NamedDfa {
    pub(crate) fn numbered(dfa: Dfa) -> Self {
        Self { names: dfa.states().map(|state| state.index().to_string()).collect(), dfa }
    }

    pub(crate) fn name(&self, state: StateId) -> String {
        state.index().checked_sub(1).map_or("-".into(), |index| printable(&self.names[index]))
    }
}

/// The state that reads on from `state`, once its tests are answered at offset `at` of `text`.
pub(crate) fn past_tests(dfa: &Dfa, mut state: StateId, text: &[u8], at: usize) -> StateId {
    while let State::Test { condition, yes, no } = dfa.state(state) {
        state = *if condition.holds(text, at) { yes } else { no };
    }
    state
}

/// Where `state` goes on `symbol`.
pub(crate) fn step(dfa: &Dfa, state: StateId, symbol: impl Into<Symbol>) -> StateId {
    dfa.next(state, dfa.alphabet().class_of(symbol.into()))
}
