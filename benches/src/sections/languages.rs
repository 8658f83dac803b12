//! Whole languages, on many real files of their natural sizes.

use std::fmt::Write;

use anyhow::{Context, Result};

use crate::columns::{self, BASELINE, BASELINE_REFILL, ITERATOR, LOGOS, LOGOS_ARRAYS, REFILL, Set};
use crate::contestant::Contestant::Lexgen;
use crate::library::Libraries;
use crate::meter::{self, Case};
use crate::options::Options;
use crate::program::Program;
use crate::table::{Table, figure, ratio};
use crate::workload::Workload;
use crate::workspace::Profile;

/// The mean of one lexer for each language.
pub const LANGUAGES: Set = ("whole languages", Workload::is_in_language_mean);
/// That of the lexers that an older lexgen compiles too.
const UNCHANGED: Set =
    ("with source unchanged", |it| it.program.language().is_some_and(|it| !it.is_example()));

/// The iterator and `refill`, beside logos and the baseline.
pub fn speed(options: &Options) -> Result<String> {
    let cases = cases(options)?;
    let columns = [ITERATOR, REFILL, LOGOS, LOGOS_ARRAYS, BASELINE, BASELINE_REFILL];
    let sets: &[Set] = match options.baseline {
        Some(_) => &[LANGUAGES, UNCHANGED],
        None => &[LANGUAGES],
    };
    let headings = [
        ["Files", "MB"].as_slice(),
        &["iterator", "`refill`", "logos loop", "logos arrays", "baseline", "its `refill`"],
        &["iterator ÷ loop", "`refill` ÷ arrays", "iterator ÷ baseline", "`refill` ÷ its `refill`"],
    ];
    let mut table = Table::new(&["Language"], headings.concat());
    let mut notes = String::new();
    for (number, row) in columns::measure(&cases, columns, sets, options)?.iter().enumerate() {
        let text = cases.get(number).map(|(_, text)| text);
        let sizes = [
            figure(text.map(|it| it.pieces().count() as f64), 0),
            figure(text.map(|it| it.megabytes()), 1),
        ];
        let [iterator, refill, logos, arrays, baseline, its_refill] = row.speeds;
        let ratios = [
            ratio(iterator, logos),
            ratio(refill, arrays),
            ratio(iterator, baseline),
            ratio(refill, its_refill),
        ];
        let speeds = row.speeds.map(|it| figure(it, 0));
        table.row(&[&row.label()], sizes.into_iter().chain(speeds).chain(ratios));
        if row.errors > 0 {
            writeln!(notes, "\nLexical errors in {}, for all alike: {}.", row.name, row.errors)?;
        }
    }
    Ok(format!(
        "## Whole languages\n\nMB/s, best of {}. Each file is lexed by itself. `refill` and logos's \
         arrays keep their memory from file to file. logos is in its faster build.\n\n{table}{notes}",
        meter::rounds(options)
    ))
}

/// How much of each language the fast path leaves to the runtime.
pub fn steps(options: &Options) -> Result<String> {
    let cases = cases(options)?;
    let program = |workload: &Workload| workload.program.language().map(Program::Steps);
    let programs = cases.iter().filter_map(|(workload, _)| program(workload));
    let libraries = Libraries::build(&[Lexgen], programs, Profile::Debug, options)?;
    let mut table = Table::new(&["Language"], ["Bytes", "Steps", "Share"]);
    for (workload, text) in &cases {
        let steps = program(workload).and_then(|it| libraries.get(Lexgen, it)?.steps(text));
        let (steps, bytes) = (steps.context("a count of steps is missing")?, text.bytes());
        let share = format!("{:.1}%", 100.0 * steps as f64 / bytes as f64);
        table.row(&[workload.name], [bytes.to_string(), steps.to_string(), share]);
    }
    Ok(format!(
        "## Off the fast path\n\nA step is a byte that the iterator reads with the table-driven \
         scanner, in a search for the end of `other` or `until` or for a field, or on a fast path \
         that then gives up. A byte counts each time, so the share can pass 100%.\n\n{table}"
    ))
}

/// The selected languages, less those whose lexers only a baseline could give.
fn cases(options: &Options) -> Result<Vec<Case>> {
    meter::cases(options, |it| it.program.language().is_some() && options.runs(Lexgen, it.program))
}
