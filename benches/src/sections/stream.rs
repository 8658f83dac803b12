//! `Stream` and `Feed` against reading the whole text and lexing that.

use std::cell::RefCell;

use anyhow::Result;

use crate::contestant::Contestant::{Baseline, Lexgen};
use crate::library::Libraries;
use crate::options::Options;
use crate::program::Program;
use crate::race::{self, Race};
use crate::table::{Table, figure, ratio};
use crate::workload::Workload;
use crate::workspace::Profile;

const IN_MEMORY: &str = "`&str`";
const READ_FIRST: &str = "read first";
const STREAM: &str = "`Stream`";
const FEED: &str = "`Feed`";

/// Measures every workload that lexes a whole file.
pub fn run(options: &Options) -> Result<String> {
    let workloads = options.workloads(Workload::is_real);
    let contestants = options.contestants(&[Lexgen, Baseline]);
    let texts = options.texts(&workloads)?;
    let programs = workloads.iter().flat_map(|it| ways(it).map(|(_, program)| program));
    let libraries = Libraries::build(&contestants, programs, Profile::Release, options)?;

    let mut races = Vec::new();
    for (workload, text) in workloads.iter().zip(&texts) {
        let race = races.push_mut(Race::new(workload.name));
        for &contestant in &contestants {
            for (way, program) in ways(workload) {
                let Some(library) = libraries.get(contestant, program) else { continue };
                let name = format!("{contestant} {way}");
                if way == READ_FIRST {
                    let warm = RefCell::new(text.clone());
                    race.enter(name, move || library.run(warm.borrow_mut().read_again(text)));
                } else {
                    race.enter(name, move || library.run(text));
                }
            }
        }
    }
    let rounds = options.rounds.unwrap_or(25);
    race::run(&mut races, rounds)?;

    let headings = [IN_MEMORY, READ_FIRST, STREAM, FEED];
    let ratios = ["`Stream` ÷ read first", "`Feed` ÷ read first"];
    let mut table = Table::new(&["Workload", "Lexer"], headings.iter().chain(&ratios));
    for ((workload, text), race) in workloads.iter().zip(&texts).zip(&races) {
        for contestant in &contestants {
            let speeds @ [_, read_first, stream, feed] =
                headings.map(|way| race.speed(format!("{contestant} {way}"), text.bytes()));
            let lexer =
                if contestants == [Lexgen] { String::new() } else { contestant.to_string() };
            let ratios = [ratio(stream, read_first), ratio(feed, read_first)];
            table.row(
                &[workload.name, &lexer],
                speeds.map(|it| figure(it, 0)).into_iter().chain(ratios),
            );
        }
    }
    Ok(format!(
        "## Streams\n\nMB/s, best of {rounds}. \"Read first\" is `read_to_string` into a warm \
         `String`, and then lexing that. `Feed` gets pieces of 64 KiB. All three read from memory, \
         so they pay for copying and for checking UTF-8, but for no system call.\n\n{table}"
    ))
}

fn ways(workload: &Workload) -> [(&'static str, Program); 4] {
    let grammar = workload.program.grammar();
    [
        (IN_MEMORY, workload.program),
        (READ_FIRST, workload.program),
        (STREAM, Program::Stream(grammar)),
        (FEED, Program::Feed(grammar)),
    ]
}
