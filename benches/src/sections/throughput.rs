//! Speed of every contestant on every workload.

use anyhow::Result;
use clap::ValueEnum;

use crate::contestant::Contestant::{self, Baseline, Lexgen, LexgenSize, Logos};
use crate::options::Options;
use crate::speeds::{self, Row};
use crate::workload::{Group, Workload};
use crate::workspace::Profile;

/// Measures release builds.
pub fn release(options: &Options) -> Result<String> {
    let workloads = options.workloads(|it| matches!(it.group, Group::Core | Group::Other));
    let contestants = options.contestants(Contestant::value_variants());
    let rounds = options.rounds.unwrap_or(25);
    let (rows, notes) = measure(&workloads, &contestants, Profile::Release, rounds, options)?;
    let table = speeds::table(&rows, &contestants);
    Ok(format!(
        "## Throughput\n\nMB/s, best of {rounds}. Cycles and ratios are lexgen's.\n\n{table}{notes}"
    ))
}

/// Measures debug builds.
pub fn debug(options: &Options) -> Result<String> {
    let workloads = options.workloads(|it| it.group == Group::Core);
    let contestants = options.contestants(&[Lexgen, Baseline, LexgenSize, Logos]);
    let rounds = options.rounds.unwrap_or(3);
    let (rows, notes) = measure(&workloads, &contestants, Profile::Debug, rounds, options)?;
    let table = speeds::table(&rows, &contestants);
    Ok(format!("## Throughput of a debug build\n\nMB/s, best of {rounds}.\n\n{table}{notes}"))
}

/// Gives the rows, with the mean of the core workloads, and the notes that go under them.
fn measure(
    workloads: &[&'static Workload],
    contestants: &[Contestant],
    profile: Profile,
    rounds: u32,
    options: &Options,
) -> Result<(Vec<Row>, String)> {
    let (mut rows, notes) =
        speeds::measure(workloads, |it| it.program, contestants, profile, rounds, options)?;
    let core = workloads.iter().take_while(|it| it.group == Group::Core).count();
    speeds::insert_mean(&mut rows, core);
    Ok((rows, notes))
}
