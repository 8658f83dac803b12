//! Inputs that make a plain lexer quadratic, ten times longer at each step, for every way of lexing.

use std::time::{Duration, Instant};

use anyhow::Result;

use crate::contestant::Contestant::{self, Baseline, Lexgen, LexgenSize, Logos};
use crate::library::{Libraries, Library};
use crate::options::Options;
use crate::program::{Program, Way};
use crate::race::{self, Race};
use crate::table::Table;
use crate::workload::{Group, Workload};
use crate::workspace::Profile;

/// The last two are both long enough for `parallel` to use its threads.
const SIZES: [usize; 4] = [1_500, 15_000, 150_000, 1_500_000];

/// The heap is shown from this step on.
const FIRST_HEAP: usize = 2;

/// A lexer that looks quadratic and took longer than this is spared the next size. One steep step
/// proves little by itself: `parallel` takes one where it starts to use threads.
const PATIENCE: Duration = Duration::from_secs(1);
/// logos is known to be quadratic here.
const PATIENCE_WITH_LOGOS: Duration = Duration::from_millis(10);

/// Unless the rounds are given, a size is repeated only until it has taken this long in all.
const ENOUGH: Duration = Duration::from_secs(2);

const ENTRANTS: [(&str, Contestant, Way); 10] = [
    ("iterator", Lexgen, Way::Iterator),
    ("`optimize = size`", LexgenSize, Way::Iterator),
    ("`Stream`", Lexgen, Way::Stream),
    ("`Feed`", Lexgen, Way::Feed),
    ("`Tokens::new`", Lexgen, Way::New),
    ("`Tokens::parallel`", Lexgen, Way::Parallel),
    ("`LiveTokens::new`", Lexgen, Way::Live),
    ("`relex`", Lexgen, Way::Append),
    ("baseline", Baseline, Way::Iterator),
    ("logos", Logos, Way::Iterator),
];

/// One way of lexing on one workload, and its figures at each size so far.
#[derive(Debug)]
struct Series<'a> {
    name: &'static str,
    library: &'a Library,
    patience: Duration,
    times: Vec<Duration>,
    peaks: Vec<u64>,
}

/// Measures each hostile workload at each size.
pub fn run(options: &Options) -> Result<String> {
    let workloads = options.workloads(|it| it.group == Group::Hostile);
    let selected = options.contestants(&[Lexgen, Baseline, LexgenSize, Logos]);
    let builds = |workload: &'static Workload| {
        let entrants = ENTRANTS.into_iter().filter(|(_, it, _)| selected.contains(it));
        entrants
            .map(|(name, it, way)| (name, it, Program::Metered(workload.program.grammar(), way)))
    };
    let all = workloads.iter().flat_map(|it| builds(it)).map(|(_, it, program)| (it, program));
    let libraries = Libraries::build_each(all, Profile::Release, options)?;

    let sizes = SIZES.map(|bytes| format!("{} KB", bytes as f64 / 1e3));
    let heaps = sizes[FIRST_HEAP..].iter().map(|size| format!("KiB at {size}"));
    let mut tables = String::new();
    for workload in workloads {
        let series = builds(workload).filter_map(|(name, contestant, program)| {
            let library = libraries.get(contestant, program)?;
            let patience = if contestant == Logos { PATIENCE_WITH_LOGOS } else { PATIENCE };
            Some(Series { name, library, patience, times: Vec::new(), peaks: Vec::new() })
        });
        let mut series = Vec::from_iter(series);
        for bytes in SIZES {
            step(workload, bytes, &mut series, options)?;
        }
        let mut table = Table::new(&["Lexer"], sizes.iter().cloned().chain(heaps.clone()));
        series.iter().for_each(|it| table.row(&[it.name], it.cells()));
        tables += &format!("\n`{}`: {}.\n\n{table}", workload.name, workload.input);
    }
    Ok(format!(
        "## Linear time\n\nMilliseconds, then the peak of the heap, each with its growth from the \
         size before: 10× is linear, 100× quadratic. A lexer stops once it has shown the latter. \
         `Stream` and `Feed` get 256 bytes at a time, and `relex` follows the typing of the last \
         character.\n{tables}"
    ))
}

/// Adds the next size to each series that keeps going.
fn step(workload: &Workload, bytes: usize, series: &mut [Series], options: &Options) -> Result<()> {
    let text = &workload.input.at_size(bytes)?;
    let mut race = [Race::new(workload.name)];
    for &Series { name, library, .. } in
        series.iter().filter(|it| keeps_going(&it.times, it.patience))
    {
        race[0].enter_timed(name, move || library.time(text));
    }
    let start = Instant::now();
    for _ in 0..options.rounds.unwrap_or(5) {
        race::run(&mut race, 1)?;
        if options.rounds.is_none() && start.elapsed() > ENOUGH {
            break;
        }
    }
    for it in series {
        if let Some((time, cost)) = race[0].best(it.name).zip(it.library.last_cost()) {
            it.times.push(time);
            it.peaks.push(cost.peak_bytes);
        }
    }
    Ok(())
}

/// Whether the next size can be expected to end soon.
fn keeps_going(times: &[Duration], patience: Duration) -> bool {
    !matches!(times, &[.., before, last] if last > patience && last > before * 30)
}

impl Series<'_> {
    fn cells(&self) -> impl Iterator<Item = String> {
        let times = Vec::from_iter(self.times.iter().map(|it| it.as_secs_f64() * 1e3));
        let peaks = Vec::from_iter(self.peaks.iter().map(|&it| it as f64 / 1024.0));
        let times = (0..SIZES.len()).map(move |step| cell(&times, step, 3));
        times.chain((FIRST_HEAP..SIZES.len()).map(move |step| cell(&peaks, step, 0)))
    }
}

/// The figure at a step, and its growth if there was anything before.
fn cell(figures: &[f64], step: usize, decimals: usize) -> String {
    let Some(figure) = figures.get(step) else { return String::new() };
    match figures[..step] {
        [.., before] if before > 0.0 => format!("{figure:.decimals$} ({:.0}×)", figure / before),
        _ => format!("{figure:.decimals$}"),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn growth_is_shown_only_from_something() {
        let cells = [0, 1, 2, 3].map(|step| cell(&[0.0, 2.0, 21.0], step, 0));
        assert_eq!(cells, ["0", "2", "21 (10×)", ""]);
    }

    #[test]
    fn only_a_slow_and_steep_series_stops() {
        let goes_on = |times: [u64; 2]| keeps_going(&times.map(Duration::from_millis), PATIENCE);
        assert!(goes_on([1, 100]) && goes_on([1_000, 10_000]));
        assert!(!goes_on([100, 10_000]));
    }
}
