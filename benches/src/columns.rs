//! Speeds in columns, each of them the fastest of some entrants, and their geometric means.

use std::array;

use anyhow::Result;

use crate::contestant::Contestant::{Baseline, Lexgen, LexgenNarrow, LexgenSize, Logos, LogosSm};
use crate::meter::{self, Case, Entrant};
use crate::options::Options;
use crate::program::Way;
use crate::table::geometric_mean;
use crate::workload::Workload;

/// Entrants of which the fastest counts.
pub type Column = &'static [Entrant];

/// lexgen's iterator, which stores nothing.
pub const ITERATOR: Column = &[(Lexgen, None)];
/// `Tokens::refill`.
pub const REFILL: Column = &[(Lexgen, Some(Way::Refill))];
/// `Tokens::refill` under `optimize = size`.
pub const REFILL_SIZE: Column = &[(LexgenSize, Some(Way::Refill))];
/// `Tokens::refill` without AVX-512.
pub const REFILL_NARROW: Column = &[(LexgenNarrow, Some(Way::Refill))];
/// `Tokens::parallel` on two threads.
pub const TWO_THREADS: Column = &[(Lexgen, Some(Way::TwoThreads))];
/// The other checkout's iterator.
pub const BASELINE: Column = &[(Baseline, None)];
/// The other checkout's `Tokens::refill`.
pub const BASELINE_REFILL: Column = &[(Baseline, Some(Way::Refill))];
/// logos's loop, which stores nothing.
pub const LOGOS: Column = &[(Logos, None), (LogosSm, None)];
/// logos filling bare arrays.
pub const LOGOS_ARRAYS: Column = &[(Logos, Some(Way::Arrays)), (LogosSm, Some(Way::Arrays))];

/// What a mean calls its workloads, and which they are.
pub type Set = (&'static str, fn(&Workload) -> bool);

/// The speed in each column on one workload, or a mean of those, in MB/s.
#[derive(Debug)]
pub struct Row<const N: usize> {
    /// The name of the workload, or what the mean covers.
    pub name: String,
    /// A mean has none.
    pub workload: Option<&'static Workload>,
    /// The lexical errors that every entrant met.
    pub errors: u64,
    /// A column is empty if none of its entrants is selected or takes part.
    pub speeds: [Option<f64>; N],
}

/// A row for each case, and then the mean of each set of which several were measured.
pub fn measure<const N: usize>(
    cases: &[Case],
    columns: [Column; N],
    sets: &[Set],
    options: &Options,
) -> Result<Vec<Row<N>>> {
    let mut entrants = columns.concat();
    entrants.retain(|&(contestant, _)| !options.contestants(&[contestant]).is_empty());
    let mut rows = Vec::new();
    for (&(workload, _), outcomes) in cases.iter().zip(meter::measure(cases, &entrants, options)?) {
        let fastest = |column: Column| {
            column.iter().filter_map(|it| Some(outcomes.get(it)?.speed)).reduce(f64::max)
        };
        rows.push(Row {
            name: workload.name.to_owned(),
            workload: Some(workload),
            errors: outcomes.values().next().map_or(0, |it| it.errors),
            speeds: columns.map(fastest),
        });
    }
    let means = Vec::from_iter(sets.iter().filter_map(|&set| mean(&rows, set)));
    rows.extend(means);
    Ok(rows)
}

/// A column has a mean only if it has every row, so that all of a mean's ratios cover the same rows.
fn mean<const N: usize>(rows: &[Row<N>], (noun, covers): Set) -> Option<Row<N>> {
    let rows = Vec::from_iter(rows.iter().filter(|row| row.workload.is_some_and(covers)));
    let of = |column: usize| {
        rows.iter().map(|row| row.speeds[column]).collect::<Option<Vec<_>>>().map(geometric_mean)
    };
    let name = format!("geometric mean of {} {noun}", rows.len());
    (rows.len() > 1).then(|| Row { name, workload: None, errors: 0, speeds: array::from_fn(of) })
}

impl<const N: usize> Row<N> {
    /// Its name in a table, where means are bold.
    pub fn label(&self) -> String {
        if self.workload.is_none() { format!("**{}**", self.name) } else { self.name.clone() }
    }
}
