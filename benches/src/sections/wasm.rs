//! Speed as WebAssembly with simd128, under Node.

use std::cell::RefCell;
use std::collections::{BTreeSet, HashMap};
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result, ensure};

use crate::command::{self, cross_tool};
use crate::contestant::Contestant::{self, Baseline, Lexgen, Logos, LogosSm};
use crate::files::{scratch_dir, write};
use crate::node::Node;
use crate::options::Options;
use crate::program::Program;
use crate::race::{self, Race};
use crate::rust_source;
use crate::speeds::{self, Row};
use crate::workload::Group;
use crate::workspace::{Profile, Purpose, WASM, Workspace};

/// Measures the core workloads, if the tools are there.
pub fn run(options: &Options) -> Result<String> {
    let report = match tools() {
        Ok(tools) => format!("{tools}, with simd128. {}", measure(options)?),
        Err(error) => format!("This section is left out: {error}.\n"),
    };
    Ok(format!("## WebAssembly\n\n{report}"))
}

/// The versions of the compiler and of Node.
fn tools() -> Result<String> {
    let rustc = |arguments: &[&str]| command::output(cross_tool("rustc").args(arguments));
    let libraries = rustc(&["--print=target-libdir", "--target", WASM]);
    ensure!(
        libraries.is_ok_and(|it| Path::new(it.trim()).is_dir()),
        "it needs Rust with the target {WASM}, on `PATH` or in the folder `$LEXGEN_CROSS_RUST`"
    );
    let node = command::output(Command::new("node").arg("--version")).context("it needs Node")?;
    Ok(format!("{} and Node {}", rustc(&["--version"])?.trim(), node.trim()))
}

fn measure(options: &Options) -> Result<String> {
    let workloads = options.workloads(|it| it.group == Group::Core);
    let contestants = options.contestants(&[Lexgen, Baseline, Logos, LogosSm]);
    let texts = options.texts(&workloads)?;
    let programs = BTreeSet::from_iter(workloads.iter().map(|it| it.program));
    let modules = contestants.iter().map(|&it| build(it, &programs, options));
    let modules = modules.collect::<Result<Vec<_>>>()?;

    let node = &RefCell::new(Node::start()?);
    let mut races = Vec::new();
    for (workload, text) in workloads.iter().zip(&texts) {
        let file = scratch_dir().join("wasm/texts").join(workload.name);
        write(&file, &String::from_iter(text.pieces().flat_map(|piece| [piece, "\0"])))?;
        let race = races.push_mut(Race::new(workload.name));
        for (contestant, modules) in contestants.iter().zip(&modules) {
            let (module, file) = (&modules[&workload.program], file.clone());
            race.try_enter(contestant, move || node.borrow_mut().time(module, &file));
        }
    }
    let rounds = options.rounds.unwrap_or(25);
    race::run(&mut races, rounds)?;

    let results = workloads.iter().zip(&texts).zip(&races);
    let mut rows = Vec::from_iter(results.map(|((it, text), race)| Row::new(it, text, race)));
    speeds::insert_mean(&mut rows, workloads.len());
    Ok(format!("MB/s, best of {rounds}.\n\n{}", speeds::table(&rows, &contestants)))
}

/// The contestant's module for each program.
fn build(
    contestant: Contestant,
    programs: &BTreeSet<Program>,
    options: &Options,
) -> Result<HashMap<Program, PathBuf>> {
    eprintln!("building {contestant} for {WASM}");
    let workspace = Workspace::new(contestant, Purpose::Wasm, options)?;
    let crates = programs.iter().map(|&it| Ok((it, rust_source::module(contestant, it, options)?)));
    workspace.build(&crates.collect::<Result<Vec<_>>>()?, Profile::Release)
}
