//! What the sections share: the columns of their tables, and how a DFA is printed.

use std::collections::BTreeSet;

use lexgen_automata::analysis::Direct;
use lexgen_automata::{ClassId, Label, Nfa, NfaStateId, RuleId, State, StateId};

use crate::error::Result;
use crate::print::{Detail, Printer, excerpt, printable};
use crate::stages::{NamedDfa, Stages};

pub(super) struct Page<'p> {
    pub(super) stages: &'p Stages,
    pub(super) detail: Detail,
    pub(super) printer: &'p mut Printer,
    /// The classes that get a column, with their headings. One that no edge reads gets none.
    pub(super) columns: Vec<(ClassId, String)>,
    is_narrowed: bool,
}

impl<'p> Page<'p> {
    pub(super) fn new(stages: &'p Stages, detail: Detail, printer: &'p mut Printer) -> Self {
        let nfa = &stages.subject.nfa;
        let mut read = BTreeSet::<ClassId>::new();
        for edge in nfa.states().flat_map(|state| nfa.edges(state)) {
            if let Label::Classes(classes) = &edge.label {
                read.extend(&**classes);
            }
        }
        let (classes, is_narrowed) = detail.items(read);
        let columns = classes.into_iter().map(|class| (class, label(stages, class))).collect();
        Self { stages, detail, printer, columns, is_narrowed }
    }

    pub(super) fn overview(&mut self, pattern: &str, direct: Option<&Direct>) -> Result<()> {
        let Stages { subject, dfa, minimal, .. } = self.stages;
        let direct = direct.map(|direct| format!(", direct DFA {}", direct.dfa.state_count()));
        self.printer.line(format_args!(
            "{}\nStates: NFA {}, subset DFA {}, minimal DFA {}{}",
            excerpt(printable(pattern)),
            subject.nfa.state_count(),
            dfa.dfa.state_count(),
            minimal.dfa.state_count(),
            direct.unwrap_or_default(),
        ))?;
        if self.is_narrowed {
            let shown = self.columns.len();
            self.printer
                .line(format_args!("Tables show {shown} columns; --all shows the rest."))?;
        }
        Ok(())
    }

    /// A table with a row for each state, which `more` gives a last column under `last_heading`.
    pub(super) fn dfa(
        &mut self,
        named: &NamedDfa,
        last_heading: &str,
        more: impl Fn(StateId) -> String,
    ) -> Result<()> {
        let (dfa, stages, columns) = (&named.dfa, self.stages, &self.columns);
        let header = self.header([last_heading.to_owned()]);
        let row = |state| {
            let mut row = vec![marked(
                stages,
                named.name(state),
                dfa.starts().contains(&state),
                dfa.accept(state),
            )];
            if let State::Test { condition, yes, no } = dfa.state(state) {
                let (yes, no) = (named.name(*yes), named.name(*no));
                row.extend(columns.iter().map(|_| String::new()));
                row.push(format!("if {condition} then {yes} else {no}"));
            } else {
                row.extend(columns.iter().map(|&(class, _)| named.name(dfa.next(state, class))));
                row.push(more(state));
            }
            row
        };
        self.printer.table(self.detail, std::iter::once(header).chain(dfa.states().map(row)))?;
        self.starts(dfa.starts().iter().map(|&start| named.name(start)))
    }

    /// Says which start is whose, if there are several.
    pub(super) fn starts(&mut self, names: impl Iterator<Item = String>) -> Result<()> {
        let modes = self.stages.subject.modes().iter().zip(names);
        let starts: Vec<_> = modes.map(|(mode, start)| format!("{mode} at {start}")).collect();
        if starts.len() < 2 {
            return Ok(());
        }
        self.printer.note(format_args!("Modes start: {}.", starts.join(", ")))
    }

    /// The first row of a transition table.
    pub(super) fn header(&self, last: impl IntoIterator<Item = String>) -> Vec<String> {
        let labels = self.columns.iter().map(|(_, label)| label.clone());
        std::iter::once("state".into()).chain(labels).chain(last).collect()
    }
}

pub(super) fn label(stages: &Stages, class: ClassId) -> String {
    stages.subject.nfa.alphabet().members(class).label(stages.subject.unit())
}

/// A state's name, with its marks before it and its output after it.
pub(super) fn marked(
    stages: &Stages,
    name: String,
    is_start: bool,
    accept: Option<RuleId>,
) -> String {
    let output = accept.and_then(|rule| stages.subject.output(rule));
    format!(
        "{}{}{name}{}",
        if is_start { "->" } else { "  " },
        if accept.is_some() { '*' } else { ' ' },
        output.map(|output| format!(" ({})", printable(output))).unwrap_or_default(),
    )
}

/// The textbook's move(T, a): where the edges of `states` that read `class` lead.
pub(super) fn moves(
    nfa: &Nfa,
    states: impl IntoIterator<Item = NfaStateId>,
    class: ClassId,
) -> BTreeSet<NfaStateId> {
    (states.into_iter().flat_map(|state| nfa.edges(state)))
        .filter(|edge| matches!(&edge.label, Label::Classes(on) if on.contains(&class)))
        .map(|edge| edge.target)
        .collect()
}
