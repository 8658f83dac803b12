//! The minimal DFA's table in four arrays.

use lexgen_automata::{CompressedTable, StateId, compress};

use super::page::Page;
use crate::error::Result;

pub(super) fn show(page: &mut Page) -> Result<()> {
    let minimal = &page.stages.minimal;
    let CompressedTable { columns, default, base, next, check, .. } = compress(&minimal.dfa);
    page.printer.heading(format_args!(
        "Compression: {} entries, for a full table of {}",
        default.len() + base.len() + next.len() + check.len(),
        default.len() * columns.len(),
    ))?;

    let detail = page.detail;
    let row = |name: &str, size: Option<usize>, cells: Vec<String>| {
        let (cells, is_cut) = detail.items(cells);
        let name = size.map_or(name.into(), |size| format!("{name}[{size}]"));
        [name].into_iter().chain(cells).chain(is_cut.then(|| "…".into())).collect::<Vec<_>>()
    };
    let states = |name, array: &[StateId]| {
        row(name, Some(array.len()), array.iter().map(|&state| minimal.name(state)).collect())
    };
    let indices = |name, len: usize| row(name, None, (0..len).map(|i| i.to_string()).collect());

    let (labels, numbers) = (page.columns.iter())
        .map(|(class, label)| (label.clone(), columns[class.index()].to_string()))
        .unzip();
    let bases = row("BASE", Some(base.len()), base.iter().map(usize::to_string).collect());
    let printer = &mut *page.printer;
    printer.table(detail, [row("symbol", None, labels), row("column", None, numbers)])?;
    printer.table(detail, [indices("state", base.len()), states("DEFAULT", &default), bases])?;
    let slots = indices("slot", next.len());
    printer.table(detail, [slots, states("NEXT", &next), states("CHECK", &check)])?;
    printer.note(
        "State s goes to NEXT[BASE[s] + column] if CHECK there is s, and else does as DEFAULT[s].",
    )
}
