//! Rewrites the records of a table into the form that the other readers know: the names first,
//! with an arrow and stars, and then only moves and outputs.

mod columns;
mod rings;
mod roles;
mod signs;
mod targets;

pub(in crate::analysis::table) use self::columns::heads_remarks;
pub(super) use self::rings::star_ringed;
use std::collections::HashSet;

use super::dialect::{Dialect, Record};
use super::layout::Layout;
use super::marks::Marked;

/// How many lines from the top may be the header.
const MOST_TITLES: usize = 12;

/// Each way to tidy `records`: one for each line that may head a column out of the ordinary, and
/// one that leaves the columns alone.
pub(super) fn tidied(dialect: Dialect, lines: &[&str]) -> impl Iterator<Item = Layout> {
    let open_lines = lines.iter().filter(|line| line.matches('"').count() % 2 == 1).count();
    // Only a spreadsheet breaks a line inside a cell.
    let is_ruled_out = open_lines > 1 && !dialect.has_empty_cells();
    let mut records = if is_ruled_out { Vec::new() } else { dialect.records(lines) };
    // With an odd number of quotes, the last line break is that of a cell left open.
    if open_lines % 2 == 0 {
        join_lines(&mut records);
    }
    let last = records.iter().position(|record| columns::is_surely_header(dialect, record));
    let is_lower_half =
        |at: usize| records.get(at).is_some_and(|it| it.fields.contains(&String::new()));
    let end = last.map_or(MOST_TITLES, |last| last + 1 + usize::from(is_lower_half(last + 1)));
    let headers = (0..end.min(records.len())).take(MOST_TITLES).map(Some).chain([None]);
    headers.filter_map(move |header| {
        let layout = match header {
            Some(header) => columns::rearranged(dialect, &records, header)?,
            None => records.clone().into(),
        };
        Some(Layout { records: signs::with_marks(layout.records), ..layout })
    })
}

/// Puts each field on one line. Lines that each name a state are a set, and others are words.
fn join_lines(records: &mut [Record]) {
    const BREAKS: [&str; 3] = ["<br>", "<br/>", "<br />"];

    let names: HashSet<String> =
        records.iter().map(|it| Marked::new(&it.fields[0]).name.into()).collect();
    let fields = records.iter_mut().flat_map(|record| &mut record.fields);
    for field in fields.filter(|field| field.contains(['\n', '<'])) {
        let text = BREAKS.iter().fold(field.clone(), |text, tag| text.replace(tag, "\n"));
        let lines = Vec::from_iter(text.lines().map(str::trim).filter(|line| !line.is_empty()));
        *field = lines.join(if lines.iter().all(|line| names.contains(*line)) { "," } else { " " });
    }
}
