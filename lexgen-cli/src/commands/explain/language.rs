//! Whether the language is empty, finite or infinite, with a string as evidence.

use lexgen_automata::analysis::{Pump, pump, shortest_string};

use super::page::Page;
use crate::error::Result;
use crate::print::{Detail, excerpt, quoted};

pub(super) fn show(page: &mut Page) -> Result<()> {
    let dfa = &page.stages.minimal.dfa;
    // With an assertion or a lookahead, what matches depends on the text around it.
    let (Ok(shortest), Ok(pump)) = (shortest_string(dfa), pump(dfa)) else { return Ok(()) };
    let Some(shortest) = shortest else { return page.printer.heading("Language: empty") };

    let detail = page.detail;
    let spell = |text: &[u8]| match detail {
        Detail::Summary => excerpt(quoted(text)),
        Detail::Everything => quoted(text),
    };
    let mut rows = vec![vec!["shortest string".into(), spell(&shortest)]];
    if let Some(Pump { prefix, repeated, suffix, .. }) = &pump {
        let [prefix, repeated, suffix] = [prefix, repeated, suffix].map(|part| spell(part));
        let pumped = format!("{prefix}, then {repeated} any number of times, then {suffix}");
        rows.push(vec!["a string that pumps".into(), pumped]);
    }
    let size = if pump.is_some() { "infinite" } else { "finite" };
    page.printer.heading(format_args!("Language: {size}"))?;
    page.printer.table(detail, rows)
}
