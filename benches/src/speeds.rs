//! Tables of speeds: a row for each workload, and a column for each contestant.

use std::collections::HashMap;
use std::fmt::Write;

use anyhow::Result;
use clap::ValueEnum;

use crate::clock;
use crate::contestant::Contestant::{self, Baseline, Lexgen, Logos, LogosSm};
use crate::library::Libraries;
use crate::options::Options;
use crate::program::Program;
use crate::race::{self, Race};
use crate::table::{Table, figure, geometric_mean, ratio};
use crate::text::Text;
use crate::workload::Workload;
use crate::workspace::Profile;

/// The speeds of the contestants on one workload, or a mean of those, in MB/s.
#[derive(Debug)]
pub struct Row {
    /// The workload's name, or that of the mean.
    name: &'static str,
    input: String,
    speeds: HashMap<Contestant, f64>,
    /// The speed of the faster of logos's two builds.
    best_logos: Option<f64>,
}

/// Races the contestants at the `program` of each workload. Gives the rows, and the notes that go
/// under them.
pub fn measure(
    workloads: &[&'static Workload],
    program: fn(&Workload) -> Program,
    contestants: &[Contestant],
    profile: Profile,
    rounds: u32,
    options: &Options,
) -> Result<(Vec<Row>, String)> {
    let texts = options.texts(workloads)?;
    let programs = workloads.iter().map(|it| program(it));
    let libraries = Libraries::build(contestants, programs, profile, options)?;
    let mut races = Vec::new();
    for (workload, text) in workloads.iter().zip(&texts) {
        let race = races.push_mut(Race::new(workload.name));
        for &contestant in contestants {
            let Some(library) = libraries.get(contestant, program(workload)) else { continue };
            match contestant.has_own_job() {
                true => race.enter_apart(contestant, move || library.run(text)),
                false => race.enter_timed(contestant, move || library.time(text)),
            }
        }
    }
    race::run(&mut races, rounds)?;

    let mut rows = Vec::new();
    let mut notes = libraries.left_out.clone();
    for ((&workload, text), race) in workloads.iter().zip(&texts).zip(&races) {
        rows.push(Row::new(workload, text, race));
        if let errors @ 1.. = race.errors() {
            writeln!(notes, "\nLexical errors in {}, for all alike: {errors}.", workload.name)?;
        }
    }
    Ok((rows, notes))
}

/// Puts the geometric mean of the first `count` rows under them, if they are several.
pub fn insert_mean(rows: &mut Vec<Row>, count: usize) {
    if count > 1 {
        rows.insert(count, mean(&rows[..count]));
    }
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
    Row { name: "**geometric mean**", input, speeds, best_logos: of(&|row| row.best_logos) }
}

/// The speeds, and lexgen's as cycles and as a multiple of others.
pub fn table(rows: &[Row], contestants: &[Contestant]) -> Table {
    let ratios = ["Cycles/byte", "÷ baseline", "÷ logos", "÷ best logos"].map(String::from);
    let headings = contestants.iter().map(Contestant::to_string).chain(ratios);
    let mut table = Table::new(&["Workload", "Input"], headings);
    for row in rows {
        let best_logos = row.best_logos.filter(|_| contestants.contains(&LogosSm));
        let bases = [row.speed(Baseline), row.speed(Logos), best_logos];
        let speeds = contestants.iter().map(|&it| figure(row.speed(it), 0));
        let cycles = figure(clock::cycles_per_byte(row.speed(Lexgen)), 2);
        table.row(
            &[row.name, &row.input],
            speeds.chain([cycles]).chain(bases.map(|base| ratio(row.speed(Lexgen), base))),
        );
    }
    table
}

impl Row {
    /// The result of a race whose entrants are named after contestants.
    pub fn new(workload: &Workload, text: &Text, race: &Race) -> Self {
        let speed = |&it: &Contestant| Some((it, race.speed(it, text.bytes())?));
        let speeds: HashMap<_, _> = Contestant::value_variants().iter().filter_map(speed).collect();
        let best_logos =
            [Logos, LogosSm].iter().filter_map(|it| speeds.get(it).copied()).reduce(f64::max);
        let input = format!("{}, {:.1} MB", workload.input, text.megabytes());
        Self { name: workload.name, input, speeds, best_logos }
    }

    fn speed(&self, contestant: Contestant) -> Option<f64> {
        self.speeds.get(&contestant).copied()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_mean_is_geometric_and_needs_every_row() {
        let row = |speeds: &[(Contestant, f64)]| Row {
            name: "",
            input: String::new(),
            speeds: speeds.iter().copied().collect(),
            best_logos: None,
        };
        let mean = mean(&[row(&[(Lexgen, 100.0), (Logos, 50.0)]), row(&[(Lexgen, 400.0)])]);
        assert_eq!(figure(mean.speed(Lexgen), 3), "200.000");
        assert_eq!(mean.speed(Logos), None);
    }
}
