//! The subset construction: each move and ε-closure, then the transition table.

use lexgen_automata::{ClassId, NfaStateId, State, StateId};

use super::page::{Page, moves};
use crate::error::Result;
use crate::print::{Detail, counted};
use crate::stages::{Stages, Subject};

pub(super) fn show(page: &mut Page) -> Result<()> {
    let (Stages { subject, subsets, dfa, .. }, detail) = (page.stages, page.detail);
    let size = counted(dfa.dfa.state_count(), "state");
    page.printer.heading(format_args!("Subset construction: {size}"))?;

    let members = |state| set(subject, detail, subsets.nfa_states(state));
    let closure = |kernel: &str, state: StateId| match dfa.dfa.state(state) {
        State::Test { condition, .. } => {
            format!("ε-closure({kernel}) depends on {condition}, which {} asks", dfa.name(state))
        }
        _ => format!("ε-closure({kernel}) = {} = {}", members(state), dfa.name(state)),
    };
    let starts = subject.nfa.starts().iter().zip(dfa.dfa.starts()).enumerate();
    let starts = starts.map(|(mode, (&kernel, &start))| {
        let title = subject.modes().get(mode).map_or("start".into(), |it| format!("start of {it}"));
        vec![title, closure(&set(subject, detail, [kernel]), start)]
    });
    let step = |state: StateId, (class, label): &(ClassId, String)| {
        let target = Some(dfa.dfa.next(state, *class)).filter(|&it| it != StateId::DEAD)?;
        let kernel = set(subject, detail, moves(&subject.nfa, subsets.nfa_states(state), *class));
        let moved = format!("move({}, {label}) = {kernel}", dfa.name(state));
        Some(vec![moved, closure(&kernel, target)])
    };
    let columns = &page.columns;
    let steps = (dfa.dfa.states())
        .flat_map(|state| columns.iter().filter_map(move |column| step(state, column)));
    page.printer.table(detail, starts.chain(steps))?;
    page.dfa(dfa, "NFA states", members)
}

fn set(subject: &Subject, detail: Detail, states: impl IntoIterator<Item = NfaStateId>) -> String {
    detail.set(states.into_iter().map(|state| subject.name(state)))
}
