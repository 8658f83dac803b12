//! `Stream` against lexing the same text in memory.

use std::hint::black_box;

use anyhow::{Context, Result};

use crate::contestant::Contestant::Lexgen;
use crate::input::Input;
use crate::library::Libraries;
use crate::options::Options;
use crate::race::{self, Race};
use crate::rust_source::Program;
use crate::table::{Table, figure, ratio};
use crate::workspace::Profile;

const IN_MEMORY: &str = "`&str`";
const VALIDATED: &str = "`from_utf8` first";
const STREAM: &str = "`Stream`";

/// Measures every workload that lexes a whole file.
pub fn run(options: &Options) -> Result<String> {
    let workloads = options.workloads(|it| {
        matches!(it.program, Program::Tokens(_))
            && matches!(it.input, Input::Corpus(..) | Input::Crate(..) | Input::CrateFolder(..))
    });
    let texts = workloads.iter().map(|it| it.input.load(options)).collect::<Result<Vec<_>>>()?;
    let programs =
        workloads.iter().flat_map(|it| [it.program, Program::Stream(it.program.grammar())]);
    let libraries = Libraries::build(&[Lexgen], programs, Profile::Release, options)?;
    let library = |program| libraries.get(Lexgen, program).context("a library is missing");

    let mut races = Vec::new();
    for (workload, text) in workloads.iter().zip(&texts) {
        let in_memory = library(workload.program)?;
        let stream = library(Program::Stream(workload.program.grammar()))?;
        let race = races.push_mut(Race::new(workload.name));
        race.enter(IN_MEMORY, move || in_memory.run(text));
        race.enter(VALIDATED, move || {
            black_box(text.pieces().all(|piece| str::from_utf8(piece.to_bytes()).is_ok()));
            in_memory.run(text)
        });
        race.enter(STREAM, move || stream.run(text));
    }
    let rounds = options.rounds.unwrap_or(25);
    race::run(&mut races, rounds)?;

    let headings = [IN_MEMORY, VALIDATED, STREAM, "÷ `&str`", "÷ `from_utf8` first"];
    let mut table = Table::new(&["Workload"], headings);
    for ((workload, text), race) in workloads.iter().zip(&texts).zip(&races) {
        let speeds @ [in_memory, validated, stream] = [IN_MEMORY, VALIDATED, STREAM]
            .map(|name| race.best(name).map(|time| race::speed(text.bytes(), time)));
        let ratios = [ratio(stream, in_memory), ratio(stream, validated)];
        table.row(&[workload.name], speeds.map(|it| figure(it, 0)).into_iter().chain(ratios));
    }
    Ok(format!(
        "## Streams\n\nMB/s, best of {rounds}. `Stream` reads from memory, so it pays for copying \
         and for checking UTF-8, but for no system call.\n\n{table}"
    ))
}
