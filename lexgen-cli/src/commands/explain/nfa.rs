//! The NFA.

use std::collections::BTreeSet;

use lexgen_automata::{Label, Nfa, NfaStateId};

use super::page::{Page, marked, moves};
use crate::error::Result;
use crate::print::counted;

pub(super) fn show(page: &mut Page) -> Result<()> {
    let subject = &page.stages.subject;
    let title = if subject.is_table() { "The table" } else { "Thompson's construction" };
    let size = counted(subject.nfa.state_count(), "state");
    page.printer.heading(format_args!("{title}: {size}"))?;
    table(page, &subject.nfa)
}

pub(super) fn has_epsilon(nfa: &Nfa) -> bool {
    nfa.states().flat_map(|state| nfa.edges(state)).any(|edge| edge.label == Label::Epsilon)
}

pub(super) fn table(page: &mut Page, nfa: &Nfa) -> Result<()> {
    let (stages, detail, shows_epsilon) = (page.stages, page.detail, has_epsilon(nfa));
    let subject = &stages.subject;
    let cell = |targets: BTreeSet<NfaStateId>| match targets.is_empty() {
        true => "-".into(),
        false => detail.set(targets.into_iter().map(|target| subject.name(target))),
    };
    let row = |state| {
        let is_start = nfa.starts().contains(&state);
        let mut row = vec![marked(stages, subject.name(state), is_start, nfa.accept(state))];
        row.extend(page.columns.iter().map(|&(class, _)| cell(moves(nfa, [state], class))));
        let free = nfa.edges(state).iter().filter(|edge| edge.label == Label::Epsilon);
        row.extend(shows_epsilon.then(|| cell(free.map(|edge| edge.target).collect())));
        for edge in nfa.edges(state) {
            if let Label::If(condition, holds) = &edge.label {
                let word = if *holds { "if" } else { "unless" };
                row.push(format!("to {} {word} {condition}", subject.name(edge.target)));
            }
        }
        row
    };
    let header = page.header(shows_epsilon.then(|| "ε".into()));
    page.printer.table(detail, std::iter::once(header).chain(nfa.states().map(row)))?;
    page.starts(nfa.starts().iter().map(|&start| subject.name(start)))
}
