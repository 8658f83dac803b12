//! Whole files into buffers, beside the faster of logos's two builds.

use anyhow::Result;

use super::languages::LANGUAGES;
use crate::chart::{self, Bars};
use crate::columns::{
    self, BASELINE_REFILL, ITERATOR, LOGOS, LOGOS_ARRAYS, REFILL, REFILL_NARROW, REFILL_SIZE, Row,
    Set, TWO_THREADS,
};
use crate::options::Options;
use crate::table::{Table, figure, ratio};
use crate::workload::{Group, Workload};
use crate::{clock, files, meter};

const SOURCE_CODE: Set = ("source code workloads", |it| matches!(it.name, "c" | "rust" | "python"));
const REAL: Set = ("real workloads", Workload::is_in_real_mean);
const SMALL: Set = ("sets of small files", |it| it.group == Group::Small);

/// `refill` beside logos filling bare arrays, and beside logos storing nothing.
pub fn refill(options: &Options) -> Result<String> {
    let cases = meter::cases(options, |it| it.is_real() || it.group == Group::Small)?;
    let columns =
        [REFILL, REFILL_NARROW, REFILL_SIZE, BASELINE_REFILL, LOGOS_ARRAYS, LOGOS, ITERATOR];
    let headings = [
        ["`refill`", "narrow", "`size`", "baseline", "logos arrays", "logos loop"].as_slice(),
        &["Cycles/byte", "`refill` ÷ arrays", "narrow ÷ arrays", "`size` ÷ arrays"],
        &["`refill` ÷ baseline", "narrow ÷ baseline", "`refill` ÷ loop", "iterator ÷ loop"],
    ];
    let mut table = Table::new(&["Workload"], headings.concat());
    for row in columns::measure(&cases, columns, &[SOURCE_CODE, REAL, SMALL], options)? {
        let [refill, narrow, size, baseline, arrays, logos, iterator] = row.speeds;
        let speeds = [refill, narrow, size, baseline, arrays, logos].map(|it| figure(it, 0));
        let cycles = figure(clock::cycles_per_byte(refill), 2);
        let ratios = [
            ratio(refill, arrays),
            ratio(narrow, arrays),
            ratio(size, arrays),
            ratio(refill, baseline),
            ratio(narrow, baseline),
            ratio(refill, logos),
            ratio(iterator, logos),
        ];
        table.row(&[&row.label()], speeds.into_iter().chain([cycles]).chain(ratios));
    }
    Ok(format!(
        "## Filling a buffer\n\nMB/s, best of {}. Narrow is `refill` without AVX-512, and `size` is \
         `refill` under `optimize = size`. logos, in its faster build, pushes kinds, starts and \
         ends onto three arrays, or only loops over its tokens. All fill memory that they have \
         filled before. The cycles are those of `refill`. Small files are under 10 KB, and are \
         lexed one after another. They and `minified` are not among the real workloads of the \
         mean.\n\n{table}",
        meter::rounds(options)
    ))
}

/// The iterator, the buffer and two threads. Draws the chart if one is asked for.
pub fn headline(options: &Options) -> Result<String> {
    let cases = meter::cases(options, |it| it.is_in_real_mean() || it.is_in_language_mean())?;
    let columns = [LOGOS, ITERATOR, REFILL, TWO_THREADS];
    let rows = columns::measure(&cases, columns, &[SOURCE_CODE, REAL, LANGUAGES], options)?;
    if let Some(path) = &options.chart {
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
         allocates its memory. Whole languages are lexed file by file.\n\n{table}",
        meter::rounds(options)
    ))
}

fn bars(row: &Row<4>) -> Option<Bars<'_>> {
    let [logos, iterator, buffer, threads] = row.speeds;
    let speeds = [logos?, iterator?, buffer?, threads?];
    Some(Bars { label: &row.name, is_mean: row.workload.is_none(), speeds })
}
