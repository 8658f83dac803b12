//! Token buffers: filled at once, on every core, and kept under edits.

use std::collections::BTreeSet;
use std::thread;

use anyhow::{Context, Result};

use crate::contestant::Contestant::{self, Lexgen, Logos};
use crate::library::Libraries;
use crate::options::Options;
use crate::program::{Fill, Program};
use crate::race::{self, Race};
use crate::table::{Table, figure, geometric_mean, ratio};
use crate::text::Text;
use crate::workload::{Group, Workload};
use crate::workspace::Profile;

/// `parallel` is measured on texts of more bytes than this.
const LARGE: usize = 1_000_000;

/// A contestant, and how it fills its buffer. With `None` it only iterates.
type Entrant = (Contestant, Option<Fill>);

/// An entrant's best time on one text, and the heap that its result holds.
#[derive(Clone, Copy, Debug)]
struct Outcome {
    seconds: f64,
    bytes: f64,
}

/// A workload, and the text to run it on.
type Case = (&'static Workload, Text);

/// `refill` beside logos filling bare arrays, and the iterator's own lead to compare with.
pub fn refill(options: &Options) -> Result<String> {
    let cases = cases(options, |it| it.group != Group::Threads)?;
    let entrants =
        [(Lexgen, Some(Fill::Refill)), (Logos, Some(Fill::Arrays)), (Lexgen, None), (Logos, None)];
    let headings = ["`refill`", "logos into arrays", "`refill` ÷ logos", "iterator ÷ logos"];
    let mut table = Table::new(&["Workload"], headings);
    let mut leads = Vec::new();
    for ((workload, text), row) in cases.iter().zip(measure(&cases, entrants, options)?) {
        let [refill, arrays, ours, theirs] = row.map(|it| it.speed(text));
        let speeds = [refill, arrays].map(|it| figure(Some(it), 0));
        let lead = leads.push_mut([refill / arrays, ours / theirs]);
        table.row(&[workload.name], speeds.into_iter().chain(lead.map(times)));
    }
    let means = [0, 1].map(|column| geometric_mean(leads.iter().map(|lead| lead[column])));
    add_mean(&mut table, leads.len(), &means);
    Ok(format!(
        "## Filling a buffer\n\nMB/s, best of {}. logos pushes kinds, starts and ends onto three \
         `Vec`s. Both fill memory that they have filled before.\n\n{table}",
        rounds(options)
    ))
}

/// `parallel` against `new`, on the large files.
pub fn parallel(options: &Options) -> Result<String> {
    let mut cases = cases(options, |_| true)?;
    cases.retain(|(_, text)| text.bytes() > LARGE);
    let entrants = [Fill::New, Fill::Parallel].map(|fill| (Lexgen, Some(fill)));
    let mut table = Table::new(&["Workload"], ["MB", "`new`", "`parallel`", "÷ `new`"]);
    let mut gains = Vec::new();
    for ((workload, text), row) in cases.iter().zip(measure(&cases, entrants, options)?) {
        let [new, parallel] = row.map(|it| it.speed(text));
        gains.push(parallel / new);
        let figures = [(megabytes(text), 1), (new, 0), (parallel, 0)];
        let figures = figures.map(|(value, decimals)| figure(Some(value), decimals));
        table.row(&[workload.name], figures.into_iter().chain([times(parallel / new)]));
    }
    add_mean(&mut table, gains.len(), &[geometric_mean(gains.iter().copied())]);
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
    let entrants = [Fill::New, Fill::Keystroke].map(|fill| (Lexgen, Some(fill)));
    let mut table = Table::new(&["Input"], ["MB", "`Tokens::new`", "`relex`", "Share"]);
    let rows = cases.iter().zip(measure(&cases, entrants, options)?);
    for (((workload, text), [whole, key]), part) in rows.zip(["", ", the middle tenth"]) {
        let figures = [(megabytes(text), 1), (whole.seconds * 1e6, 0), (key.seconds * 1e6, 2)];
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
    let cases = cases(options, |it| it.group != Group::Threads)?;
    let entrants = [Fill::New, Fill::Live].map(|fill| (Lexgen, Some(fill)));
    let headings =
        ["`Tokens` ms", "`LiveTokens` ms", "Time", "`Tokens` KiB", "`LiveTokens` KiB", "Memory"];
    let mut table = Table::new(&["Workload"], headings);
    let compare = |[plain, live]: [Option<f64>; 2], decimals| {
        [figure(plain, decimals), figure(live, decimals), ratio(live, plain)]
    };
    for ((workload, _), row) in cases.iter().zip(measure(&cases, entrants, options)?) {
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

/// The selected workloads among those that lex a whole file and that a section `offers`.
fn cases(options: &Options, offers: fn(&Workload) -> bool) -> Result<Vec<Case>> {
    let workloads = options.workloads(|it| it.lexes_a_file() && offers(it));
    let texts = options.texts(&workloads)?;
    Ok(workloads.into_iter().zip(texts).collect())
}

/// Races the entrants on each case.
fn measure<const N: usize>(
    cases: &[Case],
    entrants: [Entrant; N],
    options: &Options,
) -> Result<Vec<[Outcome; N]>> {
    let program = |workload: &Workload, fill: Option<Fill>| {
        fill.map_or(workload.program, |fill| Program::Buffer(workload.program.grammar(), fill))
    };
    let programs = cases.iter().flat_map(|(it, _)| entrants.map(|(_, fill)| program(it, fill)));
    let contestants = Vec::from_iter(BTreeSet::from(entrants.map(|(contestant, _)| contestant)));
    let libraries = Libraries::build(&contestants, programs, Profile::Release, options)?;
    let library = |workload, (contestant, fill)| {
        libraries.get(contestant, program(workload, fill)).context("a library is missing")
    };

    let mut races = Vec::new();
    for (workload, text) in cases {
        let race = races.push_mut(Race::new(workload.name));
        for entrant in entrants {
            let library = library(workload, entrant)?;
            race.enter_timed(format!("{entrant:?}"), move || library.time(text));
        }
    }
    race::run(&mut races, rounds(options))?;

    let mut rows = Vec::new();
    for ((workload, text), race) in cases.iter().zip(&races) {
        let row = rows.push_mut([Outcome { seconds: 0.0, bytes: 0.0 }; N]);
        for (outcome, entrant) in row.iter_mut().zip(entrants) {
            let time = race.best(format!("{entrant:?}")).context("a time is missing")?;
            let bytes = library(workload, entrant)?.heap(text) as f64;
            *outcome = Outcome { seconds: time.as_secs_f64(), bytes };
        }
    }
    Ok(rows)
}

impl Outcome {
    fn speed(self, text: &Text) -> f64 {
        megabytes(text) / self.seconds
    }
}

fn rounds(options: &Options) -> u32 {
    options.rounds.unwrap_or(25)
}

fn megabytes(text: &Text) -> f64 {
    text.bytes() as f64 / 1e6
}

fn times(factor: f64) -> String {
    ratio(Some(factor), Some(1.0))
}

/// Ends a table of several `rows` with the means of its last columns.
fn add_mean(table: &mut Table, rows: usize, means: &[f64]) {
    if rows > 1 {
        table.last_cells("**geometric mean**", means.iter().copied().map(times));
    }
}
