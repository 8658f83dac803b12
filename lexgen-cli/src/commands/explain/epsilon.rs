//! The removal of a table's ε-moves: closure, move, closure.

use std::iter::once;

use lexgen_automata::analysis::{ClosedMove, close_moves};
use lexgen_automata::{ClassId, NfaStateId};

use super::nfa;
use super::page::Page;
use crate::error::Result;

pub(super) fn show(page: &mut Page) -> Result<()> {
    let (subject, detail) = (&page.stages.subject, page.detail);
    if !subject.is_table() || !nfa::has_epsilon(&subject.nfa) {
        return Ok(());
    }
    page.printer.heading("Without ε-moves")?;
    let removal = match close_moves(&subject.nfa, subject.limits) {
        Ok(removal) => removal,
        Err(error) => return page.printer.note(format_args!("Left out: {error}.")),
    };
    page.printer.note("δ'(q, a) = ε-closure(move(ε-closure(q), a))")?;

    let set = |states: &[NfaStateId]| detail.set(states.iter().map(|&state| subject.name(state)));
    let row = |state: NfaStateId, (class, label): &(ClassId, String)| {
        let ClosedMove { moved, closed, .. } = &removal.moves[state.index()][class.index()];
        let closure = set(&removal.closures[state.index()]);
        vec![subject.name(state), label.clone(), closure, set(moved), set(closed)]
    };
    let columns = &page.columns;
    let rows = subject.nfa.states().flat_map(|state| columns.iter().map(move |it| row(state, it)));
    let header = ["q", "a", "ε-closure(q)", "move", "δ'(q, a)"].map(String::from).to_vec();
    page.printer.table(detail, once(header).chain(rows))?;
    page.printer.note("A state accepts if one in its ε-closure does.")?;
    nfa::table(page, &removal.nfa)
}
