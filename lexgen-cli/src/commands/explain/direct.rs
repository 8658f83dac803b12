//! The direct construction: nullable, firstpos, lastpos and followpos, then its DFA.

use std::iter::once;

use lexgen_automata::Unit;
use lexgen_automata::analysis::{self, Direct, Node, Position};

use super::page::Page;
use crate::error::Result;
use crate::input::Notation;
use crate::print::{counted, excerpt};
use crate::stages::NamedDfa;

pub(super) fn show(
    page: &mut Page,
    direct: &Result<Direct, analysis::Error>,
    notation: Notation,
) -> Result<()> {
    let Direct { positions, nodes, dfa, sets, .. } = match direct {
        Ok(direct) => direct,
        Err(error) => {
            page.printer.heading("Direct construction")?;
            return page.printer.note(format_args!("Left out: {error}."));
        }
    };
    let size = counted(dfa.state_count(), "state");
    page.printer.heading(format_args!("Direct construction: {size}"))?;

    let detail = page.detail;
    let node = |Node { regex, nullable, firstpos, lastpos, .. }: &Node| {
        let text = excerpt(notation.spell(regex));
        let nullable = if *nullable { "yes" } else { "no" };
        vec![text, nullable.into(), detail.set(firstpos), detail.set(lastpos)]
    };
    let header = ["node", "nullable", "firstpos", "lastpos"].map(String::from).to_vec();
    page.printer.table(detail, once(header).chain(nodes.iter().map(node)))?;

    let position = |(number, Position { symbols, followpos, .. }): (usize, &Position)| {
        let symbol = symbols.map_or("# (end)".into(), |set| set.label(Unit::Char));
        vec![number.to_string(), symbol, detail.set(followpos)]
    };
    let header = ["position", "symbol", "followpos"].map(String::from).to_vec();
    page.printer.table(detail, once(header).chain((1..).zip(positions).map(position)))?;

    page.dfa(&NamedDfa::numbered(dfa.clone()), "positions", |state| {
        detail.set(&sets[state.index()])
    })
}
