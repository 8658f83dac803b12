//! Races of libraries that measure their own work, as those that fill a buffer do.

use std::collections::HashMap;

use anyhow::{Context, Result};

use crate::contestant::Contestant;
use crate::library::Libraries;
use crate::options::Options;
use crate::program::Way;
use crate::race::{self, Race};
use crate::text::Text;
use crate::workload::Workload;
use crate::workspace::Profile;

/// A contestant, and its way of lexing. With `None` it runs the workload's own loop.
pub type Entrant = (Contestant, Option<Way>);

/// A workload, and the text to run it on.
pub type Case = (&'static Workload, Text);

/// An entrant's best time on one text, and the heap that its result holds.
#[derive(Clone, Copy, Debug)]
pub struct Outcome {
    /// The time.
    pub seconds: f64,
    /// The same as MB/s.
    pub speed: f64,
    /// The heap.
    pub bytes: f64,
    /// The lexical errors that it met.
    pub errors: u64,
}

/// The outcomes on one text.
pub type Outcomes = HashMap<Entrant, Outcome>;

/// The selected workloads among those that a section `offers`, with their texts.
pub fn cases(options: &Options, offers: impl Fn(&Workload) -> bool) -> Result<Vec<Case>> {
    let workloads = options.workloads(offers);
    let texts = options.texts(&workloads)?;
    Ok(workloads.into_iter().zip(texts).collect())
}

/// Races the entrants on each case in which they take part.
pub fn measure(cases: &[Case], entrants: &[Entrant], options: &Options) -> Result<Vec<Outcomes>> {
    let build = |workload: &Workload, (contestant, way): Entrant| {
        (contestant, way.map_or(workload.program, |way| workload.program.metered(way)))
    };
    let builds = cases.iter().flat_map(|(it, _)| entrants.iter().map(|&who| build(it, who)));
    let libraries = Libraries::build_each(builds, Profile::Release, options)?;
    let library = |workload, entrant| {
        let (contestant, program) = build(workload, entrant);
        libraries.get(contestant, program)
    };

    let mut races = Vec::new();
    for (workload, text) in cases {
        let race = races.push_mut(Race::new(workload.name));
        for &entrant @ (_, way) in entrants {
            let Some(library) = library(workload, entrant) else { continue };
            race.enter_timed(format!("{entrant:?}"), move || {
                // These are to fill memory that they have just filled.
                if matches!(way, Some(Way::Refill | Way::Arrays)) {
                    library.run(text);
                }
                library.time(text)
            });
        }
    }
    race::run(&mut races, rounds(options))?;

    let mut rows = Vec::new();
    for ((workload, text), race) in cases.iter().zip(&races) {
        let row = rows.push_mut(Outcomes::new());
        for &entrant in entrants {
            let Some(library) = library(workload, entrant) else { continue };
            let time = race.best(format!("{entrant:?}")).context("a time is missing")?;
            let seconds = time.as_secs_f64();
            let bytes = library.heap(text) as f64;
            let speed = text.megabytes() / seconds;
            row.insert(entrant, Outcome { seconds, speed, bytes, errors: race.errors() });
        }
    }
    Ok(rows)
}

/// The number of runs of which the best counts.
pub fn rounds(options: &Options) -> u32 {
    options.rounds.unwrap_or(25)
}
