//! Speed of every contestant on every workload.

use std::collections::HashMap;
use std::fmt::Write;

use anyhow::Result;
use clap::ValueEnum;

use crate::chart::{self, Bar};
use crate::contestant::Contestant::{self, Baseline, Lexgen, LexgenSize, Logos, LogosSm};
use crate::files;
use crate::library::Libraries;
use crate::options::Options;
use crate::race::{self, Race};
use crate::table::{Table, figure, geometric_mean, ratio};
use crate::workload::{Group, Workload};
use crate::workspace::Profile;

/// The speeds of the contestants on one workload, or a mean of those, in MB/s.
#[derive(Debug)]
struct Row {
    /// `None` for the mean.
    workload: Option<&'static Workload>,
    input: String,
    speeds: HashMap<Contestant, f64>,
    /// The speed of the faster of logos's two builds.
    best_logos: Option<f64>,
}

/// Measures release builds, and draws the chart if one is asked for.
pub fn release(options: &Options) -> Result<String> {
    let workloads = options.workloads(|it| matches!(it.group, Group::Core | Group::Other));
    let contestants = options.contestants(Contestant::value_variants());
    let rounds = options.rounds.unwrap_or(25);
    let (rows, notes) = measure(&workloads, &contestants, Profile::Release, rounds, options)?;
    if let Some(path) = &options.chart {
        files::write(path, &chart::draw(&Vec::from_iter(rows.iter().filter_map(Row::bar))))?;
    }
    let table = table(&rows, &contestants);
    Ok(format!("## Throughput\n\nMB/s, best of {rounds}. Ratios are lexgen's.\n\n{table}{notes}"))
}

/// Measures debug builds.
pub fn debug(options: &Options) -> Result<String> {
    let workloads = options.workloads(|it| it.group == Group::Core);
    let contestants = options.contestants(&[Lexgen, Baseline, LexgenSize, Logos]);
    let rounds = options.rounds.unwrap_or(3);
    let (rows, notes) = measure(&workloads, &contestants, Profile::Debug, rounds, options)?;
    let table = table(&rows, &contestants);
    Ok(format!("## Throughput of a debug build\n\nMB/s, best of {rounds}.\n\n{table}{notes}"))
}

/// Gives the rows of the table, and the notes that go under it.
fn measure(
    workloads: &[&'static Workload],
    contestants: &[Contestant],
    profile: Profile,
    rounds: u32,
    options: &Options,
) -> Result<(Vec<Row>, String)> {
    let texts = options.texts(workloads)?;
    let programs = workloads.iter().map(|it| it.program);
    let libraries = Libraries::build(contestants, programs, profile, options)?;
    let mut races = Vec::new();
    for (workload, text) in workloads.iter().zip(&texts) {
        let race = races.push_mut(Race::new(workload.name));
        for &contestant in contestants {
            if let Some(library) = libraries.get(contestant, workload.program) {
                race.enter(contestant, move || library.run(text));
            }
        }
    }
    race::run(&mut races, rounds)?;

    let mut rows = Vec::new();
    let mut notes = libraries.left_out.clone();
    for ((&workload, text), race) in workloads.iter().zip(&texts).zip(&races) {
        let speed = |&it: &Contestant| Some((it, race.speed(it, text.bytes())?));
        let speeds: HashMap<_, _> = contestants.iter().filter_map(speed).collect();
        let best_logos =
            [Logos, LogosSm].iter().filter_map(|it| speeds.get(it).copied()).reduce(f64::max);
        let input = format!("{}, {:.1} MB", workload.input, text.bytes() as f64 / 1e6);
        rows.push(Row { workload: Some(workload), input, speeds, best_logos });
        if race.errors() > 0 {
            writeln!(
                notes,
                "\nLexical errors in {}, for all alike: {}.",
                workload.name,
                race.errors()
            )?;
        }
    }
    let core = workloads.iter().take_while(|it| it.group == Group::Core).count();
    if core > 1 {
        rows.insert(core, mean(&rows[..core]));
    }
    Ok((rows, notes))
}

/// The geometric mean, for the contestants that are in every row.
fn mean(rows: &[Row]) -> Row {
    let of = |speed: &dyn Fn(&Row) -> Option<f64>| {
        rows.iter().map(speed).collect::<Option<Vec<_>>>().map(geometric_mean)
    };
    let speeds = Contestant::value_variants()
        .iter()
        .filter_map(|&contestant| Some((contestant, of(&|row| row.speed(contestant))?)))
        .collect();
    let input = format!("the {} above", rows.len());
    Row { workload: None, input, speeds, best_logos: of(&|row| row.best_logos) }
}

fn table(rows: &[Row], contestants: &[Contestant]) -> Table {
    let ratios = ["÷ baseline", "÷ logos", "÷ best logos"].map(String::from);
    let headings = contestants.iter().map(Contestant::to_string).chain(ratios);
    let mut table = Table::new(&["Workload", "Input"], headings);
    for row in rows {
        let best_logos = row.best_logos.filter(|_| contestants.contains(&LogosSm));
        let bases = [row.speed(Baseline), row.speed(Logos), best_logos];
        let speeds = contestants.iter().map(|&it| figure(row.speed(it), 0));
        let name = row.workload.map_or("**geometric mean**", |it| it.name);
        table.row(
            &[name, &row.input],
            speeds.chain(bases.map(|base| ratio(row.speed(Lexgen), base))),
        );
    }
    table
}

impl Row {
    fn speed(&self, contestant: Contestant) -> Option<f64> {
        self.speeds.get(&contestant).copied()
    }

    fn bar(&self) -> Option<Bar> {
        Some(Bar {
            label: self.workload.map_or("geometric mean", |it| it.name),
            lexgen: self.speed(Lexgen)?,
            logos: self.best_logos?,
            is_mean: self.workload.is_none(),
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_mean_is_geometric_and_needs_every_row() {
        let row = |speeds: &[(Contestant, f64)]| Row {
            workload: None,
            input: String::new(),
            speeds: speeds.iter().copied().collect(),
            best_logos: None,
        };
        let mean = mean(&[row(&[(Lexgen, 100.0), (Logos, 50.0)]), row(&[(Lexgen, 400.0)])]);
        assert_eq!(figure(mean.speed(Lexgen), 3), "200.000");
        assert_eq!(mean.speed(Logos), None);
    }
}
