//! Measures lexgen beside other lexer generators, and prints the figures as Markdown.
//!
//! This program links no lexer. For each contestant and grammar it writes a small crate or C file,
//! builds that as a shared library and loads it. So all contestants are timed in one process, yet
//! each has its own features and flags, and a change to lexgen rebuilds nothing but lexgen.

mod c_library;
mod c_source;
mod chart;
mod clock;
mod columns;
mod command;
mod contestant;
#[path = "../drivers/metered/cost.rs"]
mod cost;
#[path = "../drivers/digest.rs"]
mod digest;
mod file_set;
mod files;
mod grammar;
mod hostile;
mod input;
mod language;
mod language_file;
mod library;
mod machine;
mod meter;
mod node;
mod options;
mod pinned;
mod program;
mod race;
mod rust_source;
mod sections;
mod speeds;
mod synthetic;
mod table;
mod text;
mod workload;
mod workspace;

use std::process::ExitCode;
use std::{panic, thread};

use anyhow::Result;
use clap::Parser;

use options::{Options, Section};
use sections::{
    buffers, build_cost, bulk, languages, linear, payloads, profile, stream, throughput, wasm,
};

/// Unoptimised, logos's lexers recurse as they go from state to state.
const STACK_BYTES: usize = 512 << 20;

fn main() -> ExitCode {
    let options = Options::parse();
    let worker = thread::Builder::new().stack_size(STACK_BYTES).spawn(move || run(&options));
    let outcome = worker
        .map_err(anyhow::Error::from)
        .and_then(|worker| worker.join().unwrap_or_else(|cause| panic::resume_unwind(cause)));
    match outcome {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("error: {error:#}");
            ExitCode::FAILURE
        }
    }
}

fn run(options: &Options) -> Result<()> {
    options.check()?;
    println!("{}\n", machine::describe()?);
    for section in options.sections() {
        let report = match section {
            Section::Headline => bulk::headline(options),
            Section::Throughput => throughput::release(options),
            Section::Languages => languages::speed(options),
            Section::Steps => languages::steps(options),
            Section::Pull => payloads::pull(options),
            Section::Collect => payloads::collect(options),
            Section::Wasm => wasm::run(options),
            Section::Stream => stream::run(options),
            Section::Refill => bulk::refill(options),
            Section::Parallel => buffers::parallel(options),
            Section::Keystroke => buffers::keystroke(options),
            Section::Live => buffers::live(options),
            Section::Linear => linear::run(options),
            Section::Rebuild => build_cost::rebuild(options),
            Section::Clean => build_cost::clean(options),
            Section::Scaling => build_cost::scaling(options),
            Section::Debug => throughput::debug(options),
            Section::Profile => profile::run(options),
        };
        println!("{}", report?);
    }
    Ok(())
}
