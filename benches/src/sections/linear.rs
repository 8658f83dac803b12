//! Inputs that make a plain longest-match lexer quadratic, ten times longer at each step.

use std::time::Duration;

use anyhow::Result;

use crate::contestant::Contestant::{Baseline, Lexgen, LexgenSize, Logos};
use crate::input::Input;
use crate::library::Libraries;
use crate::options::Options;
use crate::race::{self, Race};
use crate::table::Table;
use crate::text::Text;
use crate::workload::Group;
use crate::workspace::Profile;

const SIZES: [usize; 4] = [3_000, 30_000, 300_000, 3_000_000];

/// A contestant that took longer than this is spared the next size.
const PATIENCE: Duration = Duration::from_millis(50);

/// Measures each hostile workload at each size.
pub fn run(options: &Options) -> Result<String> {
    let workloads = options.workloads(|it| it.group == Group::Hostile);
    let contestants = options.contestants(&[Lexgen, Baseline, LexgenSize, Logos]);
    let programs = workloads.iter().map(|it| it.program);
    let libraries = Libraries::build(&contestants, programs, Profile::Release, options)?;
    let rounds = options.rounds.unwrap_or(5);

    let sizes = SIZES.map(|bytes| format!("{} KB", bytes / 1000));
    let mut table = Table::new(&["Workload", "Input", "Lexer"], sizes);
    for workload in workloads {
        let Input::Repeated(unit) = workload.input else { continue };
        let mut times = vec![Vec::new(); contestants.len()];
        for bytes in SIZES {
            let text = &Text::repeated(unit, bytes)?;
            let mut races = [Race::new(workload.name)];
            for (&contestant, times) in contestants.iter().zip(&times) {
                if let Some(library) = libraries.get(contestant, workload.program)
                    && keeps_going(times)
                {
                    races[0].enter(contestant, move || library.run(text));
                }
            }
            race::run(&mut races, rounds)?;
            for (contestant, times) in contestants.iter().zip(&mut times) {
                times.extend(races[0].best(contestant));
            }
        }
        for (contestant, times) in contestants.iter().zip(&times) {
            let text = [workload.name, &workload.input.to_string(), &contestant.to_string()];
            table.row(&text, (0..SIZES.len()).map(|step| cell(times, step)));
        }
    }
    Ok(format!(
        "## Linear time\n\nMilliseconds, best of {rounds}, and the growth from the size before: \
         10× is linear, 100× quadratic. A lexer that grows over 30× and passes {} ms stops there.\n\n{table}",
        PATIENCE.as_millis()
    ))
}

/// Whether the next size can be expected to end soon.
fn keeps_going(times: &[Duration]) -> bool {
    !matches!(times, &[.., before, last] if last > PATIENCE && last > before * 30)
}

fn cell(times: &[Duration], step: usize) -> String {
    let Some(time) = times.get(step) else { return String::new() };
    let growth =
        step.checked_sub(1).map(|it| format!(" ({:.0}×)", time.div_duration_f64(times[it])));
    format!("{:.3}{}", time.as_secs_f64() * 1e3, growth.unwrap_or_default())
}
