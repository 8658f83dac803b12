//! Whole files into buffers, beside the faster of logos's two builds.

use std::array;

use anyhow::Result;

use crate::chart::{self, Bars};
use crate::contestant::Contestant::{Lexgen, LexgenSize, Logos, LogosSm};
use crate::meter::{self, Entrant, Outcomes};
use crate::options::Options;
use crate::program::Way;
use crate::table::{Table, figure, geometric_mean, ratio};
use crate::workload::Workload;
use crate::{clock, files};

/// The workloads that are source code.
const SOURCE_CODE: [&str; 3] = ["c", "rust", "python"];

/// Entrants of which the fastest counts.
type Column<'a> = &'a [Entrant];

const ITERATOR: Column = &[(Lexgen, None)];
const REFILL: Column = &[(Lexgen, Some(Way::Refill))];
const REFILL_SIZE: Column = &[(LexgenSize, Some(Way::Refill))];
const TWO_THREADS: Column = &[(Lexgen, Some(Way::TwoThreads))];
const LOGOS: Column = &[(Logos, None), (LogosSm, None)];
const LOGOS_ARRAYS: Column = &[(Logos, Some(Way::Arrays)), (LogosSm, Some(Way::Arrays))];

/// The speed in each column on one workload, or a mean of those, in MB/s.
#[derive(Debug)]
struct Row<const N: usize> {
    name: &'static str,
    is_mean: bool,
    speeds: [Option<f64>; N],
}

/// `refill` beside logos filling bare arrays, and beside logos storing nothing.
pub fn refill(options: &Options) -> Result<String> {
    let speeds = ["`refill`", "`size`", "logos arrays", "logos loop", "Cycles/byte"];
    let ratios = ["`refill` ÷ arrays", "`size` ÷ arrays", "`refill` ÷ loop", "iterator ÷ loop"];
    let mut table = Table::new(&["Workload"], speeds.iter().chain(&ratios));
    for row in measure([REFILL, REFILL_SIZE, LOGOS_ARRAYS, LOGOS, ITERATOR], options)? {
        let [refill, size, arrays, logos, iterator] = row.speeds;
        let speeds = [refill, size, arrays, logos].map(|it| figure(it, 0));
        let cycles = figure(clock::cycles_per_byte(refill), 2);
        let ratios = [(refill, arrays), (size, arrays), (refill, logos), (iterator, logos)];
        let ratios = ratios.map(|(ours, theirs)| ratio(ours, theirs));
        table.row(&[&row.label()], speeds.into_iter().chain([cycles]).chain(ratios));
    }
    Ok(format!(
        "## Filling a buffer\n\nMB/s, best of {}. `size` is `refill` under `optimize = size`. logos, \
         in its faster build, pushes kinds, starts and ends onto three arrays, or only loops over \
         its tokens. All fill memory that they have filled before. The cycles are those of \
         `refill`.\n\n{table}",
        meter::rounds(options)
    ))
}

/// The iterator, the buffer and two threads. Draws the chart if one is asked for.
pub fn headline(options: &Options) -> Result<String> {
    let rows = measure([LOGOS, ITERATOR, REFILL, TWO_THREADS], options)?;
    if let Some(path) = &options.chart {
        let bars = |&Row { name, is_mean, speeds: [logos, iterator, buffer, threads] }| {
            Some(Bars { label: name, is_mean, speeds: [logos?, iterator?, buffer?, threads?] })
        };
        files::write(path, &chart::draw(&Vec::from_iter(rows.iter().filter_map(bars))))?;
    }
    let speeds = ["best logos", "iterator", "buffer", "two threads"];
    let ratios = ["iterator ÷ logos", "buffer ÷ logos", "two threads ÷ logos"];
    let mut table = Table::new(&["Workload"], speeds.iter().chain(&ratios));
    for row in rows {
        let [logos, ours @ ..] = row.speeds;
        let speeds = row.speeds.map(|it| figure(it, 0));
        table.row(&[&row.label()], speeds.into_iter().chain(ours.map(|it| ratio(it, logos))));
    }
    Ok(format!(
        "## Iterator, buffer and two threads\n\nMB/s, best of {}. logos and the iterator store \
         nothing. The buffer is `Tokens::refill`. Two threads are `Tokens::parallel`, which also \
         allocates its memory.\n\n{table}",
        meter::rounds(options)
    ))
}

/// A row for each real workload, and then the means.
fn measure<const N: usize>(columns: [Column; N], options: &Options) -> Result<Vec<Row<N>>> {
    let cases = meter::cases(options, Workload::is_real)?;
    let mut entrants = columns.concat();
    entrants.retain(|&(contestant, _)| !options.contestants(&[contestant]).is_empty());
    let fastest = |outcomes: &Outcomes, column: Column| {
        column.iter().filter_map(|it| Some(outcomes.get(it)?.speed)).reduce(f64::max)
    };
    let mut rows = Vec::new();
    for ((workload, _), outcomes) in cases.iter().zip(meter::measure(&cases, &entrants, options)?) {
        let speeds = columns.map(|column| fastest(&outcomes, column));
        rows.push(Row { name: workload.name, is_mean: false, speeds });
    }
    let source_code = Vec::from_iter(rows.iter().filter(|row| SOURCE_CODE.contains(&row.name)));
    let all = Vec::from_iter(&rows);
    let means = [mean("mean of source code", &source_code), mean("mean of all", &all)];
    rows.extend(means.into_iter().flatten());
    Ok(rows)
}

/// The geometric mean of several rows.
fn mean<const N: usize>(name: &'static str, rows: &[&Row<N>]) -> Option<Row<N>> {
    let of = |column: usize| {
        rows.iter().map(|row| row.speeds[column]).collect::<Option<Vec<_>>>().map(geometric_mean)
    };
    (rows.len() > 1).then(|| Row { name, is_mean: true, speeds: array::from_fn(of) })
}

impl<const N: usize> Row<N> {
    fn label(&self) -> String {
        if self.is_mean { format!("**{}**", self.name) } else { self.name.to_owned() }
    }
}
