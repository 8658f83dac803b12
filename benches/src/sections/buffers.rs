//! Token buffers: filled on every core, and kept under edits.

use std::thread;

use anyhow::Result;

use crate::contestant::Contestant::Lexgen;
use crate::meter::{self, Case, Outcome, cases, rounds};
use crate::options::Options;
use crate::program::Way;
use crate::table::{Table, figure, geometric_mean, ratio};
use crate::workload::Workload;

/// `parallel` is measured on texts of more bytes than this.
const LARGE: usize = 1_000_000;

/// `parallel` against `new`, on the large files.
pub fn parallel(options: &Options) -> Result<String> {
    let mut cases = cases(options, Workload::lexes_a_file)?;
    cases.retain(|(_, text)| text.bytes() > LARGE);
    let ways = [Way::New, Way::Parallel];
    let mut table = Table::new(&["Workload"], ["MB", "`new`", "`parallel`", "÷ `new`"]);
    let mut gains = Vec::new();
    for ((workload, text), row) in cases.iter().zip(measure(&cases, ways, options)?) {
        let [new, parallel] = row.map(|it| it.speed);
        gains.push(parallel / new);
        let figures = [(text.megabytes(), 1), (new, 0), (parallel, 0)];
        let figures = figures.map(|(value, decimals)| figure(Some(value), decimals));
        table.row(&[workload.name], figures.into_iter().chain([times(parallel / new)]));
    }
    if gains.len() > 1 {
        table.last_cells("**geometric mean**", [times(geometric_mean(gains))].into_iter());
    }
    Ok(format!(
        "## Every core\n\nMB/s, best of {}, on {} cores.\n\n{table}",
        rounds(options),
        thread::available_parallelism()?
    ))
}

/// A keystroke in the middle of the C workload, and at the same places in a tenth of it.
pub fn keystroke(options: &Options) -> Result<String> {
    let mut cases = cases(options, |it| it.name == "c")?;
    if let Some((workload, whole)) = cases.first() {
        cases.push((workload, whole.middle_tenth()?));
    }
    let ways = [Way::New, Way::Keystroke];
    let mut table = Table::new(&["Input"], ["MB", "`Tokens::new`", "`relex`", "Share"]);
    let rows = cases.iter().zip(measure(&cases, ways, options)?);
    for (((workload, text), [whole, key]), part) in rows.zip(["", ", the middle tenth"]) {
        let figures = [(text.megabytes(), 1), (whole.seconds * 1e6, 0), (key.seconds * 1e6, 2)];
        let figures = figures.map(|(value, decimals)| figure(Some(value), decimals));
        let share = format!("1/{:.0}", whole.seconds / key.seconds);
        table.row(&[&format!("{}{part}", workload.input)], figures.into_iter().chain([share]));
    }
    Ok(format!(
        "## A keystroke\n\nMicroseconds, best of {}. `relex` is the median of typing a letter and \
         deleting it, at 500 places about the middle. Editing the text is not timed.\n\n{table}",
        rounds(options)
    ))
}

/// What it costs to be ready for edits.
pub fn live(options: &Options) -> Result<String> {
    let cases = cases(options, Workload::is_real)?;
    let ways = [Way::New, Way::Live];
    let headings =
        ["`Tokens` ms", "`LiveTokens` ms", "Time", "`Tokens` KiB", "`LiveTokens` KiB", "Memory"];
    let mut table = Table::new(&["Workload"], headings);
    let compare = |[plain, live]: [Option<f64>; 2], decimals| {
        [figure(plain, decimals), figure(live, decimals), ratio(live, plain)]
    };
    for ((workload, _), row) in cases.iter().zip(measure(&cases, ways, options)?) {
        let time = compare(row.map(|it| Some(it.seconds * 1e3)), 2);
        let memory = compare(row.map(|it| Some(it.bytes / 1024.0)), 0);
        table.row(&[workload.name], time.into_iter().chain(memory));
    }
    Ok(format!(
        "## Ready for edits\n\n`LiveTokens::new` against `Tokens::new`, best of {}. Memory is the \
         heap that the buffer holds, spare room included.\n\n{table}",
        rounds(options)
    ))
}

/// Races two of lexgen's ways on each case.
fn measure(cases: &[Case], ways: [Way; 2], options: &Options) -> Result<Vec<[Outcome; 2]>> {
    let entrants = ways.map(|way| (Lexgen, Some(way)));
    let rows = meter::measure(cases, &entrants, options)?;
    Ok(rows.iter().map(|outcomes| entrants.map(|it| outcomes[&it])).collect())
}

fn times(factor: f64) -> String {
    ratio(Some(factor), Some(1.0))
}
