//! The automaton of a table over characters.

use std::collections::HashMap;

use super::sheet::{Heading, Sheet};
use super::{TableError, TableErrorKind as Kind};
use crate::analysis::{Machine, Stimulus};
use crate::{Alphabet, Label, Nfa, NfaStateId, RuleId, SymbolSet, Unit};

/// A DFA, NFA or ε-NFA over characters, read from a transition table.
///
/// The first line names the columns: a character, a class such as `[0-9]`, `ε`, `other` for the
/// characters that no column names, or `output`. Each further line is a state, marked `->` if it is
/// the start and `*` if it accepts. A cell holds a state, a set such as `{p, q}`, or `-`. A state
/// with an output accepts too. `#` begins a comment. [`Table`](super::Table) reads Mealy machines
/// as well, and tells what may have been misread.
///
/// ```
/// use lexgen_automata::analysis::TransitionTable;
/// use lexgen_automata::{Limits, subset};
///
/// let table: TransitionTable = "
///     state    a       b
///     -> p     {p, q}  p
///        q     -       r
///      * r     -       -
/// ".parse()?;
///
/// assert_eq!(table.states, ["p", "q", "r"]);
/// assert!(subset(&table.nfa, Limits::default())?.dfa().accepts(b"bab"));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct TransitionTable {
    /// The automaton, with a state for each row and a rule for each output.
    pub nfa: Nfa,
    /// The name of each state.
    pub states: Vec<String>,
    /// The name of each rule, in order of first use. It is empty for a `*` without an output.
    pub outputs: Vec<String>,
}

impl TransitionTable {
    pub(super) fn of_sheet(sheet: &Sheet) -> Result<Self, TableError> {
        let sets: Vec<_> = sheet.headings.iter().map(|heading| sheet.symbols(heading)).collect();
        let mut nfa = Nfa::new(Alphabet::new(Unit::Char, sets.iter().flatten()));
        let label = |(heading, set): (&Heading, &Option<SymbolSet>)| match set {
            Some(set) => Some(Label::Classes(nfa.alphabet().classes_of(set).into())),
            None => (*heading == Heading::Epsilon).then_some(Label::Epsilon),
        };
        let labels: Vec<_> = sheet.headings.iter().zip(&sets).map(label).collect();

        let index = sheet.index()?;
        let (mut outputs, mut rules) = (Vec::new(), HashMap::new());
        for row in &sheet.rows {
            let state = nfa.add_state();
            for (label, cell) in labels.iter().zip(&row.cells) {
                let Some(label) = label else { continue };
                for name in &cell.names {
                    let unknown = || Kind::UnknownState(name.clone()).at(row.line);
                    let target = NfaStateId::new(*index.get(&**name).ok_or_else(unknown)?);
                    nfa.add_edge(state, label.clone(), target);
                }
            }
            if let Some(output) = row.output.as_deref().or(row.is_starred.then_some("")) {
                let rule = *rules.entry(output).or_insert_with(|| {
                    outputs.push(output.to_owned());
                    RuleId::new(outputs.len() - 1)
                });
                nfa.set_accept(state, rule);
            }
        }
        sheet.check_stars()?;
        nfa.add_start(NfaStateId::new(sheet.start()?));
        Ok(Self { nfa, states: sheet.rows.iter().map(|row| row.name.clone()).collect(), outputs })
    }

    /// What `machine` accepts, without its outputs, unless it has words for inputs.
    pub fn of_machine(machine: &Machine) -> Option<Self> {
        let sets = machine.inputs().iter().map(|input| match input {
            Stimulus::Symbols(set) => Some(set),
            Stimulus::Word(_) => None,
        });
        let sets: Vec<&SymbolSet> = sets.collect::<Option<_>>()?;
        let mut nfa = Nfa::new(Alphabet::new(Unit::Char, sets.iter().copied()));
        let label = |set| Label::Classes(nfa.alphabet().classes_of(set).into());
        let labels: Vec<Label> = sets.into_iter().map(label).collect();
        for state in machine.states() {
            let from = nfa.add_state();
            for (label, step) in labels.iter().zip(&state.moves) {
                let Some(step) = step else { continue };
                nfa.add_edge(from, label.clone(), NfaStateId::new(step.target.index()));
            }
            if state.accepts {
                nfa.set_accept(from, RuleId::new(0));
            }
        }
        nfa.add_start(NfaStateId::new(machine.start().index()));
        let states = machine.states().iter().map(|state| state.name.clone()).collect();
        Some(Self { nfa, states, outputs: vec![String::new()] })
    }
}
